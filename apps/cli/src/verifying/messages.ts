import type { Claim, Verdict } from '#verification';

/** What a judging thread starts with. */
export interface JudgeSettings {
  /** The paths that the user gave, and the digests that they had on the main thread. */
  readonly modulePaths: readonly string[];
  readonly moduleDigests: readonly string[];
  readonly wholeRuns: boolean;
}

/** An error of reading or computing, which is a fault of the claim and not of the thread. */
interface Failed {
  readonly error: string;
}

export type Supplied = { readonly contents: readonly Uint8Array[] } | Failed;
export type ToJudge = { readonly claim: Claim } | Supplied;
export type FromJudge =
  { readonly needs: readonly string[] } | { readonly verdict: Verdict } | Failed;

/** What was thrown, in the form that threads exchange. */
export function failed({ message }: Error): Failed {
  return { error: message };
}
