import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import { openStorage, startService, type Config } from '#api';
import { fullSpeed, KeyFolder, KnownLog, Notary, Snapshots } from '#ledger';
import { Signer } from '#proofs';
import { writeSnapshot } from '../../libs/ledger/src/notary/snapshot-file.js';
import { scratchFolder } from '../support/folders.js';
import { asOwner } from '../support/insider.js';
import { startLedger } from '../support/service.js';

let config: Config;
let storage: Awaited<ReturnType<typeof openStorage>>;
/** The snapshot from before the last two users. */
let older: Buffer;
let olderSize: number;
let size: number;

beforeAll(async () => {
  const ledger = await startLedger({ snapshotFrom: 1 });
  config = ledger.config;
  await ledger.app.get(Snapshots).save();
  older = readFileSync(`${config.data}/snapshot`);
  olderSize = ledger.app.get(Notary).known.size;
  await ledger.user('First reader', ['reader']);
  await ledger.user('Second reader', ['reader']);
  size = ledger.app.get(Notary).known.size;
  await ledger.stop();
  await sql('create table kept_events as table events');
  storage = await openStorage(config);
});
afterEach(() => sql('delete from events; insert into events table kept_events'));
afterAll(() => storage.close());

const sql = (statements: string) => asOwner(config, statements);
const alter = (position: number) =>
  sql(`update events set bytes = bytes || ' ' where position = ${position}`);

function copyOfFolder(): KeyFolder & { data: string } {
  const data = scratchFolder();
  cpSync(config.data, data, { recursive: true });
  return Object.assign(new KeyFolder(data), { data });
}

async function start(folder: KeyFolder = copyOfFolder(), leastSize = 1) {
  const notary = new Notary(storage.ledger.stored, folder);
  const snapshots = new Snapshots(storage.ledger.stored, notary, leastSize);
  const { resumed, refusal } = await snapshots.resume();
  await notary.start({ resumed });
  return { notary, snapshots, refusal };
}

it('knows from a snapshot and the events since what a whole reading knows', async () => {
  const [without, behind] = [copyOfFolder(), copyOfFolder()];
  rmSync(without.snapshotFile);
  writeFileSync(behind.snapshotFile, older);
  const starts = [await start(without), await start(behind), await start()];

  expect(starts.map(({ snapshots }) => snapshots.unchecked)).toEqual([0, olderSize, size]);
  const [whole, ...resumed] = starts.map(({ notary }) => notary);
  const described = ({ known, vouchedFor, finding }: Notary) => ({
    root: known.tree.rootAt(size).toString('hex'),
    signer: known.keyRing.signer.verifier.text,
    events: Array.from({ length: size }, (_, index) => [
      known.timeline.timeAt(index + 1),
      known.index.types.at(index + 1),
      known.index.actors.at(index + 1),
      known.positionsOf(known.index.streams.at(index + 1)).join(),
    ]),
    vouchedFor,
    finding,
  });
  for (const notary of resumed) expect(described(notary)).toEqual(described(whole));

  const { snapshots } = starts[2];
  await snapshots.check(fullSpeed());
  expect(snapshots.unchecked).toBe(0);
});

it('writes none for a small log, or for one in doubt', async () => {
  const folder = copyOfFolder();
  rmSync(folder.snapshotFile);
  await (await start(folder, size + 1)).snapshots.save();
  await alter(3);
  await (await start(folder)).snapshots.save();
  expect(existsSync(folder.snapshotFile)).toBe(false);
});

function flipByte(file: string, offset: number): void {
  const bytes = readFileSync(file);
  bytes[(bytes.length + offset) % bytes.length] ^= 1;
  writeFileSync(file, bytes);
}

function writeWith(folder: KeyFolder, signer: Signer) {
  return writeSnapshot(folder.snapshotFile, new KnownLog(() => []).save(), signer);
}

it.each<[string, (folder: KeyFolder) => unknown]>([
  ['is damaged', ({ snapshotFile }) => flipByte(snapshotFile, -100)],
  ['is damaged', ({ snapshotFile }) => writeFileSync(snapshotFile, '')],
  ['is of another format', ({ snapshotFile }) => flipByte(snapshotFile, 20)],
  [
    'was made with a key that this instance lacks',
    (folder) => writeWith(folder, new Signer('other')),
  ],
  ['is not under a kept checkpoint', ({ checkpointFile }) => rmSync(checkpointFile)],
])('reads the whole log if the snapshot %s', async (expected, spoil) => {
  const folder = copyOfFolder();
  await spoil(folder);
  const { notary, snapshots, refusal } = await start(folder);
  expect(refusal).toBe(expected);
  expect([notary.known.size, snapshots.unchecked, notary.finding]).toEqual([size, 0, undefined]);
});

it('finds at once a log that is shortened, or altered since the snapshot', async () => {
  const folder = copyOfFolder();
  writeFileSync(folder.snapshotFile, older);
  await alter(size - 1);
  const altered = await start(folder);
  expect(altered.refusal).toBe('does not lead to the kept checkpoint');
  expect(altered.notary.doubts.gravest.kind).toBe('altered');

  await sql(`delete from events where position >= ${size - 1}`);
  const shortened = await start(folder);
  expect(shortened.refusal).toBe('does not fit the end of the log');
  expect(shortened.notary.doubts.gravest.kind).toBe('shortened');
});

it.each([
  [`update events set bytes = bytes || ' ' where position = 3`, 'position 3 is not the event'],
  ['update events set revision = 99 where position = 1', 'position 1 is not the event'],
  ['delete from events where position = 3', 'position 3 is missing'],
])('finds after the start: %s', async (statement, finding) => {
  await sql(statement);
  const { notary, snapshots } = await start();
  expect(notary.finding).toBeUndefined();
  await expect(snapshots.check(fullSpeed())).rejects.toThrow(finding);
  expect(notary.finding).toContain(finding);
});

describe('the service', () => {
  const health = async ({ url }: { url: string }) => (await fetch(`${url}/health/ready`)).json();

  it('says that it is checking, and finds an edit that nobody reads', async () => {
    await alter(1);
    const { check } = Snapshots.prototype;
    const gate = Promise.withResolvers<void>();
    let checked: Promise<void>;
    const held = jest.spyOn(Snapshots.prototype, 'check').mockImplementation(function (pace) {
      checked = gate.promise.then(() => check.call(this, pace));
      return checked;
    });
    const { data, snapshotFile } = copyOfFolder();
    const service = await startService({ ...config, data });
    try {
      expect(await health(service)).toEqual({ status: 'ok', checking: true });
      gate.resolve();
      await expect(checked).rejects.toThrow('position 1 is not the event');
      expect(await health(service)).toEqual({ status: 'read-only' });
      expect(existsSync(snapshotFile)).toBe(false);
    } finally {
      gate.resolve();
      held.mockRestore();
      await service.stop();
    }
  });

  it.each([
    ['it is told to check first', 'before', 1],
    ['the start itself needs the altered event', 'after', 3],
  ] as const)('starts read-only and drops the snapshot if %s', async (_, startCheck, position) => {
    await alter(position);
    const { data, snapshotFile } = copyOfFolder();
    const service = await startService({ ...config, data, startCheck });
    const answer = await health(service).finally(() => service.stop());
    expect(answer).toEqual({ status: 'read-only' });
    expect(existsSync(snapshotFile)).toBe(false);
  });
});
