import { CsvError, parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { LIMITS, TableError, tooLarge } from '../problems.js';
import { tidy, type Grid, type GridRow, type SourceFile } from './grid.js';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LINES = 60;

/** Reads delimited text. The delimiter is the one that splits out most of the expected headings. */
export function readTextFile(file: SourceFile, isHeading: (text: string) => boolean): Grid {
  const { text, encoding } = decode(file);
  const sample = text.slice(0, 65_536).split(/\r\n|[\r\n]/, SAMPLE_LINES);
  const score = (delimiter: string): number =>
    Math.max(
      ...sample
        .map((line) => line.split(delimiter))
        .map((cells) => (cells.length < 2 ? 0 : cells.filter(isHeading).length + 0.5)),
    );
  const delimiter =
    /^"?sep=([\t;,|])"?[\r\n]/.exec(text)?.[1] ??
    DELIMITERS.reduce((best, each) => (score(each) > score(best) ? each : best));

  let cells = 0;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) {
    if (++cells > LIMITS.cells) throw tooLarge(file.name, LIMITS.cells, 'cells');
  }
  const rows: GridRow[] = [];
  let number = 0;
  const take = (record: string[]): null => {
    if (++number > LIMITS.rows) throw tooLarge(file.name, LIMITS.rows, 'rows');
    if (record.length > LIMITS.columns) throw tooLarge(file.name, LIMITS.columns, 'columns');
    if (record.some((cell) => cell.length > LIMITS.text))
      throw tooLarge(file.name, LIMITS.text, `characters in a cell of row ${number}`);
    const tidied = record.map(tidy);
    if (tidied.some(Boolean)) rows.push({ number, cells: tidied });
    return null;
  };
  try {
    const layout = {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      ltrim: delimiter !== '\t',
      max_record_size: 100 * LIMITS.text,
    };
    parse(text, { ...layout, relax_column_count: true, relax_quotes: true, on_record: take });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_MAX_RECORD_SIZE')
      throw tooLarge(file.name, 100 * LIMITS.text, `characters in row ${number + 1}`);
    const message = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'has a quotation mark that is never closed' : error.message;
    throw new TableError([{ file: file.name, row: number + 1, message }]);
  }
  return { file, form: { format: 'text', encoding, delimiter }, rows };
}

/** A byte-order mark decides; then strict UTF-8; only then the code page. */
function decode({ name, bytes }: SourceFile): { text: string; encoding: string } {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  let encoding = isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8';
  let text: string | undefined;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding === 'utf-8' && first !== 0xef) text = iconv.decode(Buffer.from(bytes), (encoding = 'windows-1252'));
  }
  if (text === undefined || text.includes('\0')) {
    const message = `${text ? 'has a NUL character, so is not text' : `is damaged ${encoding}`}; save it as "CSV UTF-8" or .xlsx`;
    throw new TableError([{ file: name, message }]);
  }
  // DOS ends a file with Ctrl-Z.
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, encoding };
}
