import { z } from 'zod';
import { hasNumber, Refusal, shortText } from '#review';
import { isStaff, type User } from '../platform/caller.js';
import type { Supposition } from './company-uptake.js';
import type { Revision } from './revisions.js';

const revisionName = shortText.optional();

export const supposingQuery = z.object({
  adopting: revisionName.describe(
    "With `company`: as if this revision applied on the day. Its review's id, or either of its numbers.",
  ),
  declining: revisionName.describe('With `company`: as if this revision never applied.'),
});
export type Supposing = z.infer<typeof supposingQuery>;

interface Asked extends Supposing {
  readonly company?: string | undefined;
  readonly on: string;
}

/**
 * What a look-up asks to have supposed, if anything.
 *
 * @param revisionsOf Gives those of the look-up's program and state.
 */
export async function suppositionOf(
  user: User,
  { adopting, declining, company, on }: Asked,
  revisionsOf: () => Promise<readonly Revision[]>,
): Promise<Supposition | undefined> {
  const name = adopting ?? declining;
  if (name === undefined) return undefined;
  const field = adopting === undefined ? 'declining' : 'adopting';
  if (!isStaff(user)) throw new Refusal('forbidden', `${field}: only staff may suppose a decision`);
  if (company === undefined) throw new Refusal('invalid', `${field}: needs a company`);
  if (adopting && declining) throw new Refusal('invalid', 'adopting: cannot go with declining');

  const [revision, ...others] = revisionsNamed(name, await revisionsOf());
  if (!revision || others.length > 0) {
    const fault = revision ? 'fits more than one' : 'is no';
    const message = `${field}: ${JSON.stringify(name)} ${fault} revision of this program and state`;
    throw new Refusal('invalid', message);
  }
  return { revision, from: adopting === undefined ? null : on };
}

/** A review's id means its own rates, or else its baseline. */
function revisionsNamed(name: string, revisions: readonly Revision[]): Revision[] {
  const ofReview = revisions.filter(({ review }) => review === name);
  const own = ofReview.filter(({ isBaseline }) => !isBaseline);
  if (ofReview.length > 0) return own.length > 0 ? own : ofReview;
  return revisions.filter(({ reference, circularNumber }) =>
    hasNumber({ reference, circularNumber: circularNumber ?? undefined }, name),
  );
}
