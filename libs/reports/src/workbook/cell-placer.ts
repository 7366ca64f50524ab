import { Cell, displayValue, Solved, type Expression, type Figure } from '#figures';
import type { Names } from '#programs';
import type { CellStyle, SheetCell, SheetData } from '#xlsx';
import { runningHead, type Particulars } from '../report/subject.js';
import { FormulaWriter, referenceTo, type Address, type Places } from './formulas.js';
import { numberFormat } from './number-formats.js';
import { SHEETS } from './sheet-names.js';
import { headings, MUTED, OVERRIDDEN, SOLVED, text, wrapped, type Row } from './styles.js';

/** Where a row's value stands beside its label. */
export const VALUE_COLUMN = 1;
/** Above the rows of an input table. */
const HEADER_ROWS = 1;
// The last column of each has the keys, and is not printed.
const WORKINGS_WIDTHS = [100, 24, 60];
const CONSTANTS_WIDTHS = [66, 14, 28, 56, 60];

/** A part of a formula has no places of its own. */
const PART_STYLE: CellStyle = { format: '#,##0.000000' };

type Owner = Pick<Figure, 'key' | 'label'>;

/** Expressions that were given cells of their own, from `address` down. */
interface Spill {
  readonly expressions: readonly Expression[];
  readonly address: Address;
}

/** A cell that is to hold an expression. */
interface Target {
  readonly address: Address;
  readonly value: number;
  readonly style?: CellStyle;
  /** The decimals that the result is rounded to, if it is. */
  readonly places?: number | undefined;
}

/**
 * Gives figures their cells, and then their formulas. A figure's first cell is its home, which its
 * other cells and all formulas refer to. A figure that is not placed gets a home in the workings.
 */
export class CellPlacer implements Places {
  readonly homes = new Map<Figure, Address>();
  private readonly workings: Row[] = [headings('Step', 'Value', 'Key')];
  private readonly constants: Row[] = [
    headings('Figure', 'Value', 'Cell', 'Why a changed input stops here', 'Key'),
  ];
  /** By their first expression. */
  private readonly spills = new Map<Expression, Spill[]>();
  /** Cells are filled once every figure has its address. Filling one may add more. */
  private readonly fills: (() => void)[] = [];
  /** The figure whose formula is being written. */
  private owner: Owner = { key: '', label: '' };

  constructor(
    private readonly particulars: Particulars,
    private readonly names: Names,
  ) {}

  /** Keeps a cell of `row`, which stands at `address`, for a figure. `fillCells` writes it. */
  place(figure: Figure, row: Row, address: Address): void {
    if (!this.homes.has(figure)) this.homes.set(figure, address);
    this.fills.push(() => {
      this.owner = figure;
      row[address.column] = this.figureCell(figure, address);
    });
  }

  /** Writes every cell that was placed. Call it once, after the last `place`. */
  fillCells(): void {
    for (const fill of this.fills) fill();
  }

  addressOf(leaf: Figure | Cell): Address {
    if (leaf instanceof Cell) return inputAddress(leaf);
    const home = this.homes.get(leaf);
    if (home) return home;

    const row: Row = [wrapped(this.names.ofFigure(leaf)), null, text(leaf.key, MUTED)];
    const address = this.addWorking(row);
    this.place(leaf, row, address);
    return address;
  }

  spill(expressions: readonly Expression[]): Address {
    const first = expressions[0] as Expression;
    const startingAlike = this.spills.get(first) ?? [];
    const known = startingAlike.find((spill) => isSameList(spill.expressions, expressions));
    if (known) return known.address;

    const address = this.nextWorking();
    this.spills.set(first, [...startingAlike, { expressions, address }]);
    for (const expression of expressions) this.placePart(expression, this.owner);
    return address;
  }

  /** The figures that no exhibit shows, and the parts of long formulas. */
  workingsSheet(): SheetData {
    return this.listSheet(SHEETS.workings, this.workings, WORKINGS_WIDTHS);
  }

  /** The list of selections and solved values, which no changed input reaches. */
  constantsSheet(): SheetData {
    return this.listSheet(SHEETS.constants, this.constants, CONSTANTS_WIDTHS);
  }

  private listSheet(name: string, rows: Row[], widths: number[]): SheetData {
    const footer = runningHead(this.particulars);
    const print = { columns: widths.length - 1, repeatedRows: HEADER_ROWS, footer };
    return { name, rows, widths, frozenRows: HEADER_ROWS, print };
  }

  private nextWorking(): Address {
    return { sheet: SHEETS.workings, row: this.workings.length, column: VALUE_COLUMN };
  }

  private addWorking(row: Row): Address {
    const address = this.nextWorking();
    this.workings.push(row);
    return address;
  }

  private placePart(expression: Expression, owner: Owner): void {
    const name = text(`Part of: ${this.names.ofFigure(owner)}`, { ...MUTED, wrap: true });
    const row: Row = [name, null, text(owner.key, MUTED)];
    const address = this.addWorking(row);
    this.fills.push(() => {
      this.owner = owner;
      const target = { address, value: expression.value, style: PART_STYLE };
      row[VALUE_COLUMN] = this.expressionCell(expression, target);
    });
  }

  private figureCell(figure: Figure, address: Address): SheetCell {
    const { key, value, format } = figure;
    const style = { format: numberFormat(format.unit, figure.shown) };
    const home = this.addressOf(figure);
    if (home !== address) return { value, formula: referenceTo(home, address.sheet), style };

    if (figure.override !== undefined) {
      const reason =
        this.particulars.selections.find((each) => each.figure === key)?.rationale ?? '';
      const replaced = displayValue(figure.formulaShown, format.unit);
      const why = `Selected in place of ${replaced}. ${reason}`;
      return this.constantCell({ address, value, style: { ...style, ...OVERRIDDEN } }, why);
    }
    const places = format.carriedRounded ? format.places : undefined;
    return this.expressionCell(figure.formula, { address, value, style, places });
  }

  private expressionCell(expression: Expression, target: Target): SheetCell {
    const { address, value, style, places } = target;
    if (expression instanceof Solved) {
      const why = `Solved by ${expression.solver.method}`;
      return this.constantCell({ address, value, style: { ...style, ...SOLVED } }, why);
    }

    const formula = new FormulaWriter(this, address.sheet).formula(expression, places);
    // A part of a branch that is not taken may have no value.
    if (Number.isNaN(value)) return { value: 0, formula: `IFERROR(${formula},0)` };
    return { value, formula, style };
  }

  /** A cell without a formula. It is listed among the constants, with `why`. */
  private constantCell({ address, value, style }: Target, why: string): SheetCell {
    const formula = referenceTo(address, SHEETS.constants);
    this.constants.push([
      wrapped(this.names.ofFigure(this.owner)),
      { value, formula, style },
      wrapped(`${address.sheet}, ${referenceTo(address, address.sheet)}`),
      wrapped(why),
      text(this.owner.key, MUTED),
    ]);
    return { value, style };
  }
}

function inputAddress({ row, column }: Cell): Address {
  return {
    sheet: row.table.name,
    row: HEADER_ROWS + row.index,
    column: row.table.columnIndex(column),
  };
}

function isSameList(first: readonly Expression[], second: readonly Expression[]): boolean {
  return first.length === second.length && first.every((each, index) => each === second[index]);
}
