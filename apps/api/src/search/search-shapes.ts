import { z } from 'zod';
import { FILING_STATUSES, numberFormatShape, shortText, unitShape } from '#review';
import { asOfQuery } from '../platform/as-of.js';
import type { User } from '../platform/caller.js';
import type { View } from '../platform/moments.js';
import { searchText, wordsOf } from '../platform/words.js';

const USUAL_HITS = 5;
const MOST_HITS = 100;

export const searchQuery = asOfQuery.extend({
  text: searchText
    .refine((text) => wordsOf(text).length > 0, 'must have a word to look for')
    .describe('Words or parts of words, in any order.'),
  review: shortText
    .optional()
    .describe("Look for figures in this review alone, by the review's id."),
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .max(MOST_HITS)
    .default(USUAL_HITS)
    .describe('Of each kind.'),
});
export type SearchQuery = z.infer<typeof searchQuery>;

/** What each kind is searched with. */
export interface Asked {
  readonly user: User;
  readonly view: View;
  readonly words: readonly string[];
  readonly limit: number;
}

const reviewHit = z.object({
  id: z.string(),
  reference: z.string(),
  title: z.string(),
  state: z.string(),
  status: z.enum(FILING_STATUSES),
});

const figureHit = z.object({
  review: z.string(),
  reference: z.string(),
  figure: z.string(),
  figureName: z.string(),
  shown: z.string(),
  unit: unitShape,
  numberFormat: numberFormatShape,
});
export type FigureHit = z.infer<typeof figureHit>;

const classHit = z.object({
  code: z.string(),
  name: z.string().optional(),
  state: z.string(),
  program: z.string(),
  title: z.string(),
  company: z.string().nullable(),
});
export type ClassHit = z.infer<typeof classHit>;

const personHit = z.object({ id: z.string(), name: z.string() });
export type PersonHit = z.infer<typeof personHit>;

export const foundShape = z
  .object({
    position: z.int(),
    reviews: z.array(reviewHit),
    figures: z.array(figureHit),
    classes: z.array(classHit),
    people: z.array(personHit),
    unsearched: z.int().describe('How many reviews were not looked through for figures.'),
  })
  .meta({ id: 'Found' });
export type Found = z.infer<typeof foundShape>;
