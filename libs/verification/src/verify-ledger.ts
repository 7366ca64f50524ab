import { counted } from '#figures';
import type { ContentReader } from '#indication';
import { builtInCatalogue, type Catalogue } from '#programs';
import {
  openCheckpoint,
  parseCheckpoint,
  textOfNote,
  VerificationError,
  type Checkpoint,
  type Verifier,
} from '#proofs';
import { Fault } from './chain.js';
import { ClaimQueue } from './claim-queue.js';
import { DEPTHS, reaches, type Depth } from './depth.js';
import { DisownedEvents } from './disowned-events.js';
import { findingsVerified } from './finding-faults.js';
import { lastRunOf, treeOfLastRun, whyNotSpared, type LastRun } from './last-run.js';
import { LedgerAttestations } from './ledger-attestations.js';
import { BATCH_SIZE, type LedgerSource } from './ledger-source.js';
import { LinkSourceChecker } from './link-source-checker.js';
import { locateChange } from './locate-change.js';
import { LogPass } from './log-pass.js';
import type { Outsiders } from './outsiders.js';
import { ReadAhead } from './read-ahead.js';
import { ReplayingJudge } from './replaying-judge.js';
import type { Judge } from './result-judge.js';
import type { Recomputer } from './result-checker.js';
import { readChecked, ReviewChecker } from './review-checker.js';
import { SideCheckers } from './side-checkers.js';
import { noneSelfApproved } from './wording.js';

const KEPT = 'The kept checkpoint';

export interface LedgerCheck extends Outsiders {
  readonly keys: readonly Verifier[];
  /** A checkpoint that the auditor kept earlier. */
  readonly kept?: string | undefined;
  /** The programs to recompute with. By default, those built in. */
  readonly catalogue?: Catalogue;
  /** If it is to compute everything, by whole runs and one at a time. */
  readonly calculator?: Recomputer;
  /** Those who share the results of so many events. If none, this thread computes them. */
  readonly judges?: (read: ContentReader, events: number) => readonly Judge[];
  /** Whether every indication has a whole run of its method, and none is replayed. */
  readonly wholeRuns?: boolean | undefined;
  /** For an auditor who keeps a state: the edition of this verifier, and their last run, if any. */
  readonly keeping?: { readonly verifier: string; readonly last: LastRun | undefined } | undefined;
  readonly depth: Depth;
  readonly report: (stage: string, done: number, total: number) => void;
}

export interface VerifiedLedger {
  /** A sentence or two for each thing that was verified. */
  readonly verified: string[];
  /** The signed checkpoint that it was verified to, to keep for next time. */
  readonly checkpoint: string;
  /** With `keeping`: what the next run can go on from. */
  readonly state?: LastRun;
}

/**
 * Checks a whole ledger in one pass, trusting only the keys and the catalogue.
 *
 * @throws VerificationError for the first fault.
 * @throws IncompleteVerificationError if there is no fault, but the catalogue lacks a module.
 */
export async function verifyLedger(
  source: LedgerSource,
  check: LedgerCheck,
): Promise<VerifiedLedger> {
  const { keys, depth, catalogue = builtInCatalogue } = check;
  const note = (await source.checkpoint()) ?? check.kept;
  if (!note) throw new VerificationError('There is no checkpoint to check the log against.');
  const signed = openCheckpoint(note, keys, "The ledger's checkpoint");
  const kept = check.kept === undefined ? undefined : parseCheckpoint(textOfNote(check.kept), KEPT);

  const size = Math.max(signed.size, kept?.size ?? 0);
  const { verifier = '', last } = check.keeping ?? {};
  const wholeRuns = check.wholeRuns ?? false;
  const terms = { verifier, keys, depth, wholeRuns, disowned: await source.disowned(size) };
  const trees = [signed, kept, last && treeOfLastRun(last, signed)].filter((tree) => !!tree);
  const whyInFull = last && whyNotSpared(last, terms);
  const spared = whyInFull ? undefined : last;

  const sparedUpTo = spared?.size ?? 0;
  const queue = queueOf(source, check, size - sparedUpTo);
  const ahead = new ReadAhead(source.contents);
  const checker = new ReviewChecker(ahead.read, catalogue, check.calculator, { queue, sparedUpTo });
  const disowned = new DisownedEvents(new Set(terms.disowned));
  const attestations = new LedgerAttestations(check);
  const sides = new SideCheckers({});
  const links = new LinkSourceChecker(source, checker, catalogue);
  const pass = new LogPass(checker, sides, links, depth, disowned, attestations, queue, ahead);
  await checkLog(source, pass, trees, check.report).finally(() => queue?.abandon());
  const { counts } = checker.results;
  counts.ofOtherChecks += (queue?.ofOtherChecks ?? 0) + (spared?.ofOtherChecks ?? 0);
  // The log is now known to be the one that the given key signed, so the earlier keys that it names
  // can be believed.
  if (check.kept) openCheckpoint(check.kept, [...keys, ...pass.keys], KEPT);
  if (pass.fault) throw pass.fault;
  const vouchedFor = await attestations.verified(signed, keys);
  if (reaches(depth, 'projections')) await checkProjections(source);
  const doubt = await source.doubt();
  if (doubt) throw new VerificationError(doubt);
  checker.results.requireAllRecomputed();

  const sentences = sentencesByDepth(signed, kept, checker);
  sentences.indications.push(...links.verified(), ...sides.verified());
  if (last) sentences.indications.push(sentenceOfLastRun(last, whyInFull, counts.spared));
  if (disowned.count > 0) {
    sentences.tree.push(
      `Events that were put there unsealed are disowned, and count for nothing: ${disowned.count} of them.`,
    );
  }
  const [later] = await source.events(size, 1);
  if (later) sentences.tree.push(`The log goes on after position ${size}. That was not checked.`);
  sentences.tree.push(...vouchedFor);
  const stages = DEPTHS.filter((stage) => reaches(depth, stage));
  const verified = stages.flatMap((stage) => sentences[stage]);
  if (!check.keeping) return { verified, checkpoint: note };
  // A kept checkpoint may be ahead of the ledger's own, and the counts run to the later of the two.
  const reached = kept && kept.size > signed.size ? kept : signed;
  return { verified, checkpoint: note, state: lastRunOf(reached, terms, counts.ofOtherChecks) };
}

function queueOf(source: LedgerSource, check: LedgerCheck, events: number): ClaimQueue | undefined {
  if (check.calculator) return undefined;
  const { catalogue = builtInCatalogue, wholeRuns, report } = check;
  const read: ContentReader = (digests) => readChecked(source.contents, digests);
  const judges = check.judges?.(read, events) ?? [];
  if (judges.length > 0) return new ClaimQueue(judges, report);
  return new ClaimQueue([new ReplayingJudge(read, catalogue, !wholeRuns)], report);
}

function sentenceOfLastRun(last: LastRun, whyInFull: string | undefined, spared: number): string {
  const extension = `It extends the ${counted(last.size, 'event')} of your last run`;
  if (whyInFull) return `${extension}. That run ${whyInFull}, so everything was computed again.`;
  return (
    `${extension}, which computed ${spared} of those indications. ` +
    'All bytes were hashed again, but only later results were computed.'
  );
}

/** Reads the log up to each checkpoint in turn, and holds it to that checkpoint's root. */
async function checkLog(
  source: LedgerSource,
  pass: LogPass,
  checkpoints: readonly Checkpoint[],
  report: LedgerCheck['report'],
): Promise<void> {
  const { tree } = pass;
  const total = Math.max(...checkpoints.map(({ size }) => size));
  for (const checkpoint of checkpoints.toSorted((a, b) => a.size - b.size)) {
    while (tree.size < checkpoint.size) {
      const limit = Math.min(BATCH_SIZE, checkpoint.size - tree.size);
      const batch = await source.events(tree.size, limit);
      if (batch.length === 0) {
        const fault = `the log ends before this event, but ${checkpoint.size} events were signed.`;
        throw new Fault(tree.size + 1, fault);
      }
      await pass.take(batch);
      report('events', tree.size, total);
    }
    await pass.settle(checkpoint.size === total);
    if (!tree.root().equals(checkpoint.root)) {
      throw await locateChange(source, checkpoint, pass.fault);
    }
    pass.fault ??= pass.disowned.faultAtCheckpoint();
  }
}

async function checkProjections(source: LedgerSource): Promise<void> {
  const fault = await source.projectionFault();
  if (!fault) return;
  throw new VerificationError(`${fault} The log itself is sound; "rateledger rebuild" mends this.`);
}

function sentencesByDepth(
  signed: Checkpoint,
  kept: Checkpoint | undefined,
  { counts, results, received }: ReviewChecker,
): Record<Depth, string[]> {
  const { files, contents, indications, approvals } = counts;
  const root = signed.root.toString('base64');
  const computes = indications === 1 ? 'computes to its' : 'compute to their';
  const extension = kept
    ? `It extends the kept checkpoint of ${counted(kept.size, 'event')}.`
    : 'No earlier checkpoint was given to hold it to.';
  return {
    tree: [
      `The log's ${signed.size} events give the root ${root}, signed with the key given. ${extension}`,
    ],
    bytes: [
      'Each event follows on from its stream, ' +
        `and ${counted(files, 'original file')} and ${counted(contents, 'other content')} have their digests.`,
    ],
    indications: [
      `${counted(indications, 'indication')} ${computes} recorded figures. ` +
        `${noneSelfApproved(approvals, 'override')}. ` +
        findingsVerified(counts),
      ...results.modulesVerified(),
      ...received.verified,
    ],
    projections: ['The projections equal a fresh build from the log.'],
  };
}
