import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { RateFilter, RateRow } from '#rates';
import { isByJudgment, Refusal } from '#review';
import type { AsOf } from '../platform/as-of.js';
import { isStaff, regulates, type User } from '../platform/caller.js';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { CompanyBook } from './company-book.js';
import { RateBook } from './rate-book.js';
import { judgedItem, rateItem, type JudgedItem, type RateItem } from './rate-item.js';

export interface RatesRequest extends RateFilter {
  readonly asOf?: AsOf | undefined;
  readonly on?: string | undefined;
  /** Every value over time, and not that of one day. */
  readonly history?: boolean;
  readonly company?: string | undefined;
  /** A filing's reference, or a circular's number. */
  readonly reference?: string | undefined;
}

export interface RatesAnswer<Item> extends List<Item> {
  readonly on?: string | undefined;
  /** Only beside loss costs. */
  readonly judgmentRated?: readonly JudgedItem[] | undefined;
}

interface Found {
  readonly numbers: readonly RateRow[];
  readonly judged: readonly RateRow[];
}

export function requireRatesOf(user: User, state: string): void {
  if (isStaff(user) || user.roles.includes('reader') || regulates(user, state)) return;
  throw new Refusal('forbidden', 'A regulator sees the rates of their own states.');
}

/** Parts the numbers from the `(a)`, and keeps those of the request's `reference` if it has one. */
export function sortOut(rows: readonly RateRow[], { reference }: RatesRequest): Found {
  const wanted = rows.filter(
    (row) => reference === undefined || [row.reference, row.circularNumber].includes(reference),
  );
  return {
    numbers: wanted.filter((row) => !isByJudgment(row)),
    judged: wanted.filter(isByJudgment),
  };
}

export class ListRates extends Read<RatesRequest, RatesAnswer<RateItem>> {}

@QueryHandler(ListRates)
export class ListRatesHandler implements IQueryHandler<ListRates> {
  constructor(
    private readonly moments: Moments,
    private readonly book: RateBook,
    private readonly companies: CompanyBook,
  ) {}

  async execute({ user, request }: ListRates): Promise<RatesAnswer<RateItem>> {
    requireRatesOf(user, request.state);
    const view = this.moments.viewOnArrival(request.asOf);
    const on = request.history ? undefined : (request.on ?? this.book.today());
    const uptake = await this.companies.uptake(view, request.company);
    const rows = await this.book.manual(view, { filter: request, uptake, day: on });
    if (request.program && rows.length === 0) await this.book.requireKnown(view, request.program);

    const { numbers, judged } = sortOut(rows, request);
    const items = numbers.map((row) => rateItem(row, user));
    if (request.kind !== 'loss-cost') return { position: view.position, on, items };
    const judgmentRated = judged.map((row) => judgedItem(row, user));
    return { position: view.position, on, items, judgmentRated };
  }
}
