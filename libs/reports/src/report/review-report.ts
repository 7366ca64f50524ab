import { groupBy } from '#figures';
import { namesOf, trendPlots } from '#programs';
import { listedHeading, section, type Block, type Document } from '../document.js';
import { coverBlocks } from './cover.js';
import { dataBlocks } from './data-blocks.js';
import { exhibitBlocks } from './exhibit-blocks.js';
import { ExhibitIndex } from './notes/exhibit-index.js';
import { manualPages } from './manual-pages.js';
import { memorandumBlocks } from './memorandum-blocks.js';
import { rateBlocks } from './rate-blocks.js';
import { beyondTheBound, NOT_PRINTED } from './sheet-blocks.js';
import { signOffBlocks } from './sign-off-blocks.js';
import { runningHead, timeOf, type Subject } from './subject.js';
import { summaryPage, type LeadingExhibit } from './summary-page.js';
import { trendChart } from './trend-chart.js';

const SHADING = "Shaded figures are selections in place of a formula's value.";
const FORMULAS =
  'In the notes under an exhibit, (3) is its column or line 3, and (3, 2019) is that for 2019.';
const SHEETS =
  'Each sheet is printed in its own number formats, without its empty rows and columns. ' +
  '"(saved)" marks a value that is taken as Excel saved it. The workbook has the formulas.';
const SHORT_FORM = 'This short form leaves out the supporting exhibits.';

/** The parts of a report that can be sent as documents of their own, in the report's order. */
export const REPORT_PARTS = ['memorandum', 'exhibits', 'manual-pages'] as const;
export type ReportPart = (typeof REPORT_PARTS)[number];

const PART_TITLES: Record<ReportPart, string> = {
  memorandum: 'Actuarial memorandum',
  exhibits: 'Exhibits',
  'manual-pages': 'Manual pages',
};

/** The report of a review. The short form keeps only the main exhibits, under the same numbers. */
export function reviewReport(subject: Subject, short: boolean): Document {
  return documentOf(subject, REPORT_PARTS, 'Actuarial memorandum and exhibits', short);
}

/** The parts that this review has. One that publishes no rates has no manual pages. */
export function partsOf(subject: Subject): ReportPart[] {
  return REPORT_PARTS.filter((part) => part !== 'manual-pages' || manualPages(subject).length > 0);
}

/** One part of the report, under a cover of its own. Exhibits keep their numbers. */
export function reportPart(subject: Subject, part: ReportPart, short: boolean): Document {
  return documentOf(subject, [part], PART_TITLES[part], short);
}

function documentOf(
  subject: Subject,
  parts: readonly ReportPart[],
  kind: string,
  short: boolean,
): Document {
  const sections = exhibitSections(subject, short);
  const blocksOf: Record<ReportPart, () => Block[]> = {
    memorandum: () => frontBlocks(subject, leadingExhibit(subject, sections)),
    exhibits: () => [
      ...sections.flat(),
      ...(short ? [] : trendBlocks(subject)),
      ...rateBlocks(subject),
    ],
    'manual-pages': () => manualPages(subject),
  };
  return {
    title: subject.details.title,
    running: runningHead(subject),
    time: timeOf(subject),
    cover: coverBlocks(
      subject,
      kind,
      parts.includes('exhibits') ? howToRead(subject, short) : SHADING,
    ),
    body: parts.flatMap((part) => blocksOf[part]()),
  };
}

function frontBlocks(subject: Subject, leading: LeadingExhibit | undefined): Block[] {
  const names = namesOf(subject.program, subject.calculation.inputs);
  return [
    ...summaryPage(subject, leading),
    ...memorandumBlocks(subject, names),
    ...dataBlocks(subject, names),
    ...signOffBlocks(subject),
  ];
}

/** The first exhibit, if it is a main one. Its blocks lie between the first two headings. */
function leadingExhibit(
  { exhibits: [first] }: Subject,
  [own = []]: readonly Block[][],
): LeadingExhibit | undefined {
  if (!first?.main) return undefined;
  const blocks = own.slice(own.findIndex(isExhibitTitle) + 1);
  const next = blocks.findIndex(isExhibitTitle);
  return { title: `${first.title} (Exhibit 1)`, blocks: next < 0 ? blocks : blocks.slice(0, next) };
}

function isExhibitTitle(block: Block): boolean {
  return block.kind === 'heading' && block.text.startsWith('Exhibit ');
}

function howToRead({ program }: Subject, short: boolean): string {
  const sentences = [SHADING, program.fromModel ? SHEETS : FORMULAS];
  return (short ? [...sentences, SHORT_FORM] : sentences).join(' ');
}

/** The blocks of each section. One that the short form leaves out has none. */
function exhibitSections({ program, exhibits, calculation }: Subject, short: boolean): Block[][] {
  const sections = groupBy(exhibits, (exhibit) => exhibit.section);
  const ordered = [...sections.values()].flat();
  const index = new ExhibitIndex(ordered, namesOf(program, calculation.inputs));
  const unprinted = beyondTheBound(ordered);
  return [...sections].map(([name, own]) => {
    const wanted = short ? own.filter(({ main }) => main) : own;
    if (wanted.length === 0) return [];
    const blocks = wanted.flatMap((exhibit) => {
      const number = ordered.indexOf(exhibit) + 1;
      const title = listedHeading(`Exhibit ${number}. ${exhibit.title}`);
      if (unprinted.has(exhibit)) return [title, NOT_PRINTED];
      return [title, ...exhibitBlocks(exhibit, calculation.sheet, index)];
    });
    return [section(name), ...blocks];
  });
}

function trendBlocks({ program, calculation }: Subject): Block[] {
  const names = namesOf(program, calculation.inputs);
  const charts = trendPlots(calculation.sheet).map((plot) =>
    trendChart(plot, names.ofPart('series', plot.series)),
  );
  if (charts.length === 0) return [];
  return [section('Trend plots'), { kind: 'charts', charts }];
}
