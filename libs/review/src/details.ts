import { OPTIONAL_DETAILS, type OptionalDetails, type ReviewDetails } from './fields.js';

/** The details alone, out of something that holds more. Those not given stay absent. */
export function detailsIn(holder: ReviewDetails): ReviewDetails {
  const { program, state, reference, title, effectiveDate } = holder;
  const given = OPTIONAL_DETAILS.filter((field) => holder[field] !== undefined);
  const optional: OptionalDetails = Object.fromEntries(
    given.map((field) => [field, holder[field]]),
  );
  return { program, state, reference, title, effectiveDate, ...optional };
}

/** Whether this is the review's filing reference or its circular's number. */
export function hasNumber(
  { reference, circularNumber }: Pick<ReviewDetails, 'reference' | 'circularNumber'>,
  number: string,
): boolean {
  return number === reference || number === circularNumber;
}
