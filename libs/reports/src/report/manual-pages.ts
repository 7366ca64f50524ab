import { groupBy } from '#figures';
import { BY_JUDGMENT, type JudgedRate, type Rate } from '#programs';
import {
  heading,
  labelColumn,
  note,
  numberColumn,
  section,
  type Block,
  type Table,
} from '../document.js';
import { byCode, inPanels, partTitle } from './rate-tables.js';
import type { Subject } from './subject.js';

const KIND_TITLES: Record<Rate['kind'], string> = {
  'loss-cost': 'Loss costs',
  'wind-credit': 'Wind credits',
  pmf: 'Package modification factors',
  multiplier: 'Loss cost multipliers',
  'expense-constant': 'Expense constants',
};
/** The first of these that a rate has gives it its row. */
const ROW_PARTS = ['class', 'top', 'program'];
/** Across a page, counting a gap after each panel. */
const MOST_COLUMNS = 17;
const NO_RATE = '–';

/**
 * The proposed rates, with a table for each kind: a row per class or type of policy, and a column
 * per coverage or side in each territory. Nothing if the review proposes none.
 */
export function manualPages(subject: Subject): Block[] {
  const { rates } = subject.calculation;
  if (rates.length === 0) return [];
  const byKind = groupBy(rates, ({ kind }) => kind);
  const pages = [...byKind].flatMap(([kind, own]) => pageOf(kind, own, subject));
  return [section('Manual pages'), ...pages];
}

function pageOf(kind: Rate['kind'], rates: readonly Rate[], subject: Subject): Block[] {
  const { program, calculation } = subject;
  const judged = kind === 'loss-cost' ? (program.judgmentRated?.(calculation.inputs) ?? []) : [];
  const table = rateTable(rates, judged, subject);
  const panels = Math.floor(MOST_COLUMNS / (table.columns.length + 1));

  const legend: string[] = [];
  if (rates[0]?.of.territory)
    legend.push('Columns are by coverage and territory. A dash: no rate.');
  if (judged.length > 0) legend.push(`${BY_JUDGMENT}: rated by judgment.`);
  const notes = legend.length > 0 ? [note(legend.join(' '))] : [];
  return [heading(KIND_TITLES[kind]), ...notes, inPanels(table, panels)];
}

function rateTable(
  rates: readonly Rate[],
  judged: readonly JudgedRate[],
  { calculation: { sheet } }: Subject,
): Table {
  const shownAt = new Map<string, string>();
  const coverageOf = new Map<string, string | undefined>();
  for (const rate of rates) {
    shownAt.set(`${rowOf(rate)}/${columnOf(rate)}`, sheet.get(rate.figure).shown);
    coverageOf.set(columnOf(rate), rate.of.coverage);
  }
  for (const { coverage, territory, class: code } of judged) {
    if (territory === undefined) continue;
    const column = columnOf({ of: { coverage, territory } });
    shownAt.set(`${code}/${column}`, BY_JUDGMENT);
    coverageOf.set(column, coverage);
  }
  const judgedEverywhere = judged.filter(({ territory }) => territory === undefined);
  const judgedAt = new Set(judgedEverywhere.map((each) => `${each.coverage} ${each.class}`));
  const cellAt = (code: string, column: string): string => {
    const isJudged = judgedAt.has(`${coverageOf.get(column)} ${code}`);
    return shownAt.get(`${code}/${column}`) ?? (isJudged ? BY_JUDGMENT : NO_RATE);
  };

  const columns = [...coverageOf.keys()].sort(byCode);
  const codes = new Set([...rates.map(rowOf), ...judged.map((each) => each.class)]);
  const rows = [...codes].sort(byCode).map((code) => {
    return [code, ...columns.map((column) => cellAt(code, column))];
  });
  const rowPart = ROW_PARTS.find((part) => rates[0]?.of[part]) ?? '';
  const stub = labelColumn(partTitle(rowPart));
  return { kind: 'table', columns: [stub, ...columns.map(numberColumn)], rows };
}

function rowOf({ of }: Rate): string {
  return of.class ?? of.top ?? of.program ?? '';
}

function columnOf({ of }: Pick<Rate, 'of'>): string {
  const what = of.coverage ?? of.side ?? 'Value';
  return [what, of.territory].filter(Boolean).join(' ');
}
