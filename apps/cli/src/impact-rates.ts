import type { Client, Schemas } from '#client';
import type { CellValue } from '#figures';
import { BY_JUDGMENT } from '#programs';
import { tableAsCsv, type NamedFile } from '#tables';

const LARGEST_PAGE = 10_000;

/** A company's standing on the revision whose effect is wanted, and when to look. */
export interface ImpactQuestion {
  readonly standing: Schemas['Standing'];
  /** The day a policy is written. */
  readonly on: string;
  readonly position: number;
}

/** The tables `present-rates` and `proposed-rates`: the company's, without and with the revision. */
export function fetchRateTables(client: Client, question: ImpactQuestion): Promise<NamedFile[]> {
  const { review, reference, isBaseline } = question.standing;
  const revision = isBaseline || review === null ? reference : review;
  return Promise.all([
    rateTable('present-rates', client, question, { declining: revision }),
    rateTable('proposed-rates', client, question, { adopting: revision }),
  ]);
}

async function rateTable(
  table: string,
  client: Client,
  { standing: { company, program, state }, on, position }: ImpactQuestion,
  supposing: { adopting: string } | { declining: string },
): Promise<NamedFile> {
  const query = { company, program, state, on, asOf: String(position), ...supposing };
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
