import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ledgerSource, openStorage } from '#api';
import { canonicalBytes, checkpointText, contentOf, leafHash, rootOf, type Signer } from '#proofs';
import {
  verifyLedger,
  type Claim,
  type LastRun,
  type LedgerCheck,
  type LedgerSource,
  type LogEntry,
} from '#verification';
import { verifyOnThreads } from '../../apps/cli/src/verifying/on-threads.js';
import { rateledger } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';
import { startLedger, type TestLedger } from '../support/service.js';

const FIGURE = 'indication/sales/selected';

let ledger: TestLedger;
let storage: Awaited<ReturnType<typeof openStorage>>;
let source: LedgerSource;
let signer: Signer;
let check: LedgerCheck;
let log: readonly LogEntry[];
/** The positions of the three indications. The last run ended with the second. */
let indications: number[];
let last: LastRun;

const parsed = ({ bytes }: LogEntry) => JSON.parse(Buffer.from(bytes).toString());
const goOn = (from: LedgerSource, changes: Partial<LedgerCheck> = {}) =>
  verifyLedger(from, { ...check, keeping: { verifier: 'one', last }, ...changes });

beforeAll(async () => {
  ledger = await startLedger();
  const review = await ledger.open();
  await ledger.override(review, FIGURE, 0.05);
  await ledger.override(review, FIGURE, 0.06);
  storage = await openStorage(ledger.config);
  source = ledgerSource(storage);
  [signer] = storage.notary.folder.signers();
  check = { keys: [signer.verifier], depth: 'indications', report: () => {} };
  log = await source.events(0, 100);
  const computed = log.filter((event) => parsed(event).type === 'IndicationComputed');
  indications = computed.map(({ position }) => position);
  const first = signed(log.slice(0, indications[1]));
  last = (await goOn(first, { keeping: { verifier: 'one', last: undefined } })).state;
});
afterAll(async () => {
  await storage.close();
  await ledger.stop();
});

/** A ledger of these events, as the holder of the key could sign it. */
function signed(events: readonly LogEntry[]): LedgerSource {
  const root = rootOf(events.map(({ bytes }) => leafHash(bytes)));
  const head = { origin: signer.verifier.name, size: events.length, root };
  return {
    ...source,
    checkpoint: async () => signer.sign(checkpointText(head)),
    events: async (after, limit) => events.slice(after, after + limit),
  };
}

/** The log up to an indication, whose record now gives its last figure as 123. */
async function withWrongFigure(position: number): Promise<LedgerSource> {
  const readJson = async (digest: string) => JSON.parse(`${(await source.contents([digest]))[0]}`);
  const event = parsed(log[position - 1]);
  const parts = await readJson(event.payload.figuresDigest);
  const values = contentOf(canonicalBytes((await readJson(parts[0][1])).with(-1, '123')));
  const record = contentOf(canonicalBytes(parts.with(0, [parts[0][0], values.digest])));
  event.payload.figuresDigest = record.digest;
  const edited = { ...log[position - 1], bytes: canonicalBytes(event) };
  const contents: LedgerSource['contents'] = async (digests) => {
    const found = await source.contents(digests);
    const added = (digest: string) => [values, record].find((each) => each.digest === digest);
    return digests.map((digest, index) => added(digest)?.bytes ?? found[index]);
  };
  return { ...signed([...log.slice(0, position - 1), edited]), contents };
}

it('finds one wrong figure in the same words by replay, by whole runs and on threads', async () => {
  const wrong = await withWrongFigure(indications[2]);
  const outcomes = await Promise.all(
    [
      verifyLedger(wrong, check),
      verifyLedger(wrong, { ...check, wholeRuns: true }),
      verifyOnThreads(wrong, check, { threads: 2, modulePaths: [] }),
      goOn(wrong),
    ].map((outcome) => outcome.catch(({ message }: Error) => message)),
  );
  expect(outcomes[0]).toMatch(
    new RegExp(`^Position ${indications[2]}: .* is recorded as 123, but`),
  );
  expect(new Set(outcomes).size).toBe(1);
});

describe('going on from the last run', () => {
  async function claimsJudged(changes: Partial<LedgerCheck> = {}) {
    const claims: Claim[] = [];
    const judge = async (claim: Claim) => (claims.push(claim), {});
    const { verified } = await goOn(signed(log), { judges: () => [{ judge }], ...changes });
    return { claims: claims.length, said: verified.join(' ') };
  }

  it('computes only what is new', async () => {
    expect(await claimsJudged()).toEqual({
      claims: 1,
      said: expect.stringContaining('which computed 2 of those indications'),
    });
  });

  it.each<[string, Partial<LastRun>, Partial<LedgerCheck>]>([
    ['another version of the verifier', { verifier: 'two' }, {}],
    ['trusted another key', { keys: ['another'] }, {}],
    ['only to the depth bytes', { depth: 'bytes' }, {}],
    ['now disowned', { disowned: 1 }, {}],
    ['replayed indications', {}, { wholeRuns: true }],
  ])('spares nothing, and says "%s"', async (reason, ofLast, ofCheck) => {
    const keeping = { verifier: 'one', last: { ...last, ...ofLast } };
    expect(await claimsJudged({ keeping, ...ofCheck })).toEqual({
      claims: 3,
      said: expect.stringContaining(reason),
    });
  });

  it('fails for an old event that was changed and signed again', async () => {
    await expect(goOn(await withWrongFigure(indications[1]))).rejects.toThrow(
      `Position ${indications[1]}: this is not the event that was signed.`,
    );
  });

  it('fails for a log that was cut short, or is of another ledger', async () => {
    await expect(goOn(signed(log.slice(0, indications[0])))).rejects.toThrow('has only');
    const keeping = { verifier: 'one', last: { ...last, origin: 'another' } };
    await expect(goOn(signed(log), { keeping })).rejects.toThrow('of the ledger another');
  });

  it('fails for an old part of the figures that was changed', async () => {
    const [record] = await source.contents([parsed(log[indications[0] - 1]).payload.figuresDigest]);
    const [[part]] = JSON.parse(`${record}`);
    const contents: LedgerSource['contents'] = async (digests) => {
      const found = await source.contents(digests);
      return found.map((bytes, index) => (digests[index] === part ? Buffer.from('[]') : bytes));
    };
    await expect(goOn({ ...signed(log), contents })).rejects.toThrow(
      `Position ${indications[0]}: the part of the figures (${part}) was changed.`,
    );
  });

  it('keeps its state in a file, and never writes over any other file', async () => {
    const file = join(scratchFolder(), 'state.json');
    const call = ['verify', '--key', signer.verifier.text, '--depth', 'indications'];
    const verify = () => rateledger([...call, '--state', file], ledger.compliance);
    expect((await verify()).stdout).not.toContain('last run');
    expect((await verify()).stdout).toContain('which computed 3 of those indications');
    writeFileSync(file, 'notes');
    expect(await verify()).toMatchObject({ status: 1, stderr: expect.stringContaining(file) });
    expect(readFileSync(file, 'utf8')).toBe('notes');
  });
});
