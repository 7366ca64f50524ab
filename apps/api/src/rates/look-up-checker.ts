import type { z } from 'zod';
import { Refusal } from '#review';
import { invalidFields } from '../platform/http/problems.js';
import { lookUpShape, type RateLookUp } from './look-up-shapes.js';

const FIELDS: [string, z.ZodType][] = Object.entries(lookUpShape.shape);

/** Holds look-ups to their schema. They repeat their codes, so each value is checked only once. */
export class LookUpChecker {
  private readonly fields = FIELDS.map(([name, shape]) => ({ name, shape, good: new Set() }));

  /** The look-up, or why it is none. */
  check(given: unknown): RateLookUp | Refusal {
    if (this.isGood(given)) return given;
    const { data, error } = lookUpShape.safeParse(given);
    return error ? new Refusal('malformed', invalidFields(error.issues).message) : data;
  }

  private isGood(given: unknown): given is RateLookUp {
    if (typeof given !== 'object' || given === null) return false;
    let present = 0;
    for (const { name, shape, good } of this.fields) {
      const value = (given as Record<string, unknown>)[name];
      if (value !== undefined) present += 1;
      if (good.has(value)) continue;
      if (!shape.safeParse(value).success) return false;
      good.add(value);
    }
    return present === Object.keys(given).length;
  }
}
