import { z } from 'zod';
import type { Actor } from '#proofs';
import { actorShape, stampShape, type Stamp } from '#review';
import { decimalDifference } from './decimal-difference.js';

/** What was done in a link's source, or further back, that a refresh took in. */
export const sourceChangeShape = stampShape
  .extend({ review: z.string(), reference: z.string(), change: z.string(), reason: z.string() })
  .meta({ id: 'SourceChange' });
export type SourceChange = z.infer<typeof sourceChangeShape>;

/** One change, and how far it moved a figure. */
export const stepShape = stampShape
  .extend({
    change: z.string().describe('What changed.'),
    changeName: z.string().optional().describe('For an override: the same with its name and unit.'),
    reason: z.string(),
    proposer: actorShape.nullable().describe('For an override; `actor` is then its approver.'),
    before: z.string().nullable(),
    after: z.string().nullable(),
    effect: z.number().describe('after − before.'),
    effectShown: z.string().describe('The same as decimal text. These add up exactly.'),
    inSource: z
      .array(sourceChangeShape)
      .optional()
      .describe("For a link's refresh: who changed the source, and why. Not for regulators."),
  })
  .meta({ id: 'Step' });
export type Step = z.infer<typeof stepShape>;

/** A change to a review's inputs: who made it, when and why. */
export interface Cause extends Stamp {
  readonly change: string;
  readonly reason: string;
  readonly proposer: Actor | null;
  readonly inSource?: SourceChange[];
}

/** A figure's value after a change. Null if the figure did not then exist. */
export interface Stage {
  readonly cause: Cause;
  readonly shown: string | null;
}

/** Steps from a first value through each stage. Their effects add up to the whole difference. */
export function stepsThrough(first: string | null, stages: readonly Stage[]): Step[] {
  const steps: Step[] = [];
  let before = first;
  for (const { cause, shown: after } of stages) {
    const effectShown = decimalDifference(before, after);
    steps.push({ ...cause, before, after, effect: Number(effectShown), effectShown });
    before = after;
  }
  return steps;
}
