import { z } from 'zod';
import { stampShape } from '#review';

const sourceShape = z.object({
  review: z.string(),
  reference: z.string(),
  position: z.int().describe('As of which to read that review.'),
  table: z.string().optional(),
  figure: z.string().optional().describe('For one rate: the figure that was published.'),
});

export const factorsShape = z
  .array(sourceShape.extend({ kind: z.string(), shown: z.string() }))
  .describe('For a linked rate: the published numbers whose product it is. `file` is the extract.');

const hopShape = z
  .object({
    link: z.string(),
    table: z.string().describe('The table that the link feeds.'),
    linked: stampShape.describe('The event that made the link, or last refreshed it.'),
    reason: z.string(),
    extractDigest: z.string(),
    source: sourceShape
      .nullable()
      .describe('Null where the way ends at the extract, as it does for a regulator.'),
  })
  .meta({ id: 'LinkHop' });

export const viaShape = z
  .array(hopShape)
  .readonly()
  .describe("The links on the way, nearest first. File, row and load are then the last source's.");

/** One link on the way from a review's table to the first file. */
export type LinkHop = z.infer<typeof hopShape>;
