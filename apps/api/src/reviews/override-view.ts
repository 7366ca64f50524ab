import { z } from 'zod';
import {
  effectShape,
  figureNameShape,
  needsAnotherLook,
  numberFormatShape,
  OVERRIDE_STATUSES,
  stampShape,
  unitShape,
  type Override,
} from '#review';

const assessed = stampShape.extend({ formulaValue: z.string(), effect: effectShape });

export const overrideShape = z
  .object({
    id: z.string(),
    status: z.enum(OVERRIDE_STATUSES),
    figure: z.string(),
    figureName: figureNameShape,
    formerFigures: z
      .array(z.string())
      .readonly()
      .optional()
      .describe('The keys that its cell had in earlier versions of a workbook.'),
    label: z.string(),
    unit: unitShape,
    numberFormat: numberFormatShape,
    places: z.int(),
    value: z.number().nullable().describe('The selected value; null for a removal.'),
    formulaValue: z.string().describe('For an approved override, what the formula gives now.'),
    rationale: z.string(),
    responsibleParty: z.string(),
    replaces: z.string().nullable(),
    set: z
      .object({ id: z.string(), size: z.int() })
      .optional()
      .describe('The set that it is decided with. Each effect here is then that of the whole set.'),
    lapsedFromSet: z
      .array(z.string())
      .readonly()
      .optional()
      .describe('The figures of those that were approved with it, and have lapsed since.'),
    needsAnotherLook: z
      .boolean()
      .describe('Since the approval, the formula value has moved or part of its set has lapsed.'),
    proposal: assessed,
    approval: assessed.extend({ reason: z.string().nullable() }).nullable(),
    ending: stampShape.extend({ reason: z.string() }).nullable(),
  })
  .meta({ id: 'Override' });
export type OverrideView = z.infer<typeof overrideShape>;

export function overrideView(override: Override): OverrideView {
  const { formulaValue, effect, ...proposal } = override.proposal;
  return {
    ...proposal,
    status: override.status,
    formerFigures: override.formerFigures,
    lapsedFromSet: override.lapsedFromSet,
    formulaValue: override.formulaValue,
    needsAnotherLook: needsAnotherLook(override),
    proposal: { ...override.proposed, formulaValue, effect },
    approval: override.approval ?? null,
    ending: override.ending ?? null,
  };
}
