import { LINK_AVERAGES, type LinkedCells } from '#actuarial';
import {
  Cell,
  clearNoise,
  Figure,
  Operation,
  Term,
  type Expression,
  type FilledSheet,
} from '#figures';

type Kind = keyof typeof LINK_AVERAGES;

/** An average as a function of the links that are left out. Undefined if too few remain. */
export interface Restatable {
  /** Those that it counts, or would count if others were left out. */
  readonly links: readonly Figure[];
  without(leftOut: ReadonlySet<string>): number | undefined;
}

const OF_LATEST = /^(?<triangle>.+)\/average\/(?<kind>[^/]+)\/(?<latest>\d+|all)\/(?<age>\d+)$/;
const PLAIN_MEAN = /\/mean\/\d+$/;

/**
 * How to work an average out again without some of `links`, which are those of its age. Undefined
 * unless that gives the formula's own value with nothing left out, so an average of a kind that is
 * not known here is never guessed at.
 */
export function restatable(
  sheet: FilledSheet,
  average: Figure,
  links: readonly Figure[],
): Restatable | undefined {
  const found = OF_LATEST.test(average.key)
    ? ofLatestPairs(sheet, average, links)
    : ofOwnWindow(average, links);
  const whole = found?.without(new Set());
  const isFaithful = whole !== undefined && clearNoise(whole) === clearNoise(average.formula.value);
  return isFaithful ? found : undefined;
}

/** As the table `excluded-links` has it: the window reaches back for a link that is left out. */
function ofLatestPairs(
  sheet: FilledSheet,
  average: Figure,
  links: readonly Figure[],
): Restatable | undefined {
  const { triangle, kind = '', latest, age } = OF_LATEST.exec(average.key)?.groups ?? {};
  const ofAll = sheet.find(`${triangle}/average/volume/all/${age}`);
  if (!ofAll || !Object.hasOwn(LINK_AVERAGES, kind)) return undefined;
  const pairs = pairsOf(ofAll, links);
  return {
    links: links.filter((link) => pairs.some((pair) => pair.link === link)),
    without(leftOut) {
      const kept = pairs.filter(({ link }) => !isAmong(link, leftOut));
      const window = latest === 'all' ? kept : kept.slice(-Number(latest));
      return LINK_AVERAGES[kind as Kind](window)?.value;
    },
  };
}

/** The pairs that count, oldest first, as the volume-weighted average of them all names them. */
function pairsOf(ofAll: Figure, links: readonly Figure[]): LinkedCells[] {
  const [developed = [], bases = []] = argumentsIn(ofAll.formula).map(cellsSummedBy);
  const linkFrom = new Map(links.map((link) => [argumentsIn(link.formula)[1], link]));
  return bases.flatMap((from, index) => {
    const to = developed[index];
    return to ? [{ from, to, link: linkFrom.get(from) }] : [];
  });
}

/** The window stays where it is, with any values that fill it, and what remains is averaged. */
function ofOwnWindow(average: Figure, links: readonly Figure[]): Restatable {
  const window = windowOf(average.formula);
  const kind = PLAIN_MEAN.test(average.key) ? 'simple' : 'medial';
  return {
    links: links.filter((link) => window.some(({ key }) => key === link.key)),
    without(leftOut) {
      const kept = window.filter((link) => !isAmong(link, leftOut));
      // Neither kind looks at the amounts.
      return LINK_AVERAGES[kind](kept.map((link) => ({ from: link, to: link, link })))?.value;
    },
  };
}

/** The figures that a formula sums or takes the mean of, each as often as it counts. */
function windowOf(formula: Expression): Figure[] {
  if (formula instanceof Figure) return [formula];
  if (formula instanceof Term) return windowOf(formula.body);
  if (!(formula instanceof Operation)) return [];
  const { operator, args } = formula;
  if (operator === 'sum' || operator === 'mean') return args.filter((arg) => arg instanceof Figure);
  return args[0] ? windowOf(args[0]) : [];
}

function cellsSummedBy(total: Expression): readonly Expression[] {
  return total instanceof Cell ? [total] : argumentsIn(total);
}

function argumentsIn(formula: Expression): readonly Expression[] {
  return formula instanceof Operation ? formula.args : [];
}

function isAmong(link: Expression | undefined, keys: ReadonlySet<string>): boolean {
  return link instanceof Figure && keys.has(link.key);
}
