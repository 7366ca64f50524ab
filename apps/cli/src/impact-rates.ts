import type { Client, Schemas } from '#client';
import type { CellValue } from '#figures';
import { BY_JUDGMENT } from '#programs';
import { tableAsCsv, type NamedFile } from '#tables';

const LARGEST_PAGE = 10_000;

/** A company's standing on the revision whose effect is wanted. */
export interface ImpactQuestion {
  readonly standing: Schemas['Standing'];
  /** The day a policy is written. */
  readonly on: string;
}

/** A table of a rate impact, and the rates in force that it takes. */
export interface RateLink {
  readonly table: string;
  readonly reason: string;
  readonly rates: Record<'company' | 'program' | 'state' | 'on', string> &
    ({ adopting: string } | { declining: string });
}

/** The links of `present-rates` and `proposed-rates`: the company's, without and with the revision. */
export function rateLinks({ standing, on }: ImpactQuestion): RateLink[] {
  const { company, program, state, review, reference, isBaseline } = standing;
  const revision = isBaseline || review === null ? reference : review;
  const query = { company, program, state, on };
  return [
    {
      table: 'present-rates',
      reason: `The rates of ${company} without ${reference}`,
      rates: { ...query, declining: revision },
    },
    {
      table: 'proposed-rates',
      reason: `The rates of ${company} with ${reference}`,
      rates: { ...query, adopting: revision },
    },
  ];
}

/** The table that a link would give now, to try a book on before anything is recorded. */
export async function previewRates(
  client: Client,
  { table, rates: query }: RateLink,
): Promise<NamedFile> {
  const { company, program, state, on } = query;
  const { items } = await client.list('/rates', { query: { ...query, limit: LARGEST_PAGE } });
  const { judgmentRated = [] } = await client.get('/rates', { query: { ...query, limit: 1 } });
  const lacks = items.length === 0 ? 'loss costs' : items[0]?.lacks[0];
  if (lacks) {
    throw new Error(
      `${company} has no ${lacks} for ${program} in ${state} on ${on}, so it has no ${table}.`,
    );
  }

  const cellOf = (rate: (typeof items | typeof judgmentRated)[number]): CellValue[] =>
    [rate.coverage, rate.territory, rate.class].map((code) => code ?? null);
  const rows = [
    ...items.map((rate) => [...cellOf(rate), rate.value]),
    ...judgmentRated.map((rate) => [...cellOf(rate), BY_JUDGMENT]),
  ];
  const bytes = tableAsCsv({ columns: ['coverage', 'territory', 'class', 'rate'], rows });
  return { table, file: { name: `${table}.csv`, bytes } };
}
