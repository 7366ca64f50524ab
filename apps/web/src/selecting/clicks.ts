import type { Schemas } from '#client';
import type { Change } from './draft';

type Revision = Pick<Schemas['Scenario'], 'id' | 'revision'>;

/** The clicks behind a scenario. The ledger keeps only the values that they came to. */
export interface Clicks {
  readonly changes: readonly Change[];
  /** How each value came about, for the rationale. */
  readonly account: string;
}

const keyOf = ({ id, revision }: Revision): string => `rateledger.clicks.${id}.${revision}`;

export function rememberClicks(scenario: Revision, clicks: Clicks): void {
  localStorage.setItem(keyOf(scenario), JSON.stringify(clicks));
}

/** Undefined unless this revision was kept from this browser. */
export function clicksBehind(scenario: Revision): Clicks | undefined {
  const stored = localStorage.getItem(keyOf(scenario));
  return stored === null ? undefined : (JSON.parse(stored) as Clicks);
}
