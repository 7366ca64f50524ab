import { directInputs, Figure, groupBy, type FilledSheet } from '#figures';
import { restatable } from './without-links.js';

/** A figure that is selected from others: a link ratio at one age, or a trend. */
export interface Choice {
  /** What is overridden. */
  readonly target: Figure;
  /** The averages or fits that can be selected. */
  readonly options: readonly Figure[];
  /** The one that the method takes. */
  readonly standard: Figure | undefined;
  /** Every link of its age. */
  readonly links: readonly Figure[];
}

const LINK = /^(development\/[^/]+)\/link\/[^/]+(\/\d+)$/;
const AVERAGE = /^(development\/[^/]+)\/(?:mean|average|average\/[^/]+\/[^/]+)(\/\d+)$/;
const FIT = /^(trend\/[^/]+)\/fit\/[^/]+$/;

/**
 * What can be selected in a sheet, found by the keys that programs share. Where a method has one
 * average of an age, which it may go on to blend, that is overridden. Otherwise the selection is.
 */
export function choicesIn(sheet: FilledSheet): Choice[] {
  const figures = [...sheet.figures.values()].filter(({ key }) =>
    /^(development|trend)\//.test(key),
  );
  const bySelection = (pattern: RegExp): Map<string, Figure[]> =>
    groupBy(
      figures.filter(({ key }) => pattern.test(key)),
      ({ key }) => key.replace(pattern, pattern === FIT ? '$1/selected' : '$1/selected$2'),
    );
  const links = bySelection(LINK);
  return [...bySelection(AVERAGE), ...bySelection(FIT)].flatMap(([selected, options]) => {
    const onlyAverage = sheet.find(selected.replace('/selected/', '/average/'));
    const target = onlyAverage ?? sheet.find(selected);
    if (!target) return [];
    const standard = standardOf(target, options);
    return [{ target, options, standard, links: links.get(selected) ?? [] }];
  });
}

function standardOf(target: Figure, options: readonly Figure[]): Figure | undefined {
  if (options.includes(target)) return target;
  const [first, ...others] = directInputs(target.formula);
  if (!(first instanceof Figure) || others.length > 0) return undefined;
  return options.find(({ key }) => key === first.key);
}

/** The links of a choice that can be left out: those that one of its averages counts. */
export function countedLinks(sheet: FilledSheet, { options, links }: Choice): Figure[] {
  const counted = new Set(options.flatMap((each) => restatable(sheet, each, links)?.links ?? []));
  return links.filter((link) => counted.has(link));
}
