import { element, emptyElement, NAMESPACES } from './markup.js';
import type { CellStyle } from './types.js';

const FONT = { name: 'Arial', points: 10 };
const BLACK = '000000';
const WHITE = 'FFFFFF';
const GENERAL_FORMAT = 0;
/** The numbers below it are those of the built-in formats. */
const FIRST_OWN_FORMAT = 164;
/** Spreadsheets take the first two fills to be these, whatever the file says. */
export const RESERVED_FILLS = ['none', 'gray125'];
const NO_FILL = 0;
const NO_BORDER = '<border><left/><right/><top/><bottom/><diagonal/></border>';
const BASE_STYLE = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';

/** A workbook's distinct styles. Each has its own number format, font and fill, at its index. */
export class StyleTable {
  private readonly styles: CellStyle[] = [];
  private readonly indexes = new Map<string, number>();

  constructor() {
    // The style at index 0 is that of every cell that is not written.
    this.indexOf({});
  }

  /** The index by which a cell names this style. A new style is added. */
  indexOf(style: CellStyle = {}): number {
    const key = JSON.stringify(style);
    const known = this.indexes.get(key);
    if (known !== undefined) return known;

    const index = this.styles.length;
    this.styles.push(style);
    this.indexes.set(key, index);
    return index;
  }

  /** The part `styles.xml`, with the styles added so far. */
  toXml(): string {
    const formats = this.styles.flatMap(numberFormatXml);
    const reservedFills = RESERVED_FILLS.map(reservedFillXml);
    return element('styleSheet', { xmlns: NAMESPACES.spreadsheet }, [
      formats.length > 0 ? list('numFmts', formats) : '',
      list('fonts', this.styles.map(fontXml)),
      list('fills', [...reservedFills, ...this.styles.map(fillXml)]),
      list('borders', [NO_BORDER]),
      list('cellStyleXfs', [BASE_STYLE]),
      list('cellXfs', this.styles.map(cellStyleXml)),
    ]);
  }
}

function list(name: string, items: readonly string[]): string {
  return element(name, { count: items.length }, items);
}

const opaque = (colour: string): string => `FF${colour}`;

function numberFormatXml({ format }: CellStyle, index: number): string[] {
  if (!format) return [];
  const numFmtId = FIRST_OWN_FORMAT + index;
  return [emptyElement('numFmt', { numFmtId, formatCode: format })];
}

export function fontXml({ bold, colour = BLACK }: CellStyle): string {
  return element('font', {}, [
    bold ? emptyElement('b') : '',
    emptyElement('sz', { val: FONT.points }),
    emptyElement('color', { rgb: opaque(colour) }),
    emptyElement('name', { val: FONT.name }),
  ]);
}

export function reservedFillXml(patternType: string): string {
  const pattern = emptyElement('patternFill', { patternType });
  return element('fill', {}, [pattern]);
}

export function fillXml({ fill = WHITE }: CellStyle): string {
  const colour = emptyElement('fgColor', { rgb: opaque(fill) });
  const pattern = element('patternFill', { patternType: 'solid' }, [colour]);
  return element('fill', {}, [pattern]);
}

function cellStyleXml(style: CellStyle, index: number): string {
  return styleXml(style, {
    numFmtId: style.format ? FIRST_OWN_FORMAT + index : GENERAL_FORMAT,
    fontId: index,
    fillId: style.fill ? RESERVED_FILLS.length + index : NO_FILL,
  });
}

/** A cell's style, which names its format, font and fill by their places in the lists of them. */
export function styleXml(
  { align, wrap }: CellStyle,
  ids: Readonly<Record<'numFmtId' | 'fontId' | 'fillId', number>>,
): string {
  const attributes = {
    ...ids,
    borderId: 0,
    xfId: 0,
    applyNumberFormat: 1,
    applyFont: 1,
    applyFill: 1,
    applyAlignment: 1,
  };
  const alignment = emptyElement('alignment', {
    horizontal: align,
    // Level with the first line of any wrapped text in its row.
    vertical: 'top',
    wrapText: wrap ? 1 : undefined,
  });
  return element('xf', attributes, [alignment]);
}
