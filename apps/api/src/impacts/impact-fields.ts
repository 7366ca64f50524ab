import { z } from 'zod';
import { clearNoise } from '#figures';
import { day, shortText } from '#review';
import { dryRunFields } from '../reviews/index.js';

export const BOOK_PART = 'book';

const CAP_ADVICE = 'write an increase as 0.15 or 15%, and a decrease as -0.10 or -10%';

/** A bare number beyond 1 is unclear, since 15 would mean +1,500%. */
function capIn(text: string): number {
  if (!/^[+-]?\d*\.?\d+%?$/.test(text)) return NaN;
  const number = parseFloat(text);
  if (text.endsWith('%')) return clearNoise(number / 100);
  return Math.abs(number) <= 1 ? number : NaN;
}

function capWithin(least: number, most: number): z.ZodType<number, string> {
  return z
    .string()
    .transform(capIn)
    .refine((cap) => cap >= least && cap <= most, CAP_ADVICE);
}

/** The declarations among these are about the book. */
export const impactFields = dryRunFields
  .omit({
    source: true,
    reason: true,
    rationale: true,
    reading: true,
    leftOut: true,
    informationDate: true,
    limitations: true,
  })
  .extend({
    review: shortText.describe('The id of the review that published the revision.'),
    revision: shortText
      .optional()
      .describe("Its reference, to measure one of the review's baselines."),
    program: shortText.optional().describe('Which, if the revision covers several.'),
    on: day
      .optional()
      .describe('The day a policy is written. Default: when the revision applies, or first could.'),
    capIncrease: capWithin(0, Number.MAX_VALUE).optional().describe('`0.15` or `15%`.'),
    capDecrease: capWithin(-1, 0).optional().describe('`-0.10` or `-10%`.'),
    reference: shortText
      .optional()
      .describe('Of the new review. Default: IMPACT-COMPANY-REVISION.'),
  });
export type ImpactFields = z.infer<typeof impactFields>;
