import { z } from 'zod';
import { day, shortText, stateCode } from '#review';

export const MOST_LOOK_UPS = 10_000;
/** Some 400 for each look-up, which leaves room for indented JSON. */
export const MOST_LOOK_UP_BYTES = 4 * 1024 * 1024;

const code = shortText.optional();

export const lookUpShape = z.strictObject({
  state: stateCode,
  program: shortText,
  coverage: code,
  territory: code,
  class: code,
  top: code.describe('The type of package policy.'),
  on: day.optional().describe('The day a policy is written. Default: today, in UTC.'),
  company: code,
});
export type RateLookUp = z.infer<typeof lookUpShape>;

/** Documented as a look-up, but checked later, so that a bad one does not fail the rest. */
const uncheckedLookUp = z.unknown().meta(z.toJSONSchema(lookUpShape, { target: 'openapi-3.0' }));

export const lookUpsBody = z.strictObject({
  lookUps: z.array(uncheckedLookUp).describe(`At most ${MOST_LOOK_UPS}.`),
});
export type LookUpsBody = z.infer<typeof lookUpsBody>;

const factor = z.number().nullable();

const pricedShape = z.object({
  outcome: z.enum(['rated', 'incomplete']).describe('`incomplete` if it `lacks` a factor.'),
  value: factor.describe('Loss cost × multiplier × PMF, unrounded. Null if incomplete.'),
  lacks: z.array(z.string()).optional(),
  lossCost: z.number(),
  reference: z.string().describe("Of the loss cost's filing."),
  multiplier: factor,
  multiplierReference: z.string().optional(),
  pmf: factor,
  pmfReference: z.string().optional(),
  expenseConstant: factor,
  advisoryLossCost: factor.optional().describe('With `company`.'),
  statisticalMultiplier: factor.optional().describe('With `company`.'),
});

export const lookedUpShape = z
  .discriminatedUnion('outcome', [
    pricedShape,
    z.object({ outcome: z.literal('judgment-rated'), shown: z.string(), reference: z.string() }),
    z.object({ outcome: z.literal('not-found') }),
    z.object({
      outcome: z.literal('refused'),
      status: z.int().describe('As a single look-up would have; 422 if several rates fit.'),
      detail: z.string(),
    }),
  ])
  .meta({ id: 'LookedUp' });
export type LookedUp = z.infer<typeof lookedUpShape>;

export const lookUpsAnswer = z.object({
  position: z.int().describe('Every item shows this position.'),
  items: z.array(lookedUpShape).describe('One for each look-up, in their order.'),
});
export type LookUpsAnswer = z.infer<typeof lookUpsAnswer>;
