import { groupBy, surer, type Certainty } from '#figures';
import type { RateRow } from '#rates';
import type { Review } from '#review';
import type { View } from '../platform/moments.js';
import type { CompanyBook } from '../rates/index.js';
import type { RateUse } from './dependent-shape.js';
import { Once } from './sight.js';
import type { Tracer } from './tracer.js';

interface UsedRate extends RateRow {
  /** Null for the rates that name no company. */
  readonly user: string | null;
}

/** Who uses, used or will use the published rates that stand on a subject. */
export class RateUses {
  private readonly histories = new Once<readonly UsedRate[]>();

  constructor(
    private readonly tracer: Tracer,
    private readonly companies: CompanyBook,
    private readonly moment: View & { readonly on: string },
  ) {}

  /** Of what a review published as it stood at a position. Rates that never applied are left out. */
  async of(review: Review, position: number): Promise<RateUse[]> {
    const standing: (UsedRate & { certainty: Certainty })[] = [];
    for (const row of await this.historyIn(review.details.state)) {
      if (row.review !== review.id || row.explained_at !== position) continue;
      if (row.until === row.from) continue;
      const { kind, applies_to: of, figure } = row;
      const rate = { review: review.id, position, kind, of, figure: figure ?? undefined };
      const certainty = await this.tracer.ofRate(rate);
      if (certainty) standing.push({ ...row, certainty });
    }

    const { on } = this.moment;
    const periods = groupBy(standing, ({ user, from, until }) => [user, from, until].join());
    return [...periods.values()].map((rows) => {
      const { user: company, from, until } = rows[0] as UsedRate;
      const certainty = rows.map((row) => row.certainty).reduce(surer, undefined) ?? 'may';
      const inForce = from <= on && (until === null || on < until);
      return { company, from, until, rates: rows.length, certainty, inForce };
    });
  }

  private historyIn(state: string): Promise<readonly UsedRate[]> {
    return this.histories.get(state, async () => {
      const { moment, companies } = this;
      const lists: UsedRate[][] = [];
      for (const code of [undefined, ...(await companies.codes(moment))]) {
        const lookUp = { filter: { state }, uptake: await companies.uptake(moment, code) };
        const rows = await this.tracer.sight.readers.book.numbers(moment, lookUp);
        lists.push(rows.map((row) => ({ ...row, user: code ?? null })));
      }
      return lists.flat();
    });
  }
}
