import { hasNumber, Refusal } from '#review';
import type { Supposition } from './company-uptake.js';
import type { Revision } from './revisions.js';

interface Asked {
  readonly adopting?: string | undefined;
  readonly declining?: string | undefined;
  readonly company?: string | undefined;
  readonly on: string;
}

/**
 * What a look-up asks to have supposed, if anything.
 *
 * @param revisionsOf Gives those of the look-up's program and state.
 */
export async function suppositionOf(
  { adopting, declining, company, on }: Asked,
  revisionsOf: () => Promise<readonly Revision[]>,
): Promise<Supposition | undefined> {
  const name = adopting ?? declining;
  if (name === undefined) return undefined;
  const field = adopting === undefined ? 'declining' : 'adopting';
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
