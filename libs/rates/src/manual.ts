import { groupBy } from '#figures';
import { rateIdentity } from '#review';
import { fits } from './rate-lists.js';
import type { RateRow } from './rate-rows.js';

/** A part that is undefined fits all. */
export interface Risk {
  readonly coverage?: string | undefined;
  readonly territory?: string | undefined;
  readonly class?: string | undefined;
}

/** The rates of one day, to be looked up many times. */
export class Manual {
  private readonly byClass: ReadonlyMap<string | undefined, readonly RateRow[]>;
  private byIdentity: ReadonlyMap<string, RateRow> | undefined;

  constructor(private readonly rows: readonly RateRow[]) {
    this.byClass = groupBy(rows, (row) => row.applies_to.class);
  }

  /** The rows that a filter with these parts would have given. */
  fitting(risk: Risk): RateRow[] {
    const near = risk.class === undefined ? this.rows : this.byClass.get(risk.class);
    return (near ?? []).filter(
      (row) => fits(risk.coverage, row.scope) && fits(risk.territory, row.applies_to.territory),
    );
  }

  /** This manual's rate for what a row of another applies to. */
  counterpartOf(row: RateRow): RateRow | undefined {
    this.byIdentity ??= new Map(this.rows.map((each) => [identityOf(each), each]));
    return this.byIdentity.get(identityOf(row));
  }
}

function identityOf({ kind, applies_to }: RateRow): string {
  return rateIdentity({ kind, of: applies_to });
}
