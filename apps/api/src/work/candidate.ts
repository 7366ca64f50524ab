import { Refusal, type Stamp } from '#review';
import type { Waiting } from './work-shapes.js';

/** Something that waits. Its effect is worked out only if it is to be listed. */
export interface Candidate {
  readonly proposed: Stamp;
  readonly describe: () => Promise<Waiting>;
}

/** The fields that only some kinds fill in. */
export const BLANK = {
  review: null,
  company: null,
  selections: [],
  effect: null,
  moved: false,
  consequences: [],
  effectiveDate: null,
  obstacle: null,
} satisfies Partial<Waiting>;

/** The message with which the rules refuse something, or null if they do not. */
export async function refusalOf(attempt: () => unknown): Promise<string | null> {
  try {
    await attempt();
    return null;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}
