import type { GetAnswer, Schemas, WholeList } from '#client';
import { codeAndName } from '#figures';
import { api } from '../api/client';

/** A book is one of these two, or the name of a program that publishes loss costs. */
export const PMFS = 'PMFs';
export const WIND_CREDITS = 'wind credits';

type Rate = Schemas['Rate'];
/** Only loss costs can be rated by judgment. */
type RatePage = GetAnswer<'/pmfs'> & { readonly judgmentRated?: Schemas['JudgmentRated'][] };

export interface LookUp {
  readonly book: string;
  readonly state: string;
  readonly asOf?: string;
  readonly on?: string;
  readonly company?: string;
  readonly coverage?: string;
  readonly territory?: string;
  readonly class?: string;
  readonly top?: string;
}

export function holdsLossCosts(book: string): boolean {
  return book !== PMFS && book !== WIND_CREDITS;
}

type Book = Schemas['RateBook'];

/** What the address calls a book. */
export function bookOf({ kind, program }: Book): string {
  return { 'loss-cost': program, 'wind-credit': WIND_CREDITS, pmf: PMFS }[kind];
}

export function kindOf(book: string): Book['kind'] {
  if (holdsLossCosts(book)) return 'loss-cost';
  return book === PMFS ? 'pmf' : 'wind-credit';
}

const PARTS = ['coverage', 'territory', 'class', 'top', 'side'] as const;

/** What a rate applies to. */
export function nameOfRate(rate: Schemas['JudgmentRated']): string {
  const names = PARTS.map((part) => codeAndName(rate[part] ?? '', rate[`${part}Name`]));
  return names.filter(Boolean).join(' · ');
}

/** The same in the codes that a look-up takes. */
export function codesOfRate(rate: Schemas['JudgmentRated']): string {
  return PARTS.flatMap((part) => rate[part] ?? []).join(' · ');
}

/** The first `limit` rates in force. Filters that mean nothing in the book are not applied. */
export function readRates({ book, top, ...query }: LookUp, limit: number): Promise<RatePage> {
  const { state, asOf, on, company } = query;
  if (book === PMFS) return api.get('/pmfs', { query: { state, asOf, on, company, top, limit } });
  if (book === WIND_CREDITS) return api.get('/wind-credits', { query: { ...query, limit } });
  return api.get('/loss-costs', { query: { ...query, program: book, limit } });
}

/** Every value that a rate has had, for the look-up's company and as known at its moment. */
export function readHistory({ book, company, asOf }: LookUp, rate: Rate): Promise<WholeList<Rate>> {
  const { state, program, coverage, territory, top } = rate;
  if (book === PMFS) {
    const side = rate.side as 'property' | 'liability';
    return api.list('/pmfs/history', { query: { state, asOf, company, top, side } });
  }
  const route = book === WIND_CREDITS ? '/wind-credits/history' : '/loss-costs/history';
  const query = { state, asOf, company, program, coverage, territory, class: rate.class };
  return api.list(route, { query });
}
