import type { SheetRow } from './types.js';

/** In characters. */
const DEFAULT_WIDTH = 8;
export const POINTS_PER_LINE = 13;
/** The tallest row that a spreadsheet allows. */
const MOST_POINTS = 409;
const AFTER_SPACE_OR_HYPHEN = /(?<=[\s-])/;

/**
 * The height in points that a row's wrapped text needs, or nothing if one line holds it. Not every
 * program fits a row to its text when it opens a workbook.
 */
export function rowHeight(cells: SheetRow, widths: readonly number[]): number | undefined {
  let mostLines = 1;
  cells.forEach((cell, column) => {
    if (!cell?.style?.wrap) return;
    const covered = Array.from({ length: cell.across ?? 1 }, (_, next) => widths[column + next]);
    const width = covered.reduce<number>((sum, each) => sum + (each ?? DEFAULT_WIDTH), 0);
    mostLines = Math.max(mostLines, lineCount(String(cell.value), width));
  });
  if (mostLines === 1) return undefined;
  return Math.min(mostLines * POINTS_PER_LINE, MOST_POINTS);
}

function lineCount(text: string, width: number): number {
  return text.split('\n').reduce((sum, line) => sum + wrappedLineCount(line, width), 0);
}

function wrappedLineCount(text: string, width: number): number {
  let lines = 1;
  let used = 0;
  for (const word of text.split(AFTER_SPACE_OR_HYPHEN)) {
    const overflows = used + word.trimEnd().length > width;
    if (used > 0 && overflows) {
      lines += 1;
      used = 0;
    }
    // A word that is wider than the column, such as a digest, is broken anywhere.
    const brokenOff = Math.max(0, Math.ceil(word.trimEnd().length / width) - 1);
    lines += brokenOff;
    used += word.length - brokenOff * width;
  }
  return lines;
}
