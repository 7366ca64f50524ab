import type { Declarations, TableDefinition } from '#figures';
import { IGNORED, type Account, type Why } from '../account.js';
import { PROSE } from '../body.js';
import { isIgnored } from '../declared.js';
import { plainName, textOf, type Grid, type GridCell, type GridRow } from '../files/grid.js';
import { looksLikeNumber } from '../values/numbers.js';
import { isNumeric, parseValue, type Conventions } from '../values/parse-value.js';
import type { Header, PlacedColumn } from './header.js';
import { summaryIn, type Summary } from './summaries.js';

/** The rows under a header that may be data. The account has the reason for each of the others. */
export interface Body {
  readonly rows: GridRow[];
  /** Rows labelled as totals or averages. They are not in `rows`. */
  readonly summaries: Summary[];
  readonly ignoredLabels: string[];
}

const NOTE_MARK = /^[*†]|^#\s|^(foot)?notes?\b|^(sources?|prepared|reviewed|updated|as of)\b|:$/i;
/** The name of an assumption or a figure. */
const KEY_PATH = /^(?!n\/a$)[a-z][\w-]*(\/[\w.-]+)+$/;
const UNIT = /^\(\D*\)$|^[$€£%#]$|^\(?[$€£']?000'?s?\)?$|^(usd|eur|gbp|dollars|percent)$/i;
const EITHER: readonly Conventions[] = [
  { decimalMark: 'point', dateOrder: 'month-first' },
  { decimalMark: 'comma', dateOrder: 'day-first' },
];

const remark = (reason: string): Why => ({ reason, holdsData: false });
const isFilled = (cell: GridCell | undefined): boolean => cell !== undefined && cell !== '';
const textsOf = ({ cells }: GridRow): string[] => cells.filter(isFilled).map(textOf);

/**
 * Tells a table's rows of data from what stands around them. A row in doubt counts as data, so a
 * fault is reported.
 */
export class RowSorter {
  private readonly present: readonly PlacedColumn[];
  private readonly required: readonly PlacedColumn[];
  private readonly titles = new Set<string>();
  /** The cells by which a repeat of the header is known. */
  private readonly firstHeadings: ReadonlySet<GridCell | undefined>;

  constructor(
    private readonly definition: TableDefinition,
    private readonly header: Header,
    private readonly options: Declarations,
    private readonly account: Account,
  ) {
    this.present = header.columns.filter(({ index }) => index >= 0);
    this.required = this.present.filter(({ column }) => !column.optional);
    this.firstHeadings = new Set(
      header.lines.map(({ cells }) => textOf(cells[this.firstIndex]).toLowerCase()),
    );
  }

  private get firstIndex(): number {
    return this.present[0]?.index ?? 0;
  }

  sort(grid: Grid): Body {
    const body: Body = { rows: [], summaries: [], ignoredLabels: [] };
    const keys = this.present.filter(({ isKey }) => isKey);
    for (const row of grid.rows) {
      if (row.number <= this.header.row.number) {
        this.takeTitle(row);
        continue;
      }
      const label = this.options.ignore && this.ignoredLabel(row, keys);
      const why = label ? IGNORED : this.whyNoData(row);
      if (label && !body.ignoredLabels.includes(label)) body.ignoredLabels.push(label);
      const summary = why ? undefined : summaryIn(row, keys);
      if (why) this.account.leaveRow(row, why);
      else if (summary) body.summaries.push(summary);
      else body.rows.push(row);
    }
    this.dropNotesAtEnd(body.rows);
    return body;
  }

  private takeTitle(row: GridRow): void {
    const texts = textsOf(row);
    this.titles.add(texts.join());
    const isData = texts.length > 1 && this.fits(row) && !isIgnored(this.options, texts[0]);
    if (isData) this.account.leaveRow(row, { reason: 'values above the header' });
  }

  /**
   * A row's label is its first cell, or a key cell that calls it a total. A heading's name means
   * the column.
   */
  private ignoredLabel(row: GridRow, keys: readonly PlacedColumn[]): string | undefined {
    const labels = [
      row.cells.find(isFilled),
      row.cells[keys[0]?.index ?? 0],
      summaryIn(row, keys)?.label,
    ];
    const label = labels.find((each) => isIgnored(this.options, each));
    if (label === undefined) return undefined;
    return this.header.row.cells.some((heading) => plainName(heading) === plainName(label))
      ? undefined
      : textOf(label);
  }

  private whyNoData(row: GridRow): Why | undefined {
    if (this.repeatsHeader(row)) return remark('repeats the header');
    if (row.number === this.header.row.number + 1 && isSubheading(row))
      return remark('units or column numbers');
    let filled = 0;
    for (const { index } of this.present) if (isFilled(row.cells[index])) filled++;
    if (filled > 1) return undefined;

    const texts = textsOf(row);
    if (filled === 0) return { reason: 'beside the table', holdsData: texts.some(looksLikeNumber) };
    if (this.titles.has(texts.join())) return remark('repeats a title');
    return texts.length === 1 && NOTE_MARK.test(texts.join()) ? remark('a note') : undefined;
  }

  private repeatsHeader({ cells }: GridRow): boolean {
    const first = cells[this.firstIndex] ?? '';
    if (typeof first !== 'string' || !this.firstHeadings.has(first.toLowerCase())) return false;
    return this.header.lines.some((line) =>
      line.cells.every((name, at) => plainName(name) === plainName(cells[at])),
    );
  }

  private dropNotesAtEnd(rows: GridRow[]): void {
    for (let last = rows.at(-1); last; last = rows.at(-1)) {
      const why = this.whyNote(last, rows);
      if (!why) return;
      this.account.leaveRow(last, why);
      rows.pop();
    }
  }

  private whyNote(row: GridRow, rows: readonly GridRow[]): Why | undefined {
    const texts = textsOf(row);
    const first = (texts[0] ?? '').slice(0, 200);
    if (!PROSE.test(first) || looksLikeNumber(first)) return undefined;
    const at = row.cells.findIndex(isFilled);
    if (texts.length === 1) {
      if (this.isPackedRow(first)) return undefined;
      // Where a key alone makes a row, and keys are phrases, this is one more.
      const hasPhrases = (): boolean => rows.some((other) => this.isPhraseAt(other, at));
      return this.fits(row) && !first.includes(':') && hasPhrases() ? undefined : remark('a note');
    }
    const isFreeText = this.present.some(
      ({ column, index }) => index === at && column.type === 'text',
    );
    if (texts.some((text) => KEY_PATH.test(text))) return undefined;
    const isLabelled =
      first.endsWith(':') && (!isFreeText || (texts.length === 2 && !this.fits(row)));
    if (isLabelled) return { reason: 'a note', holdsData: texts.some(looksLikeNumber) };
    if (this.hasMarksOfData(row)) return undefined;
    return NOTE_MARK.test(first) && !isFreeText
      ? remark('a note')
      : { reason: 'text that does not fit the columns' };
  }

  /** Whether one cell holds a whole row, typed or pasted without the file's delimiter. */
  private isPackedRow(text: string): boolean {
    const words = text.split(/[\s;|=:]+/);
    if (KEY_PATH.test(words[0] ?? '')) return words.some(looksLikeNumber);
    if (words.length !== this.required.length || !words.some(looksLikeNumber)) return false;
    const inFileOrder = this.required.toSorted((a, b) => a.index - b.index);
    const hasNumbers = inFileOrder.some(({ column }) => isNumeric(column));
    const fitsAs = (conventions: Conventions): boolean =>
      inFileOrder.every(({ column }, at) => 'value' in parseValue(words[at], column, conventions));
    return hasNumbers && words.filter(looksLikeNumber).length > 1 && EITHER.some(fitsAs);
  }

  private isPhraseAt(row: GridRow, index: number): boolean {
    return textsOf(row).length > 1 && /\s/.test(textOf(row.cells[index]));
  }

  private hasMarksOfData(row: GridRow): boolean {
    const { cells } = row;
    if (this.definition.assumptions)
      return textOf(cells[this.firstIndex]).includes('/') || cells.some(looksLikeNumber);
    if (
      this.present.some(({ column, index }) => isNumeric(column) && looksLikeNumber(cells[index]))
    )
      return true;
    const isComplete = this.required.every(({ index }) => isFilled(cells[index]));
    return this.fits(row) || (isComplete && !NOTE_MARK.test(textsOf(row)[0] ?? ''));
  }

  /** Whether the row could be read as one of the table's. */
  private fits({ cells }: GridRow): boolean {
    if (this.definition.assumptions) return KEY_PATH.test(textOf(cells[this.firstIndex]));
    return EITHER.some((conventions) =>
      this.present.every(
        ({ column, index }) => 'value' in parseValue(cells[index], column, conventions),
      ),
    );
  }
}

/** Exhibits number their columns (1), (2), (3), which would read as negative amounts. */
function isSubheading(row: GridRow): boolean {
  const texts = textsOf(row);
  const isNumbering = texts.length > 1 && texts.every((text, index) => text === `(${index + 1})`);
  return isNumbering || texts.every((text) => UNIT.test(text));
}
