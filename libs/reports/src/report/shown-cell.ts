import { displayValue, type FilledSheet } from '#figures';
import type { GridCell } from '#programs';
import type { TableCell } from '../document.js';

/** A cell of an exhibit as it is printed. */
export function shownCell(cell: GridCell | null, sheet: FilledSheet): TableCell {
  if (!cell) return { text: '' };
  if (!('figure' in cell)) return { text: cell.name ?? displayValue(cell.shown, cell.unit) };

  const { shown, format, override, takenAsSaved } = sheet.get(cell.figure);
  const text = cell.marks?.[shown] ?? displayValue(shown, format.unit, format.numberFormat);
  return {
    text: takenAsSaved ? `${text} (saved)` : text,
    marked: override !== undefined,
  };
}
