import { readFileSync, writeFileSync } from 'node:fs';
import { Authority, Verifier, WitnessKey } from '#proofs';
import { readSourceFile } from '#review-folder';
import { reaches, verifyPack, type Depth, type LedgerCheck, type Outsiders } from '#verification';
import { withSource } from '../direct.js';
import { blaming, keyFrom } from '../key-options.js';
import { oneLine, print, WrongCall } from '../output.js';
import { catalogueOf, modulePathsOf, type ProgramsOptions } from '../programs-option.js';
import { progressMeter } from '../progress.js';
import { verifyOnThreads } from './on-threads.js';
import { keepingIn, saveState } from './state-file.js';

const LARGEST_PACK_BYTES = 2 ** 30;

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

export async function verify(pack: string | undefined, options: VerifyOptions): Promise<void> {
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
