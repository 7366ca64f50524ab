import { z } from 'zod';
import { isStaff, type User } from '../platform/caller.js';
import { API } from '../platform/http/route.js';
import type { RateRow } from '#rates';

const partName = z.string().optional().describe('What people call the code.');

export const rateShape = z
  .object({
    program: z.string(),
    state: z.string(),
    coverage: z.string().optional(),
    territory: z.string().optional(),
    class: z.string().optional(),
    top: z.string().optional(),
    side: z.string().optional(),
    programTitle: partName,
    coverageName: partName,
    territoryName: partName,
    className: partName,
    topName: partName,
    sideName: partName,
    exposureBase: z.string().optional().describe('What it is charged on, where that is known.'),
    limit: z.string().optional().describe('The limit that it buys, where that is known.'),
    value: z.number(),
    shown: z.string(),
    reference: z.string().describe('Of the filing.'),
    circularNumber: z.string().optional().describe('Of the circular that announced the filing.'),
    effectiveDate: z.string().describe('With `company`: the day from which the company uses it.'),
    until: z.string().nullable().describe('The day on which the next filing takes over.'),
    rescindedAt: z
      .int()
      .nullable()
      .describe(
        'In a history: the position at which it was taken back. `until` is then `effectiveDate`.',
      ),
    recordedAt: z.int().describe('The position of the implementation, baseline or correction.'),
    review: z.string().nullable(),
    version: z.int().nullable().describe('Null for a baseline.'),
    figure: z.string().nullable(),
    explainedAt: z.int().describe('The position at which the review shows this value.'),
    explanation: z
      .string()
      .nullable()
      .describe('The address of its explanation or, for a baseline, of its table.'),
    company: z.string().optional().describe('This and the next three come only with `company`.'),
    status: z.enum(['automatic', 'adopted', 'own']).optional().describe('Why the company uses it.'),
    advisoryDate: z.string().nullable().optional().describe("Null for the company's own filing."),
    decision: z.string().nullable().optional().describe('The id of the decision to adopt it.'),
  })
  .meta({ id: 'Rate' });
export type RateItem = z.infer<typeof rateShape>;

export const judgedShape = rateShape
  .omit({ value: true, figure: true, explanation: true })
  .meta({ id: 'JudgmentRated' });
export type JudgedItem = z.infer<typeof judgedShape>;

/** Beside the items of an answer. */
export const judgmentRatedField = {
  judgmentRated: z
    .array(judgedShape)
    .describe('The classes that are (a): rated by judgment. Each page has them all.'),
};

export function rateItem(row: RateRow, user: User): RateItem {
  return {
    ...judgedItem(row, user),
    value: Number(row.shown),
    figure: row.figure,
    explanation: hidesReview(row, user) ? null : explanationAddress(row),
  };
}

/** All that an item says apart from a number. */
export function judgedItem(row: RateRow, user: User): JudgedItem {
  return {
    program: row.program,
    state: row.state,
    ...row.applies_to,
    shown: row.shown,
    reference: row.reference,
    circularNumber: row.circularNumber ?? undefined,
    effectiveDate: row.from,
    until: row.until,
    rescindedAt: row.rescinded_at,
    recordedAt: row.known_from,
    review: hidesReview(row, user) ? null : row.review,
    version: row.version,
    explainedAt: row.explained_at,
    ...row.use,
    advisoryDate: row.use && (row.company === null ? row.effective_date : null),
  };
}

/** A baseline or a circular may come from a review that was never submitted. */
function hidesReview({ origin }: RateRow, user: User): boolean {
  return origin !== 'filing' && !isStaff(user);
}

function explanationAddress(row: RateRow): string {
  const review = `/${API}/reviews/${row.review}`;
  const asOf = `asOf=${row.explained_at}`;
  if (!row.figure) return `${review}/tables/${row.source_table}?${asOf}`;
  return `${review}/explanation?figure=${encodeURIComponent(row.figure)}&${asOf}`;
}
