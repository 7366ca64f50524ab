import type { Unit } from '#figures';
import type { FactsOf, Recorded, Upcasters } from '#proofs';
import type { ReviewDetails } from './fields.js';
import type { Effect, Indication, LoadedTable, Provenance, Stamp } from './shapes.js';

interface OfOverride {
  readonly id: string;
  readonly figure: string;
}

/** What the formula gave, and what the override would do, at one moment. */
interface Assessed {
  readonly formulaValue: string;
  /** The selected value. Null asks for the approved override to be removed. */
  readonly value: number | null;
  /** The approved override that this one replaces or removes. */
  readonly replaces: string | null;
  readonly effect: Effect;
}

export interface Proposal extends OfOverride, Assessed {
  readonly label: string;
  readonly unit: Unit;
  readonly places: number;
  readonly rationale: string;
  readonly responsibleParty: string;
}

/** The payload of each event of a review's stream. These names are part of the stored format. */
export interface ReviewPayloads {
  ReviewOpened: ReviewDetails & { readonly methodVersion: number };
  MethodUpgraded: { readonly from: number; readonly to: number; readonly reason: string };
  TablesLoaded: Provenance & { readonly tables: readonly LoadedTable[] };
  IndicationComputed: Indication & {
    /** The approved overrides whose formula value is not what it was in the indication before. */
    readonly moved: readonly (OfOverride & { readonly formulaValue: string })[];
  };
  OverrideProposed: Proposal;
  OverrideApproved: OfOverride & Assessed & { readonly reason: string | null };
  OverrideRejected: OfOverride & { readonly reason: string };
  OverrideWithdrawn: OfOverride & { readonly reason: string };
  OverrideLapsed: OfOverride & { readonly reason: string };
}

export type ReviewFact = FactsOf<ReviewPayloads>;
export type ReviewEvent = Recorded<ReviewFact>;

export const reviewUpcasters: Upcasters = {};

const STREAM_PREFIX = 'review-';

export function reviewStream(id: string): string {
  return STREAM_PREFIX + id;
}

export function reviewIdOf(stream: string): string | undefined {
  return stream.startsWith(STREAM_PREFIX) ? stream.slice(STREAM_PREFIX.length) : undefined;
}

export function isReviewEvent(event: Recorded): event is ReviewEvent {
  return event.stream.startsWith(STREAM_PREFIX);
}

export function stampOf({ position, time, actor }: Recorded): Stamp {
  return { position, recordedAt: time, actor };
}
