import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { clearNoise } from '#figures';
import { Catalogue } from '#programs';
import { packageSide, suppositionOf, type RateFilter, type RateRow } from '#rates';
import { rateIdentity } from '#review';
import { Read } from '../platform/messages.js';
import { Moments, type View } from '../platform/moments.js';
import { CompanyBook } from './company-book.js';
import { RateBook } from './rate-book.js';
import { judgedItem, rateItem, rateShape, type RateItem } from './rate-item.js';
import { requireRatesOf, sortOut, type RatesAnswer, type RatesRequest } from './rate.queries.js';
import { requireMaySuppose, type Supposing } from './supposing.js';

export const companyRateShape = rateShape
  .pick({
    program: true,
    state: true,
    coverage: true,
    territory: true,
    class: true,
    top: true,
    reference: true,
    circularNumber: true,
    company: true,
  })
  .extend({
    value: z
      .number()
      .nullable()
      .describe('Loss cost × multiplier × PMF, unrounded. Null if a factor is not in force.'),
    lacks: z.array(z.string()).describe('The factors that are not in force.'),
    lossCost: rateShape,
    multiplier: rateShape.nullable(),
    pmf: rateShape.nullable().describe('Null outside a package policy.'),
    expenseConstant: z
      .number()
      .nullable()
      .describe("Added once per policy. It is of the multiplier's filing."),
    advisoryLossCost: rateShape
      .nullable()
      .optional()
      .describe('With `company`: the latest advisory loss cost on the day, adopted or not.'),
    statisticalMultiplier: z
      .number()
      .nullable()
      .optional()
      .describe('With `company`: `value` over `advisoryLossCost`. Null without either.'),
  })
  .meta({ id: 'CompanyRate' });
export type CompanyRate = z.infer<typeof companyRateShape>;

/** What all the loss costs of one request are multiplied by. */
type Factors = Pick<CompanyRate, 'top' | 'lacks' | 'multiplier' | 'pmf' | 'expenseConstant'>;

export class ListCompanyRates extends Read<
  RatesRequest & Supposing & { program: string },
  RatesAnswer<CompanyRate>
> {}

@QueryHandler(ListCompanyRates)
export class ListCompanyRatesHandler implements IQueryHandler<ListCompanyRates> {
  constructor(
    private readonly moments: Moments,
    private readonly book: RateBook,
    private readonly companies: CompanyBook,
    private readonly catalogue: Catalogue,
  ) {}

  async execute({ user, request }: ListCompanyRates): Promise<RatesAnswer<CompanyRate>> {
    const { state, program, top, on = this.book.today() } = request;
    requireRatesOf(user, state);
    const view = this.moments.viewOnArrival(request.asOf);
    requireMaySuppose(user, request);
    const supposed = await suppositionOf({ ...request, on }, () =>
      this.book.revisions(view, { program, state }),
    );
    const uptake = await this.companies.uptake(view, request.company, supposed);
    const filter: RateFilter = { ...request, kind: 'loss-cost', top: undefined };
    const rows = await this.book.manual(view, { filter, uptake, day: on });
    if (rows.length === 0) await this.book.requireKnown(view, program);
    const { numbers, judged } = sortOut(rows, request);
    const side = packageSide(this.catalogue, program, top);

    const inForce = async (factor: Omit<RateFilter, 'state'>): Promise<RateItem[]> => {
      const found = await this.book.numbers(view, {
        filter: { ...factor, state },
        uptake,
        day: on,
      });
      return found.map((row) => rateItem(row, user));
    };
    const [multipliers, expenseConstants, pmfs] = await Promise.all([
      inForce({ kind: 'multiplier', scope: program }),
      inForce({ kind: 'expense-constant', scope: program }),
      side ? inForce({ kind: 'pmf', scope: side, top }) : [],
    ]);

    const lacks: string[] = [];
    if (multipliers.length === 0) lacks.push('multiplier');
    if (side && pmfs.length === 0) lacks.push('pmf');

    const factors: Factors = {
      top,
      lacks,
      multiplier: multipliers[0] ?? null,
      pmf: pmfs[0] ?? null,
      expenseConstant: expenseConstants[0]?.value ?? null,
    };
    const advisory =
      request.company === undefined ? undefined : await this.advisory(view, filter, on);
    const items = numbers.map((row) => {
      const rate = companyRate(rateItem(row, user), factors);
      if (!advisory) return rate;
      const latest = advisory.get(identityOf(row));
      return withStatisticalMultiplier(rate, latest ? rateItem(latest, user) : null);
    });
    const judgmentRated = judged.map((row) => judgedItem(row, user));
    return { position: view.position, on, items, judgmentRated };
  }

  private async advisory(
    view: View,
    filter: RateFilter,
    day: string,
  ): Promise<Map<string, RateRow>> {
    const rows = await this.book.inForceOn(view, filter, day);
    return new Map(rows.map((row) => [identityOf(row), row]));
  }
}

function companyRate(lossCost: RateItem, factors: Factors): CompanyRate {
  return {
    program: lossCost.program,
    state: lossCost.state,
    coverage: lossCost.coverage,
    territory: lossCost.territory,
    class: lossCost.class,
    top: factors.top,
    reference: lossCost.reference,
    circularNumber: lossCost.circularNumber,
    company: lossCost.company,
    value: productOf(lossCost, factors),
    lacks: factors.lacks,
    lossCost,
    multiplier: factors.multiplier,
    pmf: factors.pmf,
    expenseConstant: factors.expenseConstant,
  };
}

function productOf(lossCost: RateItem, { multiplier, pmf, lacks }: Factors): number | null {
  if (!multiplier || lacks.length > 0) return null;
  return clearNoise(lossCost.value * multiplier.value * (pmf?.value ?? 1));
}

function withStatisticalMultiplier(rate: CompanyRate, advisory: RateItem | null): CompanyRate {
  const statisticalMultiplier =
    rate.value !== null && advisory?.value ? clearNoise(rate.value / advisory.value) : null;
  return { ...rate, advisoryLossCost: advisory, statisticalMultiplier };
}

function identityOf({ kind, applies_to }: RateRow): string {
  return rateIdentity({ kind, of: applies_to });
}
