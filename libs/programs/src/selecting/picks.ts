import { decimalText, refuse, roundTo, type Figure, type FilledSheet } from '#figures';
import { choicesIn, countedLinks, type Choice } from './choices.js';
import { restatable } from './without-links.js';

/** What an actuary has clicked, by key. */
export interface Picks {
  /** Averages and fits. */
  readonly select: readonly string[];
  /** Links. */
  readonly without: readonly string[];
}

/** The override that some picks come to. */
export interface Picked {
  readonly figure: string;
  readonly value: number;
  /** The average or fit whose value it takes. */
  readonly from: string;
  readonly without: readonly string[];
  /** Each average of its age without those links, as shown. Null where too few remain. */
  readonly restated: Readonly<Record<string, string | null>>;
}

/** For a selection that is carried unrounded: enough to move no shown figure by much. */
const UNROUNDED_PLACES = 6;

/**
 * The overrides that picks come to, one for each age or trend. A link is left out of the average
 * that is picked at its age, or else of the method's own. Refuses what cannot be picked, two
 * averages of one age, and an average of which nothing remains.
 */
export function overridesFor(sheet: FilledSheet, { select, without }: Picks): Picked[] {
  if (select.length + without.length === 0) return [];
  const picked = choicesIn(sheet).flatMap((choice) => {
    const options = choice.options.filter(({ key }) => select.includes(key));
    const leftOut = choice.links.map(({ key }) => key).filter((key) => without.includes(key));
    if (options.length > 1) refuse(`Select only one of ${options.map(keyOf).join(' and ')}`);
    const isPicked = options.length + leftOut.length > 0;
    return isPicked ? [pick(sheet, choice, options[0], leftOut)] : [];
  });
  for (const key of select) {
    const isUsed = picked.some(({ from }) => from === key);
    if (!isUsed) refuse(`${key} is not an average or a fit that can be selected`);
  }
  for (const key of without) {
    const isUsed = picked.some((each) => each.without.includes(key));
    if (!isUsed) refuse(`${key} is not a link behind any selection`);
  }
  return picked;
}

function pick(
  sheet: FilledSheet,
  choice: Choice,
  option: Figure | undefined,
  without: readonly string[],
): Picked {
  const { target, options, standard, links } = choice;
  const from = option ?? standard ?? refuse(`Select an average for ${target.key}`);
  const { carriedRounded, places } = target.format;
  const rounded = (value: number): number =>
    roundTo(value, carriedRounded ? places : UNROUNDED_PLACES);
  const picked = { figure: target.key, from: from.key, without };
  if (without.length === 0) {
    const value = from === target ? from.formula.value : from.value;
    return { ...picked, value: rounded(value), restated: {} };
  }

  const counted = countedLinks(sheet, choice).map(keyOf);
  for (const key of without) {
    if (!counted.includes(key)) refuse(`No average counts ${key}, so it cannot be left out`);
  }
  const valueOf = (average: Figure): number | undefined =>
    restatable(sheet, average, links)?.without(new Set(without));
  const value = valueOf(from) ?? refuse(`Too few links remain for ${from.key}. Count one again`);
  const restated = options.map((each) => [each.key, shownAs(each, valueOf(each))] as const);
  return { ...picked, value: rounded(value), restated: Object.fromEntries(restated) };
}

function shownAs({ format }: Figure, value: number | undefined): string | null {
  return value === undefined ? null : decimalText(roundTo(value, format.places), format.places);
}

function keyOf({ key }: Figure): string {
  return key;
}
