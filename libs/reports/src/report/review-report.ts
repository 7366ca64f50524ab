import { decimalText, displaySelection, displayValue, groupBy, type Row } from '#figures';
import { describeAgreement, trendPlots } from '#programs';
import {
  facts,
  heading,
  note,
  paragraph,
  section,
  table,
  type Block,
  type Document,
  type Fact,
} from '../document.js';
import { dataBlocks } from './data-blocks.js';
import { exhibitBlocks } from './exhibit-blocks.js';
import { findingBlocks, findingCount, otherWarnings } from './finding-blocks.js';
import { manualPages } from './manual-pages.js';
import { rateBlocks } from './rate-blocks.js';
import { beyondTheBound, NOT_PRINTED } from './sheet-blocks.js';
import { identityOf, runningHead, type Subject } from './subject.js';
import { trendChart } from './trend-chart.js';

/** A review on disk has no moment of its own, and its report's bytes must not depend on a clock. */
const UNRECORDED_TIME = '2000-01-01T00:00:00Z';
const SHADING = "Shaded figures are selections in place of a formula's value.";
const FORMULAS = 'Under each exhibit is each formula, as it stands for the first entry.';
const SHEETS =
  'Each sheet is printed in its own number formats, without its empty rows and columns. ' +
  '"(saved)" marks a value that is taken as Excel saved it. The workbook has the formulas.';
const SHORT_FORM = 'This short form leaves out the supporting exhibits.';
const CHANGE_PLACES = 3;

/** The report of a review. The short form keeps only the main exhibits, under the same numbers. */
export function reviewReport(subject: Subject, short: boolean): Document {
  const [summary = [], ...support] = exhibitSections(subject, short);
  return {
    title: subject.details.title,
    running: runningHead(subject),
    time: subject.record?.time ?? UNRECORDED_TIME,
    cover: [
      headlineTable(subject),
      facts([...identityOf(subject), ...agreementOf(subject)]),
      ...findingBlocks(subject),
      note(howToRead(subject, short)),
    ],
    body: [
      ...summary,
      ...filingHistory(subject),
      ...priorRevisions(subject),
      ...dataBlocks(subject),
      ...warningBlocks(subject),
      ...selections(subject),
      ...sincePrevious(subject),
      ...support.flat(),
      ...(short ? [] : trendBlocks(subject)),
      ...rateBlocks(subject),
      ...manualPages(subject),
    ],
  };
}

/** The parts of a report that can be sent as documents of their own, in the report's order. */
export const REPORT_PARTS = ['memorandum', 'exhibits', 'manual-pages'] as const;
export type ReportPart = (typeof REPORT_PARTS)[number];

/** The parts that this review has. One that publishes no rates has no manual pages. */
export function partsOf(subject: Subject): ReportPart[] {
  return REPORT_PARTS.filter((part) => part !== 'manual-pages' || manualPages(subject).length > 0);
}

/** One part of the report, under the report's cover. */
export function reportPart(subject: Subject, part: ReportPart, short: boolean): Document {
  const bodies = {
    memorandum: () => [...dataBlocks(subject), ...selections(subject), ...sincePrevious(subject)],
    exhibits: () => [...exhibitSections(subject, short).flat(), ...rateBlocks(subject)],
    'manual-pages': () => manualPages(subject),
  };
  return { ...reviewReport(subject, short), body: bodies[part]() };
}

function howToRead({ program }: Subject, short: boolean): string {
  const sentences = [SHADING, program.fromModel ? SHEETS : FORMULAS];
  return (short ? [...sentences, SHORT_FORM] : sentences).join(' ');
}

function agreementOf({ calculation: { agreement } }: Subject): Fact[] {
  return agreement ? [{ name: 'Recomputed', value: describeAgreement(agreement) }] : [];
}

function headlineTable(subject: Subject): Block {
  const figures = subject.calculation.headline.toReversed();
  const rows = figures.map(({ label, shown, format }) => [
    label,
    displayValue(shown, format.unit, format.numberFormat),
  ]);
  const findings = ['Findings', findingCount(subject)];
  return table({ Headline: 'label', Value: 'number' }, [...rows, findings]);
}

/** The blocks of each section. One that the short form leaves out has none. */
function exhibitSections({ exhibits, calculation }: Subject, short: boolean): Block[][] {
  const sections = groupBy(exhibits, (exhibit) => exhibit.section);
  const ordered = [...sections.values()].flat();
  const unprinted = beyondTheBound(ordered);
  return [...sections].map(([name, own]) => {
    const wanted = short ? own.filter(({ main }) => main) : own;
    if (wanted.length === 0) return [];
    const blocks = wanted.flatMap((exhibit) => {
      const number = ordered.indexOf(exhibit) + 1;
      const title = heading(`Exhibit ${number}. ${exhibit.title}`);
      if (unprinted.has(exhibit)) return [title, NOT_PRINTED];
      return [title, ...exhibitBlocks(exhibit, calculation.sheet)];
    });
    return [section(name), ...blocks];
  });
}

function filingHistory({ record }: Subject): Block[] {
  const rows = record?.steps.map(({ time, summary }) => [time, summary]) ?? [];
  if (rows.length === 0) return [];
  return [section('Filing history'), table({ When: 'label', Step: 'prose' }, rows)];
}

function warningBlocks(subject: Subject): Block[] {
  const warnings = otherWarnings(subject);
  if (warnings.length === 0) return [];
  return [heading('Warnings'), ...warnings.map(paragraph)];
}

function trendBlocks({ calculation }: Subject): Block[] {
  const charts = trendPlots(calculation.sheet).map(trendChart);
  if (charts.length === 0) return [];
  return [section('Trend plots'), { kind: 'charts', charts }];
}

function changeIn(row: Row, column: string): string {
  if (row.raw(column) === null) return '';
  const shown = decimalText(row.cell(column).value, CHANGE_PLACES);
  return displayValue(shown, 'change');
}

function priorRevisions({ calculation }: Subject): Block[] {
  const revisions = calculation.inputs.table('prior-revisions');
  const rows = revisions.rows.map((row) => [
    row.text('reference'),
    row.text('effective_date'),
    row.text('coverage'),
    changeIn(row, 'indicated'),
    changeIn(row, 'filed'),
    changeIn(row, 'implemented'),
  ]);
  const columns = {
    Filing: 'label',
    Effective: 'label',
    Coverage: 'label',
    Indicated: 'number',
    Filed: 'number',
    Implemented: 'number',
  } as const;
  return rows.length > 0 ? [section('Prior revisions'), table(columns, rows)] : [];
}

function selections({ selections: all, calculation }: Subject): Block[] {
  const rows = all.map(({ figure, rationale, proposer, approver }) => {
    const { formulaShown, shown, format } = calculation.sheet.get(figure);
    return [
      figure,
      displayValue(formulaShown, format.unit, format.numberFormat),
      { text: displaySelection(shown, format.unit, format.numberFormat), marked: true },
      rationale,
      proposer,
      approver,
    ];
  });
  const columns = {
    Figure: 'label',
    Formula: 'number',
    Selected: 'number',
    Reason: 'prose',
    'Proposed by': 'label',
    'Approved by': 'label',
  } as const;
  return [
    section('Selections'),
    rows.length > 0 ? table(columns, rows) : paragraph('Every figure is as its formula gives it.'),
  ];
}

function sincePrevious({ sincePrevious: since }: Subject): Block[] {
  if (!since) return [];
  const rows = since.steps.map(({ change, by, reason, effect }) => [change, by, reason, effect]);
  return [
    section(`Changes since version ${since.version}`),
    paragraph(since.summary),
    table({ Change: 'prose', By: 'label', Reason: 'prose', Effect: 'number' }, rows),
  ];
}
