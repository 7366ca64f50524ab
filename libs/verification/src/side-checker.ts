import type { Recorded } from '#proofs';

/** What is being checked: a whole ledger, or one review's pack. */
export interface Scope {
  readonly pack?: {
    /** The review's id. */
    readonly review: string;
    /** Some of the review's events appear only as hashes. */
    readonly hasWithheld: boolean;
  };
}

/** The rules of one kind of stream beside the reviews' own. */
export interface SideChecker {
  holds(stream: string): boolean;
  /** Takes an event of any stream, and answers with the rule that it breaks, if any. */
  take(event: Recorded): string | undefined;
  /** A sentence for each thing that was verified. */
  verified(): string[];
}
