import { z } from 'zod';
import { SECTIONS } from './report-parts.js';
import { stampShape } from './shapes.js';

export const sectionName = z.enum(SECTIONS, { error: `must be one of ${SECTIONS.join(', ')}` });

export const passageShape = z
  .object({
    section: sectionName,
    text: z.string().nullable().describe('Plain text. Null if this took the text away.'),
    reason: z.string().nullable(),
    written: stampShape,
  })
  .meta({ id: 'Passage' });

/** A section's text, as someone once wrote it. */
export type Passage = z.infer<typeof passageShape>;

export const signOffShape = z
  .object({
    credentials: z.string(),
    acknowledgment: z.string().describe("Of the signer's qualifications."),
    statement: z.string().nullable(),
    indication: z.int().describe('The position of the indication that was signed.'),
    figuresDigest: z.string(),
    signed: stampShape,
    lapsed: stampShape.nullable().describe('The first indication since then with other figures.'),
  })
  .meta({ id: 'SignOff' });

/** The responsible actuary's name under one indication. */
export type SignOff = z.infer<typeof signOffShape>;
