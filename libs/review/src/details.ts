import {
  OPTIONAL_DETAILS,
  type CoverChanges,
  type OptionalDetails,
  type ReviewDetails,
} from './fields.js';
import { COVER_DETAILS } from './report-parts.js';

/** The details alone, out of something that holds more. Those not given stay absent. */
export function detailsIn(holder: ReviewDetails): ReviewDetails {
  const { program, state, reference, title, effectiveDate } = holder;
  const given = OPTIONAL_DETAILS.filter((field) => holder[field] !== undefined);
  const optional: OptionalDetails = Object.fromEntries(
    given.map((field) => [field, holder[field]]),
  );
  return { program, state, reference, title, effectiveDate, ...optional };
}

/** A copy of whatever holds a review's details, after changes to its cover. */
export function withCover<Holder extends OptionalDetails>(
  holder: Holder,
  changes: CoverChanges,
): Holder {
  const changed = { ...holder };
  for (const field of COVER_DETAILS) {
    const value = changes[field];
    if (value === null) Reflect.deleteProperty(changed, field);
    else if (value !== undefined) changed[field] = value;
  }
  return changed;
}

/** Whether this is the review's filing reference or its circular's number. */
export function hasNumber(
  { reference, circularNumber }: Pick<ReviewDetails, 'reference' | 'circularNumber'>,
  number: string,
): boolean {
  return number === reference || number === circularNumber;
}
