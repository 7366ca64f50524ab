import { checkpointText, Cosigner, leafHash, rootOf, Signer } from '#proofs';
import { LedgerAttestations } from '../src/ledger-attestations.js';

const NOON = Date.parse('2026-01-01T12:00:00Z');
const MINUTE_MS = 60_000;

const signer = new Signer('example.com/rates');
const witness = Cosigner.generate('example.com/audit');

/** A log whose events are named by their text, at so many minutes past noon. */
function logOf(origin = signer.verifier.name, witnesses = [witness.key]) {
  const attestations = new LedgerAttestations({ witnesses });
  const leaves: Buffer[] = [];
  const head = () => ({ origin, size: leaves.length, root: rootOf(leaves) });

  function add(text: string, minute = 0, event = { stream: 'access', payload: {} }) {
    leaves.push(leafHash(Buffer.from(text)));
    const recordedAt = new Date(NOON + minute * MINUTE_MS).toISOString();
    attestations.takeLeaf(leaves.at(-1));
    attestations.take(leaves.length, { ...event, recordedAt } as any);
  }
  function cosigned(minute = 0, by = witness) {
    const text = checkpointText(head());
    return signer.sign(text) + by.cosign(text, NOON + minute * MINUTE_MS);
  }
  return {
    add,
    cosigned,
    attest: (checkpoint: string) =>
      add(checkpoint, 0, { stream: 'attestations', payload: { checkpoint } }),
    verified: () => attestations.verified(head(), [signer.verifier]),
  };
}

it('tells how far the witness got, and what came later', async () => {
  const log = logOf();
  log.add('first');
  log.add('second');
  log.attest(log.cosigned(1));
  log.add('third', 2);
  expect(await log.verified()).toEqual([
    "The witness example.com/audit vouched at 2026-01-01T12:01:00Z for the log's first 2 events, so they were recorded no later than 2026-01-01T12:01:01Z.",
    "None of these outsiders has vouched for positions 3 to 4. Those rest on the ledger's key alone.",
  ]);
});

it('names an outsider that has stopped, though another has gone on', async () => {
  const other = Cosigner.generate('example.com/other');
  const log = logOf(signer.verifier.name, [witness.key, other.key]);
  const lags = async () => (await log.verified()).filter((line) => line.includes('but not of'));
  log.add('first');
  log.attest(log.cosigned());
  log.attest(log.cosigned(0, other));
  expect(await lags()).toEqual([]);

  log.add('seen by one');
  log.attest(log.cosigned(0, other));
  expect(await lags()).toEqual([
    'Positions 2 to 4 have the word of another outsider, but not of the witness example.com/audit.',
  ]);
});

it('holds each event to the first word on it, not the last', async () => {
  const log = logOf();
  log.add('on time');
  log.add('dated ahead', 10);
  log.attest(log.cosigned(1));
  log.add('on time too', 15);
  log.attest(log.cosigned(20));
  expect(await log.verified()).toContain(
    'The event at position 2 is dated 2026-01-01T12:10:00Z, which is later than the witness example.com/audit saw it. One of the two clocks was wrong.',
  );
});

it('refuses a rewritten log that keeps the word on the true one, even beside a new word', async () => {
  const [original, rewritten] = [logOf(), logOf()];
  original.add('the truth');
  rewritten.add('a lie');
  rewritten.attest(original.cosigned());
  rewritten.attest(rewritten.cosigned());
  await expect(rewritten.verified()).rejects.toThrow('1 event that this log does not begin with');
});

it('refuses a word that was got under the name of another log', async () => {
  const [log, disguised] = [logOf(), logOf('example.com/other')];
  for (const each of [log, disguised]) each.add('a lie');
  const word = disguised.cosigned();
  for (const each of [log, disguised]) {
    each.attest(word);
    await expect(each.verified()).rejects.toThrow('another log, example.com/other');
  }
});
