import { jest } from '@jest/globals';
import { unzipSync } from 'fflate';
import { writeWorkbook, type SheetData } from '#xlsx';
import { read } from './reading.js';

function partOf(sheet: Omit<SheetData, 'name'>, part = 'worksheets/sheet1.xml') {
  const parts = unzipSync(writeWorkbook([{ name: 'A', ...sheet }]));
  return Buffer.from(parts[`xl/${part}`]).toString();
}

const readBack = (value: string) =>
  read(writeWorkbook([{ name: 'A', rows: [[{ value }]] }]))[0].cells.values.A1;

it('keeps the names and order of sheets, and the places of cells', () => {
  const sheets = read(
    writeWorkbook([
      { name: 'P&L "net"', rows: [[{ value: 1 }], undefined, [null, undefined, { value: -0.25 }]] },
      { name: 'Empty', rows: [] },
    ]),
  );
  expect(sheets.map(({ name, cells }) => ({ name, values: cells.values }))).toEqual([
    { name: 'P&L "net"', values: { A1: 1, C3: -0.25 } },
    { name: 'Empty', values: {} },
  ]);
});

it.each(['=1+1', '007', ' padded ', '<a href="x">&amp;', 'a\r\nb\tc\0', '_x0041_', '€ 😀'])(
  'keeps the text %j as it is',
  (text) => expect(readBack(text)).toBe(text),
);

it('cuts a text to what a cell can hold', () => {
  expect(readBack('x'.repeat(40_000))).toHaveLength(32_767);
});

it('stores a formula with its result, and none beside a text', () => {
  const cells = [
    { value: 1, formula: 'IF(B1<2,1,0)' },
    { value: 'text', formula: 'A1' },
  ];
  const xml = partOf({ rows: [cells] });
  expect(xml).toContain('<c r="A1" s="0"><f>IF(B1&#60;2,1,0)</f><v>1</v></c>');
  expect(xml.match(/<f>/g)).toHaveLength(1);
});

it('stores a style once, with its own format, font and fill', () => {
  const style = { format: '0.0%', bold: true, fill: 'FFE699' };
  const rows = [[{ value: 1, style }, { value: 2 }, { value: 3, style: { ...style } }]];
  expect(partOf({ rows }).match(/ s="\d+"/g)).toEqual([' s="1"', ' s="0"', ' s="1"']);

  const styles = partOf({ rows }, 'styles.xml');
  expect(styles).toContain('<numFmt numFmtId="165" formatCode="0.0%"/>');
  expect(styles).toContain('<xf numFmtId="165" fontId="1" fillId="3" ');
  expect(styles.match(/<font>.*?<\/font>/g)?.[1]).toContain('<b/>');
  expect(styles.match(/<fill>.*?<\/fill>/g)?.[3]).toContain('FFFFE699');
});

it('freezes rows and sets widths', () => {
  const xml = partOf({ rows: [], frozenRows: 2, widths: [30, 12] });
  expect(xml).toContain('<pane ySplit="2" topLeftCell="A3" ');
  expect(xml).toContain('<col min="2" max="2" width="12" ');
});

it('makes a row tall enough for its wrapped text, up to the most that is allowed', () => {
  const texts = ['Aggregate loss costs', 'Change', 'word '.repeat(200)];
  const rows = texts.map((value) => [{ value, style: { wrap: true } }]);
  expect(partOf({ rows, widths: [12] }).match(/<row [^>]*>/g)).toEqual([
    '<row r="1" ht="26">',
    '<row r="2">',
    '<row r="3" ht="409">',
  ]);
});

it('gives the same bytes whenever it is run', () => {
  const sheets = [{ name: 'A', rows: [[{ value: 1 }]] }];
  const today = writeWorkbook(sheets);
  jest.useFakeTimers({ now: new Date('2040-06-01') });
  const later = writeWorkbook(sheets);
  jest.useRealTimers();
  expect(later).toEqual(today);
});

describe('a sheet that is set up for print', () => {
  const rows = Array.from({ length: 70 }, () => [{ value: 1 }]);
  const print = { columns: 2, repeatedRows: 1, blocks: [1, 21, 41, 61], footer: 'P&L' };
  const sheet = { rows, widths: [20, 20, 200], print };

  it('has a print area and repeated headings', () => {
    const outline = partOf(sheet, 'workbook.xml');
    expect(outline).toContain(`name="_xlnm.Print_Area" localSheetId="0">'A'!$A$1:$B$70<`);
    expect(outline).toContain(`name="_xlnm.Print_Titles" localSheetId="0">'A'!$1:$1<`);
  });

  it('is one page wide, and is turned only if what is printed is wide', () => {
    expect(partOf(sheet)).toMatch(/fitToPage="1".*fitToHeight="0" orientation="portrait"/);
    expect(partOf({ ...sheet, print: { ...print, columns: 3 } })).toContain('"landscape"');
  });

  it('starts a page before a block that would be split', () => {
    expect(partOf(sheet).match(/<brk id="\d+"/g)).toEqual(['<brk id="41"']);
  });

  it('keeps its footer as text', () => {
    expect(partOf(sheet)).toContain('P&#38;&#38;L');
  });
});

it('freezes columns with rows, and merges a cell across', () => {
  const xml = partOf({ rows: [[{ value: 'Title', across: 3 }]], frozenRows: 2, frozenColumns: 1 });
  expect(xml).toContain('xSplit="1" ySplit="2" topLeftCell="B3" activePane="bottomRight"');
  expect(xml).toContain('<mergeCell ref="A1:C1"/>');
});
