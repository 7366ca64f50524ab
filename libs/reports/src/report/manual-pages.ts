import { groupBy } from '#figures';
import { BY_JUDGMENT, namesOf, type Names, type Rate } from '#programs';
import {
  cellOf,
  facts,
  heading,
  note,
  PAGE_BREAK,
  paragraph,
  section,
  type Block,
  type Document,
  type Fact,
} from '../document.js';
import { against, entriesOf, type Entry, type RateInForce } from './manual-entries.js';
import { canBeMarked, describeMarks, markedCell, plainCell } from './manual-marks.js';
import { manualTable, NO_RATE } from './manual-tables.js';
import { kindWords } from './rate-tables.js';
import { describeState } from './state-names.js';
import { ruleOfApplication, runningHead, timeOf, type Subject } from './subject.js';

const HOW_TO_USE: Record<Rate['kind'], string> = {
  'loss-cost':
    "A loss cost is not a rate: multiply it by the company's loss cost multiplier, and then by the exposure.",
  'wind-credit':
    'Where windstorm and hail are excluded, subtract the credit from the loss cost of the same class and territory.',
  pmf: 'Multiply the monoline loss costs of a package policy by the factor for its type of policy.',
  multiplier: "Multiply a loss cost by its line's multiplier to get the rate.",
  'expense-constant': 'Add the expense constant, in dollars, once to each policy.',
};
const OF_WORKBOOK = "These are the rates as the actuary's workbook gives them.";
const JUDGED = `${BY_JUDGMENT} Rated by judgment: no loss cost is published. Refer to the company.`;
const DASHED = `${NO_RATE} No rate applies.`;
const NO_DATE = 'None: these pages have no effective date, and are not for rating.';

export interface ManualOptions {
  /** Whether each rate that is new, changed or withdrawn is marked as such. */
  readonly markChanges?: boolean;
  /**
   * The manual to mark changes against. Without it, that is the present rates of the review's own
   * tables, which cannot show a withdrawal.
   */
  readonly inForce?: readonly RateInForce[] | undefined;
}

/** The proposed rates, with a table for each kind and line. Nothing if the review publishes none. */
export function manualPages(subject: Subject, options: ManualOptions = {}): Block[] {
  const { markChanges = false, inForce } = options;
  const own = entriesOf(subject);
  if (own.length === 0) return [];

  const entries = markChanges && inForce ? against(own, inForce, subject) : own;
  const names = namesOf(subject.program, subject.calculation.inputs);
  const tables = [...groupBy(entries, ({ kind, program }) => `${kind} ${program}`).values()];
  return [
    PAGE_BREAK,
    section(markChanges ? 'Manual pages, with changes marked' : 'Manual pages'),
    facts(headOf(subject, [...new Set(own.map((entry) => lineOf(entry, names)))])),
    ...tables.flatMap((each) => tableBlocks(each, subject, names, markChanges)),
  ];
}

/** The manual pages as a document of their own. Nothing if the review publishes no rates. */
export function manualDocument(subject: Subject, options: ManualOptions): Document | undefined {
  const pages = manualPages(subject, options).filter((block) => block !== PAGE_BREAK);
  if (pages.length === 0) return undefined;
  const { title, edition, effectiveDate } = subject.details;
  const dating = [edition && `edition ${edition}`, effectiveDate && `effective ${effectiveDate}`];
  return {
    title,
    running: [runningHead(subject), ...dating].filter(Boolean).join(' · '),
    time: timeOf(subject),
    cover: pages,
    body: [],
  };
}

function headOf({ details, program }: Subject, lines: readonly string[]): Fact[] {
  const { state, edition, reference } = details;
  const rule = ruleOfApplication(details) ?? NO_DATE;
  // A workbook is no line of insurance.
  const line = details.line ?? (program.fromModel ? undefined : lines.join('; '));
  return [
    { name: 'State', value: describeState(state) },
    ...(line ? [{ name: 'Line', value: line }] : []),
    ...(edition ? [{ name: 'Edition', value: edition }] : []),
    { name: 'Filing', value: reference },
    { name: 'Rule of application', value: rule },
  ];
}

function lineOf({ program, of }: Entry, names: Names): string {
  return names.ofPart('program', of.program ?? program);
}

function tableBlocks(
  entries: readonly Entry[],
  subject: Subject,
  names: Names,
  markChanges: boolean,
): Block[] {
  const { kind, program } = entries[0] as Entry;
  const { table, notes } = manualTable({
    entries,
    names,
    cellOf: markChanges && canBeMarked(entries) ? markedCell : plainCell,
    valueTitle: kindWords(kind, subject.program).one,
  });
  const texts = table.rows.flat().map((cell) => cellOf(cell).text);
  const key = [
    ...(texts.some((text) => text.includes(BY_JUDGMENT)) ? [JUDGED] : []),
    ...(texts.includes(NO_RATE) ? [DASHED] : []),
  ];
  const isOfAnotherLine = program !== subject.program.name && kind !== 'pmf';
  const line = isOfAnotherLine ? `: ${names.ofPart('program', program)}` : '';
  return [
    heading(kindWords(kind, subject.program).many + line),
    paragraph([subject.program.fromModel ? OF_WORKBOOK : HOW_TO_USE[kind], ...notes].join(' ')),
    ...(markChanges ? [paragraph(describeMarks(entries))] : []),
    ...key.map(note),
    table,
  ];
}
