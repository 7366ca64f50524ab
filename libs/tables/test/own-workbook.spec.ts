import { readTables, REVIEW_TABLE, TooLargeError, type ReadOptions } from '#tables';
import { bookOfTable, WORKBOOK_TABLE } from '#workbooks';
import { bookFrom, xlsxOf } from '../../../test/support/own-workbooks.js';
import { bookOf, zipOf } from '../../xlsx/test/reading.js';

const SPEC = {
  sheets: {
    Trend: { B7: { value: 0.04, format: '0.0%' }, A2: 'Loss trend' },
    Answer: { A1: { formula: 'Trend+1', value: 1.04 } },
  },
  names: { Trend: 'Trend!$B$7' },
};

const named = (bytes: Uint8Array, table = 'workbook') => ({
  table,
  file: { name: 'own.xlsx', bytes },
});
const load = (bytes: Uint8Array, options: ReadOptions = {}) =>
  readTables([WORKBOOK_TABLE], [named(bytes)], options);

describe("an actuary's own workbook", () => {
  it('is one table, with a row for each cell and its row in the sheet', () => {
    const { tables, warnings, leftOut } = load(xlsxOf(SPEC));
    expect(tables[0].data.rows).toEqual([
      ['Trend', null, 'sheet', null, null, null, null],
      ['Trend', 'A2', 'text', 'Loss trend', null, null, null],
      ['Trend', 'B7', 'number', 0.04, null, '0.0%', null],
      ['Answer', null, 'sheet', null, null, null, null],
      ['Answer', 'A1', 'number', 1.04, 'Trend+1', null, null],
      [null, 'Trend', 'name', null, 'Trend!$B$7', null, null],
    ]);
    expect(tables[0].sourceRows).toEqual([0, 2, 7, 0, 1, 0]);
    expect(bookOfTable(tables[0].data)).toEqual({ ...bookFrom(SPEC), firstRows: [1, 4] });
    expect([...warnings, ...leftOut]).toEqual([]);
  });

  it('may come under any name, but only once', () => {
    const other = named(xlsxOf(SPEC), 'indication-v2');
    expect(readTables([WORKBOOK_TABLE], [other]).tables[0].definition).toBe(WORKBOOK_TABLE);
    expect(() => readTables([WORKBOOK_TABLE], [other, named(xlsxOf(SPEC))])).toThrow(
      'the table workbook is given twice',
    );
  });

  it('still holds a sheet per table for any other program', () => {
    const review = {
      A1: 'program',
      B1: 'state',
      C1: 'reference',
      D1: 'title',
      A2: 'p',
      B2: 'ZZ',
      C2: 'r',
      D2: 't',
    };
    const { tables } = readTables([REVIEW_TABLE], [named(xlsxOf({ sheets: { review } }))]);
    const [program, state, reference, title, ...optional] = tables[0].data.rows[0];
    expect(tables[0].data.rows).toHaveLength(1);
    expect([program, state, reference, title]).toEqual(['p', 'ZZ', 'r', 't']);
    expect(new Set(optional)).toEqual(new Set([null]));
  });

  it.each<[ReadOptions, string]>([
    [{ sheet: 'Trend' }, '--sheet Trend'],
    [{ ignore: ['Trend'] }, '--ignore Trend'],
    [{ scale: { B: 1000 } }, '--scale B=1000'],
    [{ reading: { workbook: { decimalMark: 'comma' } } }, '--decimal-mark comma'],
  ])('refuses the declaration %j', (options, flag) => {
    expect(() => load(xlsxOf(SPEC), options)).toThrow(
      `own.xlsx: is read whole, as it is, so ${flag} means nothing for it`,
    );
  });

  it('lets another file be ignored', () => {
    const notes = { table: 'notes', file: { name: 'notes.csv', bytes: Buffer.from('a,b') } };
    const files = [named(xlsxOf(SPEC)), notes];
    const { leftOut, warnings } = readTables([WORKBOOK_TABLE], files, { ignore: ['notes.csv'] });
    expect(leftOut).toMatchObject([{ place: 'notes.csv', declared: true }]);
    expect(warnings).toEqual([]);
  });

  it('says that it has macros', () => {
    const bytes = bookOf('<row><c><v>1</v></c></row>', { 'xl/vbaProject.bin': 'macros' });
    expect(load(bytes).tables[0].reading.notes).toContainEqual(
      expect.stringContaining('never run'),
    );
  });

  it.each([
    [
      'an .xls or an encrypted file',
      Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      /old \.xls or has a password/,
    ],
    [
      'an .xlsb',
      zipOf({ 'xl/workbook.bin': '' }),
      /binary workbook \(\.xlsb\); save it as \.xlsx$/,
    ],
    ['CSV', Buffer.from('a,b\n1,2\n'), /is not a workbook/],
    ['half a file', xlsxOf(SPEC).subarray(0, 900), /is not a readable \.xlsx workbook/],
    ['an empty workbook', xlsxOf({ sheets: { Sheet1: {} } }), /has nothing in any cell/],
  ])('refuses %s', (_, bytes, message) => {
    expect(() => load(bytes)).toThrow(message);
  });

  it('refuses a small file whose shared text is too much when written out', () => {
    const strings = `<sst><si><t>${'x'.repeat(30_000)}</t></si></sst>`;
    const row = `<row>${'<c t="s"><v>0</v></c>'.repeat(2000)}</row>`;
    const reading = () => load(bookOf(row, { 'xl/sharedStrings.xml': strings }));
    expect(reading).toThrow(TooLargeError);
    expect(reading).toThrow('more than 40,000,000 characters');
  });
});
