import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { calculateFolder, readReviewFolder } from '#review-folder';
import { exampleFolder } from '../../../test/support/examples.js';
import { scratchFolder } from '../../../test/support/folders.js';
import { xlsxOf, type SheetSpec, type WorkbookSpec } from '../../../test/support/own-workbooks.js';
import { cellOf, type Block } from '../src/document.js';
import { subjectOf } from '../src/index.js';
import { reviewReport } from '../src/report/review-report.js';

function reportOf(spec: WorkbookSpec, short = false): Block[] {
  const path = join(scratchFolder(), 'book.xlsx');
  writeFileSync(path, xlsxOf(spec));
  return reportOfFile(path, short);
}

function reportOfFile(path: string, short = false): Block[] {
  const folder = readReviewFolder(path, { program: 'workbook' });
  const nothing = { data: [], leftOut: [], selections: [], findings: [], warnings: [] };
  const particulars = {
    ...nothing,
    details: folder.details,
    methodVersion: 1,
    record: null,
    sincePrevious: null,
    checked: true,
  };
  const subject = subjectOf(particulars, folder.program, calculateFolder(folder));
  const { cover, body } = reviewReport(subject, short);
  return [...cover, ...body];
}

/** A line for each text, and for each table's header and rows. */
function linesOf(blocks: Block[]): string[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'charts') return [];
    if (block.kind !== 'table') return block.text;
    const rows = [block.columns.map(({ label }) => label), ...block.rows];
    return rows.map((row) => row.map((cell) => cellOf(cell).text).join('|'));
  });
}

function filled(rows: number, columns: readonly string[]): SheetSpec {
  const numbers = Array.from({ length: rows }, (_, index) => index + 1);
  return Object.fromEntries(numbers.flatMap((row) => columns.map((name) => [name + row, row])));
}

const LUCK = {
  sheets: {
    Luck: {
      A1: 'Draw',
      C1: { formula: 'RAND()', value: 0.25, format: '0%' },
      A9: 'Doubled',
      C9: { formula: 'C1*2', value: 0.5, format: '0.000' },
    },
  },
};

it('prints a sheet in its formats, without what is empty, and marks what is taken as saved', () => {
  const lines = linesOf(reportOf(LUCK));
  const start = lines.indexOf('Exhibit 1. Luck') + 1;
  expect(lines.slice(start, start + 3)).toEqual([
    'Row|A|C',
    '1|Draw|25% (saved)',
    '9|Doubled|0.500',
  ]);
  expect(lines).toContainEqual(
    expect.stringMatching(/^Recomputed\|1 of 2 formulas agree.* saved: 1/),
  );
});

it('lists what is taken as saved in the short form too', () => {
  const lines = linesOf(reportOf(LUCK, true));
  expect(lines).not.toContain('Exhibit 1. Luck');
  expect(lines).toContainEqual(expect.stringMatching(/^Luck!C1\|.*25%.*RAND/));
});

it('says where it cuts a long sheet, and only names the sheets past its bound', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXY'];
  const full = filled(201, [...letters, ...letters.map((letter) => `A${letter}`)]);
  const sheets = { A: full, B: full, C: full, D: full, E: full, F: full, Last: { A1: 1 } };
  const lines = linesOf(reportOf({ sheets }));
  const after = (title: string): string => lines[lines.indexOf(title) + 1];
  expect(after('Exhibit 6. F')).toMatch(/^Row\|A\|B/);
  expect(after('Exhibit 7. Last')).toMatch(/^Not printed: .* 50,000 cells/);
  expect(lines).toContainEqual(
    expect.stringContaining('the first 200 of 201 rows, and the first 50 of 51 columns'),
  );
});

it("does not tell a reader to put a multiplier on a workbook's rates", () => {
  const path = exampleFolder('indication-v1.xlsx');
  const lines = linesOf(reportOfFile(path));
  expect(lines).toContain("These are the rates as the actuary's workbook gives them.");
  expect(lines.filter((line) => /loss cost|^Line\|Workbook/i.test(line))).toEqual([]);
});
