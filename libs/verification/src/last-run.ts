import { z } from 'zod';
import { VerificationError, type Checkpoint, type Verifier } from '#proofs';
import { DEPTHS, reaches, type Depth } from './depth.js';

const FORMAT = 'rateledger-verification-state/1';

const lastRunShape = z.object({
  format: z.literal(FORMAT),
  /** Which edition of the verifier's code made it. */
  verifier: z.string(),
  keys: z.array(z.string()),
  depth: z.enum(DEPTHS),
  wholeRuns: z.boolean(),
  origin: z.string(),
  size: z.int().min(0),
  root: z.base64(),
  /** How many of those events were disowned. */
  disowned: z.int().min(0),
  /** How many of their indications had another release's findings. */
  ofOtherChecks: z.int().min(0),
});

/** What a verification that passed leaves for the next. Only its own auditor may be able to write it. */
export type LastRun = z.infer<typeof lastRunShape>;

/** What decides whether one run can stand on another. */
export interface RunTerms {
  readonly verifier: string;
  readonly keys: readonly Verifier[];
  readonly depth: Depth;
  readonly wholeRuns: boolean;
  /** The positions that the log now disowns. */
  readonly disowned: readonly number[];
}

/** @throws VerificationError naming the file, if the text is not a state that `verify` wrote. */
export function parseLastRun(text: string, file: string): LastRun {
  try {
    return lastRunShape.parse(JSON.parse(text));
  } catch {
    throw new VerificationError(
      `${file} is not a state that verify wrote. Name a new file, to verify in full.`,
    );
  }
}

/** The record of a run that passed, up to `signed`. */
export function lastRunOf(signed: Checkpoint, terms: RunTerms, ofOtherChecks: number): LastRun {
  const { verifier, keys, depth, wholeRuns, disowned } = terms;
  const { origin, size, root } = signed;
  return {
    format: FORMAT,
    verifier,
    keys: keys.map(({ text }) => text),
    depth,
    wholeRuns,
    origin,
    size,
    root: root.toString('base64'),
    disowned: countUpTo(size, disowned),
    ofOtherChecks,
  };
}

/**
 * The tree that the last run verified. The log must extend it, whether or not any work is spared.
 *
 * @throws VerificationError if that run was of another ledger, or of more events than are now signed.
 */
export function treeOfLastRun({ origin, size, root }: LastRun, signed: Checkpoint): Checkpoint {
  if (origin !== signed.origin) {
    throw new VerificationError(`The state is of the ledger ${origin}, not of ${signed.origin}.`);
  }
  if (size > signed.size) {
    throw new VerificationError(
      `The last run verified ${size} events, but the ledger's checkpoint has only ${signed.size}.`,
    );
  }
  return { origin, size, root: Buffer.from(root, 'base64') };
}

/** Why the last run's results must be computed again, if they must. */
export function whyNotSpared(last: LastRun, now: RunTerms): string | undefined {
  const isTrusted = (key: string): boolean => now.keys.some(({ text }) => text === key);
  if (last.verifier !== now.verifier) return 'was by another version of the verifier';
  if (!last.keys.every(isTrusted)) return 'trusted another key';
  if (!reaches(last.depth, 'indications')) return `went only to the depth ${last.depth}`;
  if (now.wholeRuns && !last.wholeRuns) return 'replayed indications';
  if (countUpTo(last.size, now.disowned) === last.disowned) return undefined;
  return 'counted events that are now disowned';
}

function countUpTo(size: number, positions: readonly number[]): number {
  return new Set(positions.filter((position) => position <= size)).size;
}
