import { z } from 'zod';
import { figureNameShape, FILING_STATUSES, headlineShape, movementShape } from '#review';

const certaintyShape = z
  .enum(['does', 'may'])
  .describe(
    '`does`: formulas lead back to it. `may`: a method looked at it to choose its formulas.',
  );

const stepShape = z.object({
  kind: z.enum(['own', 'link', 'next-review']),
  table: z.string().nullable().describe('The table that holds it here. Null for a figure.'),
  review: z.string().describe('The review that it was taken from.'),
  position: z.int().describe('The position at which that review was read.'),
});
export type Step = z.infer<typeof stepShape>;

const useShape = z.object({
  company: z.string().nullable().describe('Null for the rates that name no company.'),
  from: z.string(),
  until: z.string().nullable().describe('The day on which other rates take over.'),
  rates: z.int(),
  certainty: certaintyShape,
  inForce: z.boolean(),
});
export type RateUse = z.infer<typeof useShape>;

const correctionShape = z.object({
  headline: z.array(movementShape),
  problem: z.string().nullable().describe('Why it would not compute. The headline is then empty.'),
  leftOut: z
    .array(z.string())
    .describe('Tables that `next-review` rewrote, here or on the way. They stay uncorrected.'),
});
export type Correction = z.infer<typeof correctionShape>;

const versionShape = z
  .object({
    kind: z.enum(['current', 'filed', 'received', 'baseline']),
    version: z.int().nullable(),
    position: z.int().describe('The position at which the review stood so.'),
    since: z.int().describe('The position from which it stood on the subject without a break.'),
    sinceTime: z.string(),
    through: z.array(stepShape),
    figures: z.object({ does: z.int(), may: z.int() }).describe('How many stand on the subject.'),
    headline: z.array(headlineShape.extend({ certainty: certaintyShape.nullable() })),
    rates: z.array(useShape).describe('Who uses, used or will use its rates that stand on it.'),
    correction: correctionShape.optional().describe('Only for a corrected file.'),
  })
  .meta({ id: 'DependentVersion' });
export type DependentVersion = z.infer<typeof versionShape>;

const dependentShape = z
  .object({
    review: z.string(),
    reference: z.string(),
    state: z.string(),
    program: z.string(),
    status: z.enum(FILING_STATUSES),
    inForce: z.boolean().describe('Whether a rate that stands on the subject applies on the day.'),
    companies: z.array(z.string()).describe('Those that use such a rate on the day.'),
    since: z.int().describe('The earliest of its versions.'),
    sinceTime: z.string(),
    versions: z.array(versionShape).describe('Only those that stand on the subject.'),
  })
  .meta({ id: 'Dependent' });
export type Dependent = z.infer<typeof dependentShape>;

export const dependentsShape = z
  .object({
    position: z.int(),
    on: z.string().describe('The day for which `inForce` holds.'),
    own: dependentShape.nullable().describe('The review that was asked about.'),
    items: z.array(dependentShape).describe('The other reviews.'),
    warnings: z.array(z.string()).optional().describe('From reading a corrected file.'),
  })
  .meta({ id: 'Dependents' });
export type Dependents = z.infer<typeof dependentsShape>;

export const dependentFigureShape = z.object({
  figure: z.string(),
  figureName: figureNameShape,
  certainty: certaintyShape,
});
export type DependentFigure = z.infer<typeof dependentFigureShape>;
