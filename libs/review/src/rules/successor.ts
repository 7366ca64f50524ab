import type { Actor, Content } from '#proofs';
import { detailsIn } from '../details.js';
import type { ReviewEvent, ReviewFact } from '../events.js';
import type { ReviewDetails } from '../fields.js';
import type { Doubt } from '../findings/finding-shapes.js';
import { loadDoubts } from '../findings/review-findings.js';
import { loadedTableShape, type LoadedTable, type Provenance } from '../load-shapes.js';
import { asPredecessor, carriedRationale, successorSource } from '../predecessor-name.js';
import { Refusal } from '../refusal.js';
import type { Review, TableInUse } from '../review.js';
import { evolveReview } from '../state.js';
import { carryLinks } from './carry-links.js';
import { requireComplete, type ReviewDecision } from './decision.js';
import { proposeOverride } from './override-rules.js';
import { latestMethod } from './program-rules.js';
import { loadTables, withDoubts } from './review-rules.js';
import { RATES_NOT_CARRIED, rollForward, type RollingTools, type Start } from './roll-forward.js';
import { storeTables } from './store-tables.js';

/** A request for the review that follows another. */
export interface Succession extends Start {
  readonly actor: Actor;
  readonly details: Omit<ReviewDetails, 'program' | 'state'>;
}

/** What `openSuccessor` needs from outside the rules. */
export interface SuccessionTools extends RollingTools {
  /** An id for an override or a link that is carried over. */
  newId(): string;
}

/** The review that is being opened, as it will stand once its tables are loaded. */
interface Successor {
  readonly review: Review;
  readonly actor: Actor;
  /** Its tables that are not stored yet. */
  readonly fresh: readonly Content[];
}

/**
 * Opens next year's review from an earlier one, in one command. It takes the latest method, the
 * earlier review's tables with the rates in force as present rates, its links as they are, and
 * its approved overrides as proposals.
 * Whatever cannot be carried over is recorded as a doubt of the load.
 *
 * Refuses an earlier review that is incomplete.
 */
export async function openSuccessor(
  earlier: Review,
  succession: Succession,
  tools: SuccessionTools,
): Promise<ReviewDecision> {
  requireComplete(earlier);
  const { actor } = succession;
  const opening = openingAfter(earlier, succession, tools);
  const links = carryLinks(earlier, foresee(undefined, opening, actor), () => tools.newId());
  const opened = links.review;

  const rolled = await rollForward(earlier, succession, tools);
  const rewritten = storeTables(rolled.tables);
  const tables = [...tablesKept(earlier, rewritten.tables), ...rewritten.tables];
  const warnings = [...rolled.doubts, ...carriedDoubts(earlier)];
  const load = await loadTables(
    opened,
    provenanceOf(earlier, succession),
    { tables, contents: [...links.contents, ...rewritten.contents], warnings },
    tools.calculator,
  );
  const loaded = load.facts.reduce((review, fact) => foresee(review, fact, actor), opened);

  const successor = { review: loaded, actor, fresh: load.contents ?? [] };
  const { proposals, doubts } = await carryOverrides(earlier, successor, tools);
  const loading = load.facts.map((fact) => withDoubts(fact, doubts));
  return { facts: [opening, ...links.facts, ...loading, ...proposals], contents: load.contents };
}

function openingAfter(
  earlier: Review,
  { details }: Succession,
  { catalogue }: SuccessionTools,
): ReviewFact {
  const basedOn = asPredecessor(earlier);
  const method = latestMethod(catalogue, earlier.details.program);
  // A circular and an edition belong to one revision, so they do not come along.
  const { program, state } = earlier.details;
  const company = details.company ?? earlier.details.company;
  const { filer = earlier.details.filer, line = earlier.details.line } = details;
  const own = detailsIn({ ...details, program, state, company, filer, line });
  return { type: 'ReviewOpened', payload: { ...own, ...method, basedOn } };
}

/** The rules read only the actor of an envelope, so the state can run ahead of the record. */
export function foresee(review: Review | undefined, fact: ReviewFact, actor: Actor): Review {
  return evolveReview(review, { ...fact, actor, stream: '' } as ReviewEvent);
}

function provenanceOf(earlier: Review, { on }: Succession): Provenance {
  return {
    source: successorSource(asPredecessor(earlier), on),
    reason: 'The start of the next review',
    informationDate: null,
    limitations: "Experience, dates and other assumptions are still the earlier review's.",
  };
}

/** The tables that come along unchanged, without what the state says of their earlier load. */
function tablesKept(earlier: Review, rewritten: readonly LoadedTable[]): LoadedTable[] {
  const replaced = new Set(rewritten.map(({ name }) => name));
  const kept = [...earlier.tables.values()].filter(({ name }) => !replaced.has(name));
  return kept.flatMap(({ loaded }) => (loaded ? loadedTableShape.parse(loaded) : []));
}

/** A doubt about a table goes with it into the next review. */
function carriedDoubts(earlier: Review): Doubt[] {
  // Rolling forward asks afresh which rates are in force.
  const lasting = loadDoubts(earlier).filter(({ kind }) => kind !== RATES_NOT_CARRIED);
  return lasting
    .map((doubt) => ({ ...doubt, table: doubt.table ?? tableNamedIn(doubt.message, earlier) }))
    .filter(({ table }) => table !== undefined);
}

/** Release 0.1 gave a doubt no table. It named the file, at the start of the message. */
function tableNamedIn(message: string, { tables }: Review): string | undefined {
  const isNamed = ({ file }: TableInUse): boolean =>
    message.startsWith(`${file.name},`) || message.startsWith(`${file.name}:`);
  return [...tables.values()].find(isNamed)?.name;
}

/** Proposes each approved override again. One that the new review refuses becomes a doubt. */
async function carryOverrides(
  earlier: Review,
  { review, actor, fresh }: Successor,
  tools: SuccessionTools,
): Promise<{ proposals: ReviewFact[]; doubts: Doubt[] }> {
  const proposals: ReviewFact[] = [];
  const doubts: Doubt[] = [];
  if (!review.indication) return { proposals, doubts };

  for (const { proposal } of earlier.overrides.approved.values()) {
    const { figure, value } = proposal;
    const rationale = carriedRationale(proposal.rationale, review.basedOn?.reference);
    const carried = { id: tools.newId(), actor, rationale, fresh };
    try {
      const { facts } = await proposeOverride(review, { figure, value }, carried, tools.calculator);
      proposals.push(...facts);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const message = `The override was not carried over. ${error.message}`;
      doubts.push({ kind: 'override-not-carried', figure, message });
    }
  }
  return { proposals, doubts };
}
