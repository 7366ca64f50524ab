import { columnName } from '../addresses.js';
import { element, emptyElement, escaped } from './markup.js';
import { POINTS_PER_LINE, rowHeight } from './row-height.js';
import type { PrintSetup, SheetData } from './types.js';

/** In inches. */
const MARGINS = { left: 0.5, right: 0.5, top: 0.5, bottom: 0.7, header: 0.3, footer: 0.3 };
/** Inside the margins of a letter page, in points, with a little to spare at the foot. */
const ROOM = { landscape: { width: 720, height: 500 }, portrait: { width: 540, height: 680 } };
const POINTS_PER_CHARACTER = 5.6;
const LETTER_PAPER = 1;
/** As many pages as it takes. */
const ANY_HEIGHT = 0;
const LAST_COLUMN = 16_383;
/** Excel takes 255 characters in a footer, and each `&` is written twice. */
const LONGEST_FOOTER = 110;
const MOST_BREAKS = 1023;

/** Goes first in a worksheet that has a print setup. */
export const FIT_TO_PAGE = element('sheetPr', {}, [emptyElement('pageSetUpPr', { fitToPage: 1 })]);

/** The end of a worksheet's XML: margins, paper, footer and page breaks. */
export function pageSetupXml(sheet: SheetData, print: PrintSetup): string {
  const { widths = [] } = sheet;
  const characters = widths.slice(0, print.columns).reduce((sum, width) => sum + width, 0);
  const width = characters * POINTS_PER_CHARACTER;
  const orientation = width > ROOM.portrait.width ? 'landscape' : 'portrait';
  const room = ROOM[orientation];
  const shrinking = Math.max(1, width / room.width);

  const words = print.footer.slice(0, LONGEST_FOOTER).replaceAll('&', '&&');
  // The space keeps a first digit out of the type size.
  const footer = `&L&8 ${words}&R&8&A, page &P of &N`;
  const breaks = pageBreaks(sheet, print, room.height * shrinking).map((id) =>
    emptyElement('brk', { id, max: LAST_COLUMN, man: 1 }),
  );
  const count = breaks.length;
  return [
    emptyElement('pageMargins', MARGINS),
    emptyElement('pageSetup', { paperSize: LETTER_PAPER, fitToHeight: ANY_HEIGHT, orientation }),
    element('headerFooter', {}, [element('oddFooter', {}, [escaped(footer)])]),
    count > 0 ? element('rowBreaks', { count, manualBreakCount: count }, breaks) : '',
  ].join('');
}

/** The defined names that give the sheet at `index` its print area and its repeated headings. */
export function printNamesXml({ name, rows, print }: SheetData, index: number): string[] {
  if (!print) return [];
  const defined = (what: string, cells: string): string =>
    element('definedName', { name: `_xlnm.${what}`, localSheetId: index }, [
      escaped(`'${name.replaceAll("'", "''")}'!${cells}`),
    ]);
  const area = defined('Print_Area', `$A$1:$${columnName(print.columns - 1)}$${rows.length}`);
  if (!print.repeatedRows) return [area];
  return [area, defined('Print_Titles', `$1:$${print.repeatedRows}`)];
}

/** The rows, from 0, that start a page so that no block is split. */
function pageBreaks(sheet: SheetData, print: PrintSetup, pageHeight: number): number[] {
  const { rows, widths = [] } = sheet;
  const { blocks = [], repeatedRows = 0 } = print;
  const heightOf = (from: number, to?: number): number =>
    rows
      .slice(from, to)
      .reduce((sum, row) => sum + (rowHeight(row ?? [], widths) ?? POINTS_PER_LINE), 0);

  const breaks: number[] = [];
  let used = heightOf(0, blocks[0] ?? 0);
  blocks.forEach((start, index) => {
    const height = heightOf(start, blocks[index + 1]);
    if (index > 0 && used + height > pageHeight) {
      breaks.push(start);
      used = heightOf(0, repeatedRows);
    }
    used += height;
  });
  return breaks.slice(0, MOST_BREAKS);
}
