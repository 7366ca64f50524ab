import { decimalText, displayValue, groupBy, roundTo, type Figure } from '#figures';
import { namesOf, type Calculation, type Names, type Rate } from '#programs';
import {
  cellOf,
  heading,
  labelColumn,
  numberColumn,
  paragraph,
  section,
  type Block,
  type Table,
} from '../document.js';
import { changeHistogram, type RateChange } from './change-histogram.js';
import { presentOf } from './manual-entries.js';
import {
  byCode,
  inPanels,
  kindWords,
  partWithKind,
  ROWS_PER_PAGE,
  withSeparators,
} from './rate-tables.js';
import type { Subject } from './subject.js';

/** The values of a rate's cap flag. */
const AT_CAP = { upper: 1, lower: -1 };
const CHANGE_PLACES = 3;
/** For rows that have only a code before their numbers. */
const PANELS = 3;

/** A rate that replaces one in force. */
interface Revision extends RateChange {
  readonly rate: Rate;
  readonly present: number;
  readonly proposed: Figure;
  readonly capFlag: number;
}

/** A histogram of the changes, and present and proposed rates. Nothing if no rate is in force. */
export function rateBlocks({ program, calculation }: Subject): Block[] {
  const revisions = calculation.rates.flatMap((rate) => revisionOf(rate, calculation) ?? []);
  if (revisions.length === 0) return [];

  const hasCaps = calculation.rates.some((rate) => capOf(rate, calculation));
  const names = namesOf(program, calculation.inputs);
  const byKind = groupBy(revisions, ({ rate }) => rate.kind);
  return [
    section('Present and proposed rates'),
    paragraph(summaryOf(revisions, hasCaps)),
    { kind: 'charts', charts: [changeHistogram(revisions)] },
    ...[...byKind].flatMap(([kind, own]) => comparisons(kindWords(kind, program).many, own, names)),
  ];
}

function capOf({ cap = '' }: Rate, { sheet }: Calculation): Figure | undefined {
  return sheet.findWithWorkings(cap);
}

function revisionOf(rate: Rate, calculation: Calculation): Revision | undefined {
  const present = presentOf(rate, calculation);
  if (!present) return undefined;

  const proposed = calculation.sheet.get(rate.figure);
  const change = Number(proposed.shown) / present - 1;
  const capFlag = capOf(rate, calculation)?.value ?? 0;
  const capped = capFlag === AT_CAP.upper || capFlag === AT_CAP.lower;
  return { rate, present, proposed, change, capFlag, capped };
}

function summaryOf(revisions: readonly Revision[], hasCaps: boolean): string {
  const count = (test: (revision: Revision) => boolean): number => revisions.filter(test).length;
  const all = revisions.length.toLocaleString('en-US');
  const rising = count(({ change }) => change > 0);
  const falling = count(({ change }) => change < 0);
  const staying = count(({ change }) => change === 0);
  const changes = `Of ${all} rates, ${rising} rise, ${falling} fall and ${staying} stay.`;
  if (!hasCaps) return changes;

  const atTop = count(({ capFlag }) => capFlag === AT_CAP.upper);
  const atBottom = count(({ capFlag }) => capFlag === AT_CAP.lower);
  const caps = `Capped: ${atTop} at the top (U) and ${atBottom} at the bottom (L)`;
  return `${changes} ${caps}; the chart counts them in parentheses.`;
}

/** A long list is cut by coverage and territory, so that their names are not on every row. */
function comparisons(kind: string, revisions: readonly Revision[], names: Names): Block[] {
  const parts = [...new Set(revisions.flatMap(({ rate }) => Object.keys(rate.of)))];
  if (revisions.length <= ROWS_PER_PAGE || !parts.includes('class')) {
    return [heading(kind), comparisonTable(revisions, parts, names)];
  }
  const shared = parts.filter((part) => part !== 'class');
  const titleOf = ({ rate: { of } }: Revision): string =>
    shared.flatMap((part) => (of[part] ? partWithKind(names, part, of) : [])).join(', ');
  const groups = [...groupBy(revisions, titleOf)].sort(([a], [b]) => byCode(a, b));
  return groups.flatMap(([title, own]) => {
    const table = comparisonTable(own, ['class'], names);
    const hasOnlyCodes = table.rows.every(([code]) => !cellOf(code).text.includes(' '));
    return [heading(`${kind}: ${title}`), inPanels(table, hasOnlyCodes ? PANELS : 1)];
  });
}

function comparisonTable(
  revisions: readonly Revision[],
  parts: readonly string[],
  names: Names,
): Table {
  const byParts = (a: Revision, b: Revision): number => {
    for (const part of parts) {
      const order = byCode(a.rate.of[part] ?? '', b.rate.of[part] ?? '');
      if (order !== 0) return order;
    }
    return 0;
  };
  const rows = revisions.toSorted(byParts).map((revision) => {
    const { rate, present, proposed } = revision;
    return [
      ...parts.map((part) => (rate.of[part] ? names.withCode(part, rate.of[part], rate.of) : '')),
      withSeparators(decimalText(present, proposed.format.places)),
      { text: withSeparators(proposed.shown), marked: proposed.override !== undefined },
      changeText(revision),
    ];
  });
  const columns = [
    ...parts.map((part) => labelColumn(names.ofPartKind(part))),
    ...['Present', 'Proposed', 'Change'].map(numberColumn),
  ];
  return { kind: 'table', columns, rows };
}

function changeText({ change, capFlag }: Revision): string {
  const shown = roundTo(change, CHANGE_PLACES).toFixed(CHANGE_PLACES);
  const percent = displayValue(shown, 'change');
  if (capFlag === AT_CAP.upper) return `U ${percent}`;
  if (capFlag === AT_CAP.lower) return `L ${percent}`;
  return percent;
}
