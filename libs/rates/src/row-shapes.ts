import type { RateKind } from '#programs';
import type { PublishedRate } from '#review';

// The `rates` projection has these as its tables.

/**
 * When a set of rates of one kind and scope takes effect, and between which positions that was the
 * record.
 */
export interface PublicationRow {
  known_from: number;
  /** Null while it is the record. */
  known_until: number | null;
  effective_date: string;
  program: string;
  state: string;
  kind: RateKind;
  scope: string;
  reference: string;
  review: string;
  /** Null for a baseline. */
  version: number | null;
  /** Where the review shows these rates. */
  explained_at: number;
  /** The position of the event that published them. */
  rates: number;
  /** It replaces only its own rows, and not all of its scope. */
  listed: boolean;
}

/** One rate. `rates`, `program`, `kind` and `scope` lead to its publications. */
export interface PublishedRateRow {
  rates: number;
  program: string;
  kind: RateKind;
  scope: string;
  territory: string | null;
  class: string | null;
  top: string | null;
  applies_to: PublishedRate['of'];
  shown: string;
  figure: string | null;
  source_table: string | null;
}
