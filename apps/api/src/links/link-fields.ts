import { z } from 'zod';
import { ratesQueryShape } from '#extracts';
import { day, longText, Refusal, shortText, type LinkSource, type LinkWhere } from '#review';
import { reviewMoment } from '../platform/as-of.js';

const MOST_VALUES = 2000;

const ratesQuery = ratesQueryShape.extend({
  on: day
    .optional()
    .describe('The day a policy is written. Default: today, in UTC. It stays fixed.'),
});

const value = z.union([z.literal(''), shortText, z.number()]);
const values = z.union([value, z.array(value).min(1).max(MOST_VALUES)], {
  error: `must be a value, or a list of 1 to ${MOST_VALUES} values`,
});

export const linkBody = z.strictObject({
  table: shortText.describe('The table that takes the rows.'),
  reason: longText,
  review: shortText.optional().describe('The id of the source.'),
  sourceTable: shortText.optional().describe("The source's table. Default: `table`."),
  published: z.boolean().optional().describe("Take the source's published rates."),
  rates: ratesQuery.optional().describe('Take the rates in force, as `GET /rates` gives them.'),
  where: z
    .record(shortText, values)
    .optional()
    .describe('By column, the values of the rows to take. Default: every row.'),
  asOf: z
    .union([z.string(), z.int().nonnegative()])
    .transform(String)
    .pipe(reviewMoment)
    .optional()
    .describe("A position, a time, a date, or one of the source's versions (`v1`). Default: now."),
});
export type LinkBody = z.infer<typeof linkBody>;

/** The one source that a request names. Refuses none, and several. */
export function sourceIn(body: LinkBody, today: string): LinkSource {
  const { table, review, sourceTable, published, rates } = body;
  if (rates) {
    if (review !== undefined || sourceTable !== undefined || published) {
      throw new Refusal('malformed', 'rates: does not go with review, sourceTable or published');
    }
    const given = Object.entries({ ...rates, on: rates.on ?? today });
    const terms = given.flatMap(([field, term]) => (term === undefined ? [] : [[field, term]]));
    return { kind: 'rates', query: Object.fromEntries(terms) as Record<string, string> };
  }
  if (review === undefined)
    throw new Refusal('malformed', 'A link needs a source: review or rates.');
  if (!published) return { kind: 'table', review, table: sourceTable ?? table };
  if (sourceTable !== undefined) {
    throw new Refusal('malformed', 'published: does not go with sourceTable');
  }
  return { kind: 'published', review };
}

/** A request's `where`, as it is recorded. Nothing if it leaves no row out. */
export function whereIn({ where = {} }: LinkBody): LinkWhere | undefined {
  const columns = Object.entries(where).map(([column, wanted]): [string, string[]] => [
    column,
    [...new Set([wanted].flat().map(String))],
  ]);
  return columns.length > 0 ? Object.fromEntries(columns) : undefined;
}
