import { loadExample } from '../../../test/support/examples.js';
import {
  bodyOf,
  clipped,
  isNearlyEmpty,
  lastLineOf,
  printedPages,
  type Printed,
} from '../../../test/support/printed-pages.js';
import { subjectFor } from '../../../test/support/reports.js';
import { isWholeSweep } from '../../../test/support/sweeps.js';
import {
  cellOf,
  labelColumn,
  listedHeading,
  note,
  numberColumn,
  PAGE_BREAK,
  section,
  table,
  type Block,
  type Document,
} from '../src/document.js';
import { renderPdf } from '../src/pdf/render-pdf.js';
import { reviewReport } from '../src/report/review-report.js';

const HEAVY = ['synthetic-bop', 'synthetic-multiplier', 'mt-bop-2019', 'mt-cpp-2019', 'mt-gl-2020'];
const EXAMPLES = ['synthetic-indication', ...(isWholeSweep ? HEAVY : [])];
/** Such as `trend/fire/selected`, `present_loss_cost` or `cells[property]`, or a cut. */
const MACHINE_TEXT =
  /[a-z\d-]+\/[a-z\d-]+\/[a-z\d]|[a-z]_[a-z]|\b(?!ln|exp)[a-z]+\[|…|\.\d{9}|undefined|NaN/;

const documentOf = (body: Block[], text = 'Review'): Document => ({
  title: 'Review',
  running: text,
  time: '2025-01-31T09:30:15Z',
  cover: [],
  body,
});
const print = async (document: Document) => printedPages(await renderPdf(document));
const rowsOf = (length: number) =>
  table(
    { Class: 'label' },
    Array.from({ length }, (_, index) => [`c${index}`]),
  );
const textOf = (page: Printed[]) =>
  bodyOf(page)
    .map(({ text }) => text)
    .join(' ');
const numbersOf = (pages: Printed[][], test: (page: Printed[]) => boolean) =>
  pages.flatMap((page, index) => (test(page) ? index + 1 : []));

function labelsIn(block: Block): string[] {
  if (block.kind === 'charts') {
    const shapes = block.charts.flatMap((chart) => chart.shapes);
    return shapes.flatMap((shape) => (shape.kind === 'text' ? shape.text : []));
  }
  if (block.kind !== 'table') return [];
  const stubs = block.rows.flatMap((row) => row.slice(0, block.stub ?? 1));
  return [...block.columns.map(({ label }) => label), ...stubs.map((cell) => cellOf(cell).text)];
}

describe.each(EXAMPLES)('the report of %s', (name) => {
  let report: Document;
  let pages: Printed[][];
  let keyParts: Set<string>;
  beforeAll(async () => {
    const subject = subjectFor(loadExample(name));
    const parts = [...subject.calculation.sheet.figures.keys()].flatMap((key) => key.split('/'));
    keyParts = new Set(parts.filter((part) => /^[a-z]/.test(part)));
    report = reviewReport(subject, false);
    pages = await print(report);
  });

  it('has no text outside its margins or over other text', () => {
    expect(pages.flatMap(clipped)).toEqual([]);
  });

  it('has no page nearly empty', () => {
    expect(numbersOf(pages, isNearlyEmpty)).toEqual([]);
  });

  it('ends no page with a heading', () => {
    const titles = report.body.flatMap((block) =>
      block.kind === 'section' || block.kind === 'heading' ? block.text : [],
    );
    expect(pages.map(lastLineOf).filter((line) => titles.includes(line))).toEqual([]);
  });

  it('labels no row, column or chart with a part of a key', () => {
    // The manual pages give codes on purpose, for loading.
    const manual = report.body.findIndex(
      (block) => 'text' in block && block.text === 'Manual pages',
    );
    const labels = report.body.slice(0, manual < 0 ? undefined : manual).flatMap(labelsIn);
    expect([...new Set(labels.filter((label) => keyParts.has(label)))]).toEqual([]);
  });

  it('has no raw key and no cut formula in its headings and notes', () => {
    const texts = report.body.flatMap((block) =>
      block.kind === 'note' || block.kind === 'heading' ? block.text : [],
    );
    expect(texts.some((text) => /^\(\d+\) = /.test(text))).toBe(true);
    expect(texts.filter((text) => MACHINE_TEXT.test(text))).toEqual([]);
  });
});

describe('pages', () => {
  it('are given in the contents for every exhibit, however many pages the contents take', async () => {
    const titles = Array.from({ length: 100 }, (_, index) => `Exhibit ${index + 1}.`);
    const body = [
      section('Rates'),
      ...titles.flatMap((title) => [listedHeading(title), note('x')]),
    ];
    const texts = (await print(documentOf(body))).map(textOf);
    expect(texts[2]).toMatch(/^Contents \(continued\)/);
    const contents = `${texts[1]} ${texts[2]} `;
    for (const title of titles) {
      expect(contents).toContain(
        `${title} ${texts.findLastIndex((text) => text.includes(title)) + 1} `,
      );
    }
  });

  it('take rows from the page before, where a table would leave one nearly empty', async () => {
    const pages = await print(
      documentOf([listedHeading('Rates'), rowsOf(43), PAGE_BREAK, rowsOf(20)]),
    );
    expect(pages).toHaveLength(5);
    expect(pages.slice(2).filter(isNearlyEmpty)).toEqual([]);
    expect(textOf(pages[3])).toMatch(/^Rates \(continued\) Class c\d+ .* c42$/);
  });

  it('keep a heading with what follows it', async () => {
    const pages = await print(documentOf([rowsOf(39), listedHeading('Next'), rowsOf(60)]));
    expect(lastLineOf(pages[2])).toBe('c38');
    expect(textOf(pages[3])).toMatch(/^Next Class c0 /);
  });

  it('wrap long names in the contents, the head, tables and charts', async () => {
    const long = 'Local products and completed operations '.repeat(8);
    const wide: Block = {
      kind: 'table',
      stub: 4,
      columns: [...Array(4).fill(labelColumn(long)), ...Array(8).fill(numberColumn('Amount'))],
      rows: [[...Array(4).fill(long), ...Array(8).fill('1,000,000,000')]],
    };
    const shapes = [{ kind: 'text', x: 44, y: 9, text: long, anchor: 'start' }] as const;
    const charts: Block = {
      kind: 'charts',
      charts: Array(2).fill({ title: long, width: 340, height: 60, shapes }),
    };
    const pages = await print(
      documentOf([section(long), listedHeading(long), wide, charts], long.repeat(4)),
    );
    expect(pages.flatMap(clipped)).toEqual([]);
    expect(
      pages
        .map(textOf)
        .join(' ')
        .match(/1,000,000,000/g),
    ).toHaveLength(8);
  });
});
