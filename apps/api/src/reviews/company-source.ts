/** Knows the ledger's companies. That feature imports this one, so it provides this port. */
export abstract class CompanySource {
  /** Refuses, as invalid, a code that no company has now. */
  abstract requireKnown(code: string): Promise<void>;
}
