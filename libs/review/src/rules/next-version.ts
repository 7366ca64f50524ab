import type { Finding } from '#figures';
import type { Catalogue, TypedSelection } from '#programs';
import type { Actor, Content } from '#proofs';
import type { Calculator, NextVersion } from '../calculator.js';
import type { ReviewFact } from '../events.js';
import type { Provenance } from '../load-shapes.js';
import { restOfSets } from '../override-sets.js';
import { standingOverrides, type Override } from '../overrides.js';
import { Refusal } from '../refusal.js';
import type { Review } from '../review.js';
import { basisOf, digestsByName } from '../state.js';
import { afterDecision, requireOpen, type ReviewDecision } from './decision.js';
import { lapse, lapsesOfSets } from './indicate.js';
import { proposeOverride } from './override-rules.js';
import { requirePinnedProgram } from './program-rules.js';
import { loadTables, withDoubts, type TablesToLoad } from './review-rules.js';

/** Each proposal computes the review again, and needs a decision of its own. */
export const MOST_PROPOSED_BY_LOAD = 100;

const PLACE_LOST = 'Its cell cannot be found for certain in the new version of the file.';
const NUMBER_GONE = 'The new version of the file no longer has that number typed in.';

/** Who loads, and what the rule needs from outside. */
export interface Loading {
  readonly actor: Actor;
  /** For the numbers typed over formulas. By default, the load's reason. */
  readonly rationale?: string | undefined;
  readonly calculator: Calculator;
  readonly catalogue: Catalogue;
  readonly newId: () => string;
}

/**
 * Loads someone's files, as `loadTables` does. If one is the next version of a table whose places
 * are the figures, the same command records what changed, lapses the overrides whose place is lost,
 * moves the others along, and proposes each number typed over a formula in the loader's name.
 */
export async function loadFiles(
  review: Review,
  provenance: Provenance,
  load: TablesToLoad,
  loading: Loading,
): Promise<ReviewDecision> {
  requireOpen(review);
  const { calculator, catalogue } = loading;
  if (!bringsNextVersion(review, load.tables, catalogue)) {
    return loadTables(review, provenance, load, calculator);
  }
  const figures = standingOverrides(review.overrides).map(({ proposal }) => proposal.figure);
  const loaded = digestsByName(load.tables);
  const version = await calculator.nextVersion(basisOf(review), loaded, figures, load.contents);

  const following = factsOfFollowing(review, version);
  const followed = foresee(review, following);
  const amended = amendedLoad(load, version);
  const { facts, contents = [] } = await loadTables(followed, provenance, amended, calculator);

  const rationale = loading.rationale ?? provenance.reason;
  const fresh = contents.filter(({ digest }) =>
    amended.tables.some((each) => each.digest === digest),
  );
  const proposing = { ...loading, rationale, fresh };
  const { proposals, doubts } = await proposeTyped(foresee(followed, facts), version, proposing);
  const ofTable = doubts.map((doubt) => ({ ...doubt, table: version.changes.table }));
  const recorded = facts.map((fact) => withDoubts(fact, ofTable));
  return { facts: [...recorded.toSpliced(1, 0, ...following), ...proposals], contents };
}

/** Whether these tables replace one whose places are the figures of a review that computes. */
export function bringsNextVersion(
  review: Review,
  tables: readonly { readonly name: string }[],
  catalogue: Catalogue,
): boolean {
  // Only a built-in program has such a table, so an absent module does not matter.
  if (!review.indication || review.module) return false;
  const { versions } = requirePinnedProgram(catalogue, basisOf(review));
  return tables.some(({ name }) => name === versions?.table);
}

function foresee(review: Review, facts: readonly ReviewFact[]): Review {
  return afterDecision(review, { facts }, review.changed.position);
}

/** The lapses come first, since an override may move to where a lost one was. */
function factsOfFollowing({ overrides }: Review, { keys, dropped }: NextVersion): ReviewFact[] {
  const isDropped = ({ status, proposal }: Override): boolean =>
    status === 'pending' &&
    dropped.some(
      ({ figure, value }) => figure === keys.get(proposal.figure) && value === proposal.value,
    );
  const standing = standingOverrides(overrides);
  const isLost = ({ proposal }: Override): boolean => !keys.has(proposal.figure);
  const lapsing = standing.filter((override) => isLost(override) || isDropped(override));
  const lapses = [
    ...lapsing.map((override) => lapse(override, isLost(override) ? PLACE_LOST : NUMBER_GONE)),
    ...lapsesOfSets(lapsing, overrides.pending.values()),
  ];
  const ending = new Set([...lapsing, ...restOfSets(lapsing, overrides.pending.values())]);
  const moves = standing
    .filter((override) => !ending.has(override))
    .flatMap(({ proposal: { id, figure: from } }) => {
      const to = keys.get(from) ?? from;
      return to === from ? [] : { id, from, to };
    });
  return moves.length === 0 ? lapses : [...lapses, { type: 'OverridesMoved', payload: { moves } }];
}

function amendedLoad(load: TablesToLoad, version: NextVersion): TablesToLoad {
  const { changes, digest, adjusted, contents, doubts } = version;
  const given = load.tables.find(({ name }) => name === changes.table);
  const isReplaced = (content: Content): boolean =>
    content.digest === given?.digest && content.digest !== digest;
  return {
    ...load,
    tables: [
      ...load.tables.map((table) => (table === given ? { ...table, digest } : table)),
      ...adjusted,
    ],
    contents: [...load.contents.filter((content) => !isReplaced(content)), ...contents],
    warnings: [...load.warnings, ...doubts],
    changes,
  };
}

/** Proposes each typed number that is not pending or in force already. One that cannot be is a doubt. */
async function proposeTyped(
  review: Review,
  { selections }: NextVersion,
  { calculator, newId, actor, rationale, fresh }: Loading & { rationale: string; fresh: Content[] },
): Promise<{ proposals: ReviewFact[]; doubts: Finding[] }> {
  const standing = standingOverrides(review.overrides);
  const isStanding = ({ figure, value }: TypedSelection): boolean =>
    standing.some(({ proposal }) => proposal.figure === figure && proposal.value === value);
  const wanted = selections.filter((selection) => !isStanding(selection));

  const proposals: ReviewFact[] = [];
  const doubts: Finding[] = [];
  for (const selection of wanted.slice(0, MOST_PROPOSED_BY_LOAD)) {
    try {
      const proposal = { id: newId(), actor, rationale, fresh };
      proposals.push(...(await proposeOverride(review, selection, proposal, calculator)).facts);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const message = `The number typed over the formula was not proposed. ${error.message}`;
      doubts.push({ kind: 'typed-over-not-proposed', figure: selection.figure, message });
    }
  }
  if (wanted.length > MOST_PROPOSED_BY_LOAD) {
    const message =
      `${wanted.length} formulas are typed over, and only the first ${MOST_PROPOSED_BY_LOAD} were proposed. ` +
      'The formulas still count. If the numbers are data, open a new review with this file.';
    doubts.push({ kind: 'typed-over-not-proposed', message });
  }
  return { proposals, doubts };
}
