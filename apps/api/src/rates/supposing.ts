import { z } from 'zod';
import { Refusal, shortText } from '#review';
import { isStaff, type User } from '../platform/caller.js';

const revisionName = shortText.optional();

export const supposingQuery = z.object({
  adopting: revisionName.describe(
    "With `company`: as if this revision applied on the day. Its review's id, or either of its numbers.",
  ),
  declining: revisionName.describe('With `company`: as if this revision never applied.'),
});
export type Supposing = z.infer<typeof supposingQuery>;

export function requireMaySuppose(user: User, { adopting, declining }: Supposing): void {
  if (isStaff(user) || (adopting ?? declining) === undefined) return;
  const field = adopting === undefined ? 'declining' : 'adopting';
  throw new Refusal('forbidden', `${field}: only staff may suppose a decision`);
}
