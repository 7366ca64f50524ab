import { z } from 'zod';
import { day, Refusal, shortText, stateCode } from '#review';

const code = shortText.optional();

/** Which rates in force a link takes, as for `GET /rates`. */
export const ratesQueryShape = z.strictObject({
  state: stateCode,
  program: code.describe('Needed for what is charged. PMFs belong to no one program.'),
  on: day.describe('The day a policy is written.'),
  company: code,
  coverage: code,
  territory: code,
  class: code,
  top: code.describe('The type of package policy.'),
  reference: code.describe('Only the values of this filing or circular, by either number.'),
  adopting: code.describe('With `company`: as if this revision applied on the day.'),
  declining: code.describe('With `company`: as if this revision never applied.'),
});
export type RatesQuery = z.infer<typeof ratesQueryShape>;

/** Refuses a field that is missing or unknown, since a misspelt one would find other rates. */
export function ratesQueryOf(recorded: Readonly<Record<string, string>>): RatesQuery {
  const parsed = ratesQueryShape.safeParse(recorded);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(
    ({ path, message }) => `${['rates', ...path].join('.')}: ${message}`,
  );
  throw new Refusal('invalid', faults.join('; '));
}
