import { orderedBy, type LaidRate } from './layers.js';
import type { PublishedSet } from './publications.js';
import type { Scope } from './rate-lists.js';
import type { PublishedRateRow } from './row-shapes.js';

/** The part of a set that has one kind and scope. */
export type Publication = PublishedSet & Scope;

/** Why a company uses a rate. */
export interface Use {
  readonly company: string;
  readonly status: 'automatic' | 'adopted' | 'own';
  /** The id of the approved decision to adopt. */
  readonly decision: string | null;
}

/** From when a publication applies to whoever is asked about. */
export interface Applying {
  readonly from: string;
  readonly use?: Use;
}

/** Whose rates are wanted. It gives nothing for a publication that never applies to them. */
export type Uptake = (publication: Publication) => Applying | undefined;

export interface RateRow
  extends
    Publication,
    Applying,
    Pick<PublishedRateRow, 'applies_to' | 'shown' | 'figure' | 'source_table'> {
  /** When another rate takes its place, or it is withdrawn. */
  readonly until: string | null;
  /** The position at which it was taken back. Its `until` is then its `from`. */
  readonly rescinded_at: number | null;
}

export const MANUAL_ORDER = orderedBy<RateRow>(
  (row) => row.program,
  (row) => row.kind,
  (row) => row.applies_to.top,
  (row) => row.scope,
  (row) => row.applies_to.territory,
  (row) => row.applies_to.class,
);

export const HISTORY_ORDER = orderedBy<RateRow>(
  (row) => row.program,
  (row) => row.kind,
  (row) => row.scope,
  (row) => row.applies_to.territory,
  (row) => row.applies_to.class,
  (row) => row.applies_to.top,
  (row) => row.from,
  (row) => row.until,
  (row) => row.known_from,
);

/** What the reviews of one company have published, each from its date. Null: those of no company. */
export function publishedBy(company: string | null = null): Uptake {
  return (each) => (each.company === company ? { from: each.effective_date } : undefined);
}

export function rowOf({ layer, rate, until }: LaidRate<Publication & Applying>): RateRow {
  const { of, shown, figure = null, table = null } = rate;
  return {
    ...layer,
    until,
    rescinded_at: null,
    applies_to: of,
    shown,
    figure,
    source_table: table,
  };
}
