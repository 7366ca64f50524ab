import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Manual, suppositionOf, type RateFilter, type RateRow } from '#rates';
import type { User } from '../platform/caller.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { CompanyBook } from './company-book.js';
import { Pricing, productOf, statisticalMultiplierOf, type Factors } from './pricing.js';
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
    private readonly pricing: Pricing,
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
    const { scope, territory } = request;
    const filter: RateFilter = {
      state,
      program,
      kind: 'loss-cost',
      scope,
      territory,
      class: request.class,
    };
    const rows = await this.book.manual(view, { filter, uptake, day: on });
    if (rows.length === 0) await this.book.requireKnown(view, program);
    const { numbers, judged } = sortOut(rows, request);
    const factors = await this.pricing.factors(view, uptake, { state, program, top, on });
    const advisory =
      request.company === undefined
        ? undefined
        : new Manual(await this.book.inForceOn(view, filter, on));

    const items = numbers.map((row): CompanyRate => {
      const rate = companyRate(row, factors, top, user);
      if (!advisory) return rate;
      const latest = advisory.counterpartOf(row);
      return {
        ...rate,
        advisoryLossCost: itemOrNull(latest, user),
        statisticalMultiplier: statisticalMultiplierOf(rate.value, latest),
      };
    });
    const judgmentRated = judged.map((row) => judgedItem(row, user));
    return { position: view.position, on, items, judgmentRated };
  }
}

function companyRate(
  row: RateRow,
  factors: Factors,
  top: string | undefined,
  user: User,
): CompanyRate {
  const lossCost = rateItem(row, user);
  return {
    program: lossCost.program,
    state: lossCost.state,
    coverage: lossCost.coverage,
    territory: lossCost.territory,
    class: lossCost.class,
    top,
    reference: lossCost.reference,
    circularNumber: lossCost.circularNumber,
    company: lossCost.company,
    value: productOf(row, factors),
    lacks: factors.lacks,
    lossCost,
    multiplier: itemOrNull(factors.multiplier, user),
    pmf: itemOrNull(factors.pmf, user),
    expenseConstant: factors.expenseConstant,
  };
}

function itemOrNull(row: RateRow | undefined, user: User): RateItem | null {
  return row ? rateItem(row, user) : null;
}
