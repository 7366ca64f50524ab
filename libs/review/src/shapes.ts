import { z } from 'zod';
import {
  figureNameShape,
  namedMessageShape,
  findingChangesShape,
  identifiedFindingShape,
} from './findings/finding-shapes.js';

// Parts that events and answers have in common. A figure's value is recorded as the decimal text
// that is shown.

export const unitShape = z.enum([
  'factor',
  'ratio',
  'change',
  'share',
  'money',
  'rate',
  'count',
  'months',
  'number',
]);

export const numberFormatShape = z
  .string()
  .optional()
  .describe("For a workbook's cell: Excel's code for how people see it, such as `0.0%`.");

export const agreementShape = z
  .object({
    formulas: z.int().describe('The sum of the others.'),
    agreeing: z.int(),
    differing: z.int(),
    takenAsSaved: z.int(),
    unsaved: z.int().describe('Computed, with no saved value to compare.'),
  })
  .describe("How a workbook's formulas compare with the values that Excel saved.")
  .meta({ id: 'Agreement' });

export const actorShape = z.object({ id: z.string(), name: z.string() }).meta({ id: 'Actor' });

/** Who did something, and when. */
export const stampShape = z
  .object({ position: z.int(), recordedAt: z.string(), actor: actorShape })
  .meta({ id: 'Stamp' });
export type Stamp = z.infer<typeof stampShape>;

export const headlineShape = z
  .object({
    figure: z.string(),
    figureName: figureNameShape,
    label: z.string(),
    unit: unitShape,
    shown: z.string(),
    numberFormat: numberFormatShape,
  })
  .meta({ id: 'Headline' });
export type Headline = z.infer<typeof headlineShape>;

export const movementShape = z
  .object({
    figure: z.string(),
    figureName: figureNameShape,
    unit: unitShape,
    numberFormat: numberFormatShape,
    before: z.string().nullable(),
    after: z.string().nullable(),
  })
  .meta({ id: 'Movement' });
export type Movement = z.infer<typeof movementShape>;

export const effectShape = z
  .object({
    headline: z.array(movementShape),
    figuresChanged: z.int(),
    ratesChanged: z.int(),
    rates: z
      .array(movementShape)
      .describe('Published rates that move, largest change first. A record keeps ten.'),
    reachesRates: z.boolean().describe('Whether any published rate depends on the figure.'),
    note: z.string().nullable(),
    findings: findingChangesShape.optional().describe('Absent from the records of release 0.1.'),
  })
  .meta({ id: 'Effect' });
export type Effect = z.infer<typeof effectShape>;

export const warningShape = z
  .object({
    figure: z.string().optional(),
    figureName: figureNameShape,
    message: z.string(),
    namedMessage: namedMessageShape,
  })
  .meta({ id: 'Warning' });
export type Warning = z.infer<typeof warningShape>;

export const indicationShape = z.object({
  methodVersion: z.int(),
  inputsDigest: z.string(),
  figuresDigest: z.string(),
  figureCount: z.int(),
  headline: z.array(headlineShape),
  warnings: z.array(warningShape),
  /** The warnings, and what the checks found. Release 0.1 recorded neither this nor the version. */
  findings: z.array(identifiedFindingShape.omit({ id: true, source: true })).optional(),
  checksVersion: z.int().optional(),
  agreement: agreementShape.optional(),
  notes: z.array(z.string()).optional().describe('What the program has to say, for people.'),
});
export type Indication = z.infer<typeof indicationShape>;
