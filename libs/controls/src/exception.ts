import type { Actor, Fact } from '#proofs';
import type { RefusalKind } from '#review';

export const EXCEPTION_KINDS = [
  'baseline-by-loader',
  'correction-by-one-person',
  'approval-by-submitter',
  'open-findings',
  'repeated-reference',
  'repeated-name',
  'token-for-another',
  'own-roles',
  'backdated-election',
  'backdated-adoption',
  'admin-recovered',
  'strict-ended',
  'clock-step',
  'restore-accepted',
  'events-disowned',
  'unsigned-events',
  'key-self-added',
  'webhook-added',
] as const;
export type ExceptionKind = (typeof EXCEPTION_KINDS)[number];

/**
 * The kinds that a regulator sees, where they may see the event. A repeated reference is not among
 * them, because it tells of another review.
 */
export const DISCLOSED_EXCEPTIONS: readonly ExceptionKind[] = [
  'baseline-by-loader',
  'correction-by-one-person',
  'approval-by-submitter',
  'open-findings',
];

/** An event that is recorded, or is about to be. */
export type Act<Of extends Fact = Fact> = Of & {
  readonly stream: string;
  readonly actor: Actor;
  readonly position: number;
  /** RFC 3339. */
  readonly time: string;
};

/** Why an act deserves a second look. */
export interface Concern {
  readonly kind: ExceptionKind;
  /** What was done, to follow the actor's name. */
  readonly deed: string;
  /** What the strict policy answers, with the way to go on. Absent if it allows the act too. */
  readonly refusal?: { readonly kind: RefusalKind; readonly message: string };
}

/** An act that was allowed, but that compliance should look at. */
export interface Exception {
  readonly position: number;
  readonly recordedAt: string;
  readonly kind: ExceptionKind;
  readonly actor: Actor;
  /** The id of the review, if the act was on one or about one. */
  readonly review: string | null;
  /** Of the event. */
  readonly type: string;
  readonly message: string;
}

/** The rules on one kind of stream, with what they remember of it. */
export interface Control<Of extends Fact> {
  /** Judges an act by those taken so far. It changes nothing. */
  concernsOf(act: Act<Of>): Concern[];
  /** Remembers a recorded act. Acts must come in the order of the log. */
  take(act: Act<Of>): void;
}
