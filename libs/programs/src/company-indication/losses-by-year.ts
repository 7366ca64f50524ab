import { refuse, type Inputs } from '#figures';
import { basisOf, yearEndMonthOf } from './experience-years.js';
import { firstMonthOf, LOSSES, trianglesOf, type Origin, type Triangle } from './triangles.js';

const YEAR_END = 'experience/year-end-month';
const MOST_NAMED = 5;
/** In months, longest first. */
const SHORT_ORIGINS = [6, 3, 1];

/** A month's English name. January is 1. */
export const monthName = (month: number): string =>
  new Date(Date.UTC(2000, month - 1)).toLocaleString('en-US', { month: 'long', timeZone: 'UTC' });

/** The triangle that the indication uses. Its absence is refused. */
export function lossesOf(inputs: Inputs): Triangle {
  const triangles = trianglesOf(inputs);
  const losses = triangles.get(LOSSES);
  if (losses) return losses;
  const names = [...triangles.keys()];
  const listed = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), '…'] : names;
  return refuse(
    `The indication uses the triangle named ${LOSSES}, but the table triangles has only ${listed.join(', ')}. ` +
      `Name the one that goes with premiums ${LOSSES}, or load it alone`,
  );
}

/** How the ends of yearly origins disagree with the experience years, if they do. */
export function yearEndConflict(inputs: Inputs, { traits }: Triangle): string | undefined {
  const ofOrigins = traits?.yearEndMonth;
  const ofExperience = yearEndMonthOf(inputs);
  if (ofOrigins === undefined || ofOrigins === ofExperience) return undefined;
  if (ofOrigins === 'unstated') {
    if (inputs.optionalAssumption(YEAR_END)) return undefined;
    return (
      `The origins of ${LOSSES} are fiscal years whose labels do not say when they end. ` +
      `Set the assumption ${YEAR_END} to the month in which they do, such as 6 for June`
    );
  }
  return (
    `The origins of ${LOSSES} end in ${monthName(ofOrigins)}, but the experience years in ${monthName(ofExperience)}. ` +
    `If premiums are for the same twelve months as the origins, set the assumption ${YEAR_END} to ${ofOrigins}`
  );
}

/**
 * The length in months of origins that are named by their first month, if they are half-years,
 * quarters or months.
 */
function shortOriginLength({ origins }: Triangle): number | undefined {
  const starts = origins.flatMap((origin) => firstMonthOf(origin) ?? []);
  const isSpacedBy = (months: number): boolean =>
    starts.every((start) => (start - (starts[0] ?? 0)) % months === 0);
  if (starts.length < origins.length || isSpacedBy(12)) return undefined;
  return SHORT_ORIGINS.find(isSpacedBy);
}

/**
 * The origins that make up an experience year: one, or its half-years, quarters or months. Any that
 * lack are refused.
 */
export function originsOfYear(inputs: Inputs, losses: Triangle, year: number): Origin[] {
  const length = shortOriginLength(losses);
  if (length !== undefined) return shortOriginsOfYear(inputs, losses, year, length);
  const { origins } = losses;
  const origin = origins.find(({ name }) => name === String(year));
  if (origin) return [origin];
  const range = `Its origins run from ${origins[0]?.name} to ${origins.at(-1)?.name}`;
  return refuse(
    `The triangle ${LOSSES} has no ${basisOf(inputs)} year ${year}, which premiums has. ${range}`,
  );
}

function shortOriginsOfYear(
  inputs: Inputs,
  { origins }: Triangle,
  year: number,
  length: number,
): Origin[] {
  const endMonth = yearEndMonthOf(inputs);
  const yearStart = (year - 1) * 12 + endMonth;
  const byStart = new Map(origins.map((origin) => [firstMonthOf(origin) ?? NaN, origin]));
  if ([...byStart.keys()].some((start) => (start - yearStart) % length !== 0)) {
    refuse(
      `The ${length}-month origins of ${LOSSES} do not add up to years that end in ${monthName(endMonth)}. ` +
        `Set the assumption ${YEAR_END} to a month in which an origin ends`,
    );
  }
  const starts = Array.from({ length: 12 / length }, (_, index) => yearStart + index * length);
  return starts.map((start) => byStart.get(start) ?? refuseMissingPart(year, start, length));
}

function refuseMissingPart(year: number, start: number, length: number): never {
  const from = `${monthName((start % 12) + 1)} ${Math.floor(start / 12)}`;
  return refuse(
    `The year ${year} of premiums needs the ${length}-month origin from ${from}, which ${LOSSES} lacks`,
  );
}
