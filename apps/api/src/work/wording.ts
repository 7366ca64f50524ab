import type { Adoption } from '#companies';
import { decimalText, displaySelection } from '#figures';
import type { Override, Review } from '#review';
import type { Naming } from '../reviews/index.js';

/** How each item names its review. */
export function aboutReview({ id, details }: Review): {
  review: string;
  reference: string;
  state: string;
} {
  return { review: id, reference: details.reference, state: details.state };
}

/** What an override selects, with every digit. */
export function selectedText({ proposal }: Override): string {
  const { value, places, unit, numberFormat } = proposal;
  if (value === null) return 'the formula';
  return displaySelection(decimalText(value, places), unit, numberFormat);
}

/** The name of an override's figure, or its label if the program is not loaded. */
export async function nameOf(naming: Naming, review: Review, override: Override): Promise<string> {
  const { figure, label } = override.proposal;
  const names = await naming.figures(review, new Set([figure]));
  return names.get(figure)?.name ?? label;
}

export function adoptionTitle({ terms }: Adoption): string {
  const { company, decision, reference, effectiveDate } = terms;
  return `${company} to ${decision} ${reference}${effectiveDate ? ` from ${effectiveDate}` : ''}`;
}
