import type { Basis } from './calculation/calculator.js';
import { reviewIdOf, stampOf, type ReviewEvent } from './events.js';
import type { ReviewDetails } from './fields.js';
import { evolveOverrides, noOverrides, type Overrides } from './overrides.js';
import type { Indication, LoadedTable, Provenance, Stamp } from './shapes.js';

export interface TableInUse extends LoadedTable {
  readonly load: Stamp & Provenance;
}

/** A review at one moment. */
export interface Review {
  readonly id: string;
  readonly details: ReviewDetails;
  readonly methodVersion: number;
  readonly opened: Stamp;
  /** The latest event. */
  readonly changed: Stamp;
  readonly tables: ReadonlyMap<string, TableInUse>;
  readonly overrides: Overrides;
  /** Absent until the review is complete. */
  readonly indication?: Indication & { readonly computed: Stamp };
}

/** The review after one more event. There is no review before the first. */
export function evolveReview(review: Review | undefined, event: ReviewEvent): Review {
  const stamp = stampOf(event);
  if (event.type === 'ReviewOpened') {
    const { program, state, reference, title, effectiveDate, methodVersion } = event.payload;
    const details = { program, state, reference, title, effectiveDate };
    const id = reviewIdOf(event.stream) ?? event.stream;
    return { id, details, methodVersion, opened: stamp, changed: stamp, tables: new Map(), overrides: noOverrides };
  }
  if (!review) throw new RangeError(`The stream ${event.stream} starts with ${event.type}, not ReviewOpened`);
  const next: Review = { ...review, changed: stamp, overrides: evolveOverrides(review.overrides, event) };
  switch (event.type) {
    case 'MethodUpgraded':
      return { ...next, methodVersion: event.payload.to };
    case 'TablesLoaded': {
      const { source, reason, informationDate, limitations } = event.payload;
      const load = { ...stamp, source, reason, informationDate, limitations };
      const tables = new Map(review.tables);
      for (const table of event.payload.tables) tables.set(table.name, { ...table, load });
      return { ...next, tables };
    }
    case 'IndicationComputed': {
      const { methodVersion, inputsDigest, figuresDigest, figureCount, headline, warnings } = event.payload;
      const indication = { methodVersion, inputsDigest, figuresDigest, figureCount, headline, warnings };
      return { ...next, indication: { ...indication, computed: stamp } };
    }
    default:
      return next;
  }
}

/** All that the review's figures depend on. */
export function basisOf({ details, methodVersion, tables, overrides }: Review): Basis {
  const selections = [...overrides.approved].flatMap(([figure, { proposal }]) =>
    proposal.value === null ? [] : [[figure, proposal.value] as const],
  );
  return {
    program: details.program,
    methodVersion,
    state: details.state,
    tables: Object.fromEntries([...tables].map(([name, { digest }]) => [name, digest])),
    overrides: Object.fromEntries(selections),
  };
}
