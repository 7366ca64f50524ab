import { openKurrent, UnavailableError, type Log } from '#ledger';
import { newPrefix, startKurrentServer } from '../../../test/support/kurrent-server.js';
import { newEvent, storeContract } from './store-contract.js';

function backendOn(url: string, stop = () => {}) {
  const prefix = newPrefix();
  const logs: Log[] = [];
  return {
    connect: async () => logs[logs.push(await openKurrent(url, prefix)) - 1],
    close: () => Promise.all(logs.map((log) => log.close())).then(stop),
  };
}

describe.each([true, false])('against the stand-in server, with BatchAppend %s', (batchAppend) => {
  storeContract('KurrentDB', async () => {
    const server = await startKurrentServer({ batchAppend });
    return backendOn(server.url, server.stop);
  });

  it('neither loses nor doubles an append whose answer or subscription is lost', async () => {
    const server = await startKurrentServer({ batchAppend });
    const backend = backendOn(server.url, server.stop);
    const { events } = await backend.connect();
    const append = async (expectedRevision: number) =>
      (await events.append({ stream: 'a', expectedRevision, events: [newEvent('x')] }))[0].position;
    server.faults.loseNextAnswer = true;
    expect(await append(0)).toBe(1);
    server.dropSubscriptions();
    expect([await append(1), await events.head()]).toEqual([2, 2]);
    if (batchAppend) {
      server.faults.hangReads = true;
      await expect(events.readStream('a')).rejects.toThrow(UnavailableError);
    }
    await backend.close();
  });
});

const realUrl = process.env.TEST_KURRENTDB_URL;
(realUrl ? describe : describe.skip)('against the real server in TEST_KURRENTDB_URL', () => {
  storeContract('KurrentDB', async () => backendOn(realUrl));
});
