import { columnName } from '../addresses.js';
import { element, emptyElement, escaped, NAMESPACES } from './markup.js';
import { FIT_TO_PAGE, pageSetupXml } from './printing.js';
import { rowHeight } from './row-height.js';
import type { CellStyle, SheetCell, SheetData, SheetRow } from './types.js';

/** The most characters that a cell can hold. */
const LONGEST_TEXT = 32_767;
/** A character that XML cannot hold, or an underscore that would be read as starting a code. */
const NEEDS_A_CODE = /_(?=x[\dA-Fa-f]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/gu;
const CODE_DIGITS = 4;

/** Gives the index by which a cell names a style. */
interface Styles {
  indexOf(style?: CellStyle): number;
}

/** One worksheet's XML. The styles of its cells are added to `styles`. */
export function sheetXml(sheet: SheetData, styles: Styles, xmlns = NAMESPACES.spreadsheet): string {
  const { widths = [], frozenRows = 0, frozenColumns = 0, print } = sheet;
  const rows = sheet.rows.map((cells, index) => {
    return cells ? rowXml(cells, index + 1, widths, styles) : '';
  });
  return element('worksheet', { xmlns }, [
    print ? FIT_TO_PAGE : '',
    frozenRows || frozenColumns ? frozenXml(frozenRows, frozenColumns) : '',
    widths.length > 0 ? widthsXml(widths) : '',
    element('sheetData', {}, rows),
    mergesXml(sheet),
    print ? pageSetupXml(sheet, print) : '',
  ]);
}

function mergesXml({ rows }: SheetData): string {
  const merges: string[] = [];
  rows.forEach((cells, index) => {
    cells?.forEach((cell, column) => {
      if (!cell?.across || cell.across === 1) return;
      const last = columnName(column + cell.across - 1);
      const ref = `${columnName(column)}${index + 1}:${last}${index + 1}`;
      merges.push(emptyElement('mergeCell', { ref }));
    });
  });
  return merges.length > 0 ? element('mergeCells', { count: merges.length }, merges) : '';
}

function frozenXml(rows: number, columns: number): string {
  const pane = emptyElement('pane', {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: `${columnName(columns)}${rows + 1}`,
    activePane: `${rows ? 'bottom' : 'top'}${columns ? 'Right' : 'Left'}`,
    state: 'frozen',
  });
  const view = element('sheetView', { workbookViewId: 0 }, [pane]);
  return element('sheetViews', {}, [view]);
}

function widthsXml(widths: readonly number[]): string {
  const columns = widths.map((width, index) => {
    const number = index + 1;
    return emptyElement('col', { min: number, max: number, width, customWidth: 1 });
  });
  return element('cols', {}, columns);
}

// Rows and cells are written by template, since there may be millions of them.

function rowXml(
  cells: SheetRow,
  number: number,
  widths: readonly number[],
  styles: Styles,
): string {
  const written = cells.map((cell, column) => {
    if (!cell) return '';
    const address = columnName(column) + number;
    return cellXml(cell, address, styles.indexOf(cell.style));
  });
  const points = rowHeight(cells, widths);
  const height = points === undefined ? '' : ` ht="${points}"`;
  return `<row r="${number}"${height}>${written.join('')}</row>`;
}

function cellXml({ value, formula }: SheetCell, address: string, style: number): string {
  const attributes = `r="${address}" s="${style}"`;
  if (typeof value === 'string') {
    const text = `<t xml:space="preserve">${storedText(value)}</t>`;
    return `<c ${attributes} t="inlineStr"><is>${text}</is></c>`;
  }
  const formulaXml = formula ? `<f>${escaped(formula)}</f>` : '';
  return `<c ${attributes}>${formulaXml}<v>${value}</v></c>`;
}

/** Text as it stands between a cell's tags. */
export function storedText(text: string): string {
  const fitting = text.slice(0, LONGEST_TEXT);
  return escaped(fitting).replace(NEEDS_A_CODE, codeOf);
}

/** Such as `_x000D_`. */
function codeOf(character: string): string {
  const hex = character.charCodeAt(0).toString(16).toUpperCase();
  return `_x${hex.padStart(CODE_DIGITS, '0')}_`;
}
