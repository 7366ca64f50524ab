import { readFileSync, writeFileSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { Authority, Signer, Verifier, WitnessKey } from '#proofs';
import { readSourceFile } from '#review-folder';
import {
  DEPTHS,
  reaches,
  verifyPack,
  type Depth,
  type LedgerCheck,
  type Outsiders,
} from '#verification';
import { writeCommand } from '../command-kinds.js';
import { connect, connectToReview } from '../connect.js';
import { withSource } from '../direct.js';
import { blaming, keyFrom, repeatable } from '../key-options.js';
import { asOfOption, type SaveOptions, type WriteOptions } from '../options.js';
import { note, oneLine, print, WrongCall } from '../output.js';
import {
  catalogueOf,
  modulePathsOf,
  programsOption,
  type ProgramsOptions,
} from '../programs-option.js';
import { progressMeter } from '../progress.js';
import { save, show } from '../show.js';
import { verifyOnThreads } from '../verifying/on-threads.js';
import { keepingIn, saveState } from '../verifying/state-file.js';

const LARGEST_PACK_BYTES = 2 ** 30;
const MOST_THREADS = 256;
const LEDGER_NAME = /^[^\s+,]{1,200}$/;

interface VerifyOptions extends ProgramsOptions {
  readonly key: string[];
  readonly witness?: string[];
  readonly tsaCert?: string[];
  readonly checkpoint?: string;
  readonly saveCheckpoint?: string;
  readonly state?: string;
  readonly threads?: number;
  readonly wholeRuns?: boolean;
  readonly depth: Depth;
  readonly data?: string;
}

export function addProofCommands(program: Command): void {
  program
    .command('verify [pack]')
    .description('check an evidence pack offline or, without one, the whole ledger')
    .requiredOption('--key <key>', 'the verifier key to trust, or a file that holds it', repeatable)
    .option('--witness <key>', 'a witness that must vouch for it: its key, or a file', repeatable)
    .option(
      '--tsa-cert <file>',
      'the root certificate of a time-stamp authority that must vouch for it',
      repeatable,
    )
    .option(
      '--checkpoint <file>',
      'a checkpoint that you kept earlier, which the ledger must extend',
    )
    .option('--save-checkpoint <file>', 'keep the verified checkpoint, for next time')
    .option('--state <file>', 'go on from your last run, which this file keeps, and update it')
    .option('--threads <n>', 'how many compute at once (default: one for each core)', threadCount)
    .option('--whole-runs', 'run the whole method for every indication, and replay none')
    .addOption(
      new Option('--depth <depth>', 'each includes those before it')
        .choices(DEPTHS)
        .default('projections'),
    )
    .option('--data <folder>', 'check a stopped service, by its folder')
    .addOption(programsOption())
    .action(verify);

  program
    .command('evidence <review>')
    .description('save an evidence pack')
    .addOption(asOfOption())
    .requiredOption('--output <file>')
    .action(saveEvidence);

  program
    .command('checkpoint')
    .description('print the latest signed checkpoint')
    .action(async () => save(await connect().download('/checkpoint')));

  program
    .command('verifier-key')
    .description('print the key that signs checkpoints')
    .action(async () => save(await connect().download('/verifier-key')));

  writeCommand(
    program,
    'rotate-key',
    'sign with a new key from now on, and print its verifier key',
  ).action(rotateKey);

  program
    .command('keygen <name>')
    .description(
      'print a new signing key for RATELEDGER_SIGNING_KEYS; its name is the name of the ledger',
    )
    .action(generateKey);
}

async function verify(pack: string | undefined, options: VerifyOptions): Promise<void> {
  const keys = options.key.map((key) => keyFrom('--key', key, (text) => new Verifier(text)));
  const outsiders = outsidersOf(options);
  if (pack && (options.checkpoint || options.saveCheckpoint)) {
    throw new WrongCall('Checkpoints go with a ledger, not a pack.');
  }
  if (pack && (options.state || options.threads)) {
    throw new WrongCall('--state and --threads go with a ledger, not a pack.');
  }
  if (options.state && !reaches(options.depth, 'indications')) {
    throw new WrongCall(`--state spares computing, and --depth ${options.depth} computes nothing.`);
  }
  const catalogue = await catalogueOf(options);
  const verified = pack
    ? await verifyPack(readSourceFile(pack, LARGEST_PACK_BYTES).bytes, keys, catalogue, outsiders)
    : await checkLedger({ keys, catalogue, ...outsiders }, options);
  print('Verified.');
  for (const line of verified) print(`- ${oneLine(line)}`);
}

function threadCount(text: string): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_THREADS) return count;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_THREADS}.`);
}

function outsidersOf({ witness = [], tsaCert = [] }: VerifyOptions): Outsiders {
  return {
    witnesses: witness.map((key) => keyFrom('--witness', key, (text) => new WitnessKey(text))),
    authorities: tsaCert.map((file) =>
      blaming('--tsa-cert', () => new Authority(readFileSync(file))),
    ),
  };
}

async function checkLedger(
  trusted: Pick<LedgerCheck, 'keys' | 'catalogue' | keyof Outsiders>,
  options: VerifyOptions,
): Promise<string[]> {
  const { checkpoint: file, saveCheckpoint, depth, data, threads, wholeRuns } = options;
  const kept = file === undefined ? undefined : Buffer.from(readSourceFile(file).bytes).toString();
  const keeping = options.state === undefined ? undefined : keepingIn(options.state);
  const check = { ...trusted, kept, depth, keeping, wholeRuns, report: progressMeter() };
  const threading = { threads, modulePaths: await modulePathsOf(options) };
  const { verified, checkpoint, state } = await withSource(data, (source) =>
    verifyOnThreads(source, check, threading),
  );
  if (options.state && state) saveState(options.state, state);
  if (saveCheckpoint) writeFileSync(saveCheckpoint, checkpoint);
  return verified;
}

async function saveEvidence(review: string, { output, ...query }: SaveOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  const pack = await client.download('/reviews/{review}/evidence', { path, query });
  await save(pack, output);
  note(`Wrote ${output}`);
}

async function rotateKey({ format, idempotencyKey }: WriteOptions): Promise<void> {
  const rotation = await connect().post('/verifier-keys/rotation', { idempotencyKey });
  show(rotation, format, ({ verifierKey }) => print(verifierKey));
}

function generateKey(name: string): void {
  if (!LEDGER_NAME.test(name)) {
    throw new WrongCall('A name has no spaces, plus signs or commas: example.com/rates');
  }
  const signer = new Signer(name);
  note(`Its verifier key: ${signer.verifier.text}`);
  print(signer.secret);
}
