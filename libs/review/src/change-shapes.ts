import { z } from 'zod';
import { movementShape } from './shapes.js';

// What a load records of how a table differs from the version that it replaces.

export const dataChangeShape = z
  .object({
    kind: z
      .string()
      .describe(
        'For a workbook: typed-over, formula, input, name, inserted, deleted, moved, sheet or setting.',
      ),
    place: z.string().describe('In the new version or, for what is gone, in the old one.'),
    before: z.string().nullable(),
    after: z.string().nullable(),
    description: z.string().describe('The whole change in words.'),
    figure: z.string().optional().describe('Where it is about one figure of the new version.'),
    label: z.string().optional().describe("That figure's."),
  })
  .meta({ id: 'DataChange' });

export const changeStepShape = z
  .object({
    change: z.string().describe('One change, or several that are taken together.'),
    before: z.string(),
    after: z.string(),
    effect: z.number().describe('after − before.'),
    effectShown: z.string().describe('The same as decimal text. These add up exactly.'),
  })
  .meta({ id: 'ChangeStep' });
export type ChangeStep = z.infer<typeof changeStepShape>;

export const versionChangesShape = z
  .object({
    table: z.string(),
    count: z.int(),
    counts: z.record(z.string(), z.int()).describe('By kind.'),
    items: z.array(dataChangeShape).describe('The first 200. A comparison lists all.'),
    headline: z
      .array(movementShape)
      .describe('Each figure under its new key, beside the value that it had under its old one.'),
    steps: z.array(changeStepShape).describe("The main headline's move, split among the changes."),
  })
  .describe('How a table differs from the version that it replaces.')
  .meta({ id: 'VersionChanges' });
export type VersionChanges = z.infer<typeof versionChangesShape>;

export const overrideMoveShape = z
  .object({ id: z.string(), from: z.string(), to: z.string() })
  .describe("An override whose figure has another key in a table's next version.")
  .meta({ id: 'OverrideMove' });
export type OverrideMove = z.infer<typeof overrideMoveShape>;
