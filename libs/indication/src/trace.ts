import {
  branchesTaken,
  carriedText,
  Cell,
  directInputs,
  explain,
  formulaText,
  formulaWithValues,
  groupBy,
  lineageOf,
  nameOf,
  numberShown,
  showingOf,
  WholeColumn,
  withoutConstantConditions,
  type Figure,
  type Unit,
  type Worked,
} from '#figures';
import type { TraceReader } from './trace-reader.js';

export interface TracedCell {
  readonly kind: 'cell';
  readonly name: string;
  readonly table: string;
  /** Its row's place in the recorded table, from 0. */
  readonly index: number;
  readonly column: string;
  /** It stands for its column in every row, and `index` is the first. */
  readonly wholeColumn?: true;
  /** Only if the table is of several sheets. */
  readonly sheet?: string | undefined;
  readonly shown: string;
  /** What people call it, and its value as they see it. Absent in a workbook. */
  readonly cellName?: string;
  readonly display?: string;
}

export interface TracedFigure {
  readonly kind: 'figure' | 'working';
  readonly figure: string;
  readonly label: string;
  readonly figureName?: string;
  readonly unit: Unit;
  readonly numberFormat?: string;
  /** Why, if its value is the one that its file holds. */
  readonly takenAsSaved?: string | undefined;
  readonly shown: string;
  /** The value that later steps use. */
  readonly carried: string;
  readonly formulaValue: string;
  readonly formula: string;
  readonly formulaWithValues: string;
  readonly inputCount: number;
  /** Absent where the trace stops; ask for this figure to go on. */
  inputs?: (TracedFigure | TracedCell)[];
  /** Given with `inputs`, except in a workbook. */
  worked?: Worked;
}

export interface Trace {
  readonly root: TracedFigure;
  /** Every overridden figure on the way. One not in effect is cut off by another override. */
  readonly overridden: readonly {
    readonly figure: string;
    readonly figureName?: string;
    readonly inEffect: boolean;
  }[];
  /** The first figures on the way that are taken as saved. */
  readonly takenAsSaved: readonly { readonly figure: string; readonly reason: string }[];
  /** For each table behind the figure, and each sheet of it, the rows used, by index. */
  readonly tables: readonly {
    readonly table: string;
    readonly sheet?: string | undefined;
    readonly cells: number;
    readonly rows: readonly number[];
    /** For each of `rows`, how many of `cells` are in it. */
    readonly cellsInRows: readonly number[];
  }[];
}

export interface TraceRequest {
  readonly figure: string;
  /** Levels of inputs to give. */
  readonly depth: number;
  /** The page of the figure's own inputs. */
  readonly offset: number;
  readonly limit: number;
  /** More figures, whose overrides and rows are given together with those of `figure`. */
  readonly alongWith?: readonly string[];
}

/** Deeper levels stop here, so that no answer holds the whole graph. */
const MOST_NODES = 1000;

/**
 * How a figure came about: its inputs, level by level, and all the overrides and rows behind it.
 * A figure that is used twice has its inputs listed once.
 */
export function traceFigure(
  figure: Figure,
  request: TraceRequest,
  alongWith: readonly Figure[] = [],
  reader?: TraceReader,
): Trace {
  const tops = [figure, ...alongWith];
  const { figures, cells } = lineageOf(tops, { pastOverrides: true });
  const ofText = [...figures].flatMap((each) => reader?.settledBy(each) ?? []);
  return {
    root: treeOf(figure, request, reader),
    overridden: overridesAmong(figures, tops, reader),
    takenAsSaved: savedAmong(figures),
    tables: rowsOf(new Set([...cells, ...ofText])),
  };
}

/** The figure and its inputs, without what lies behind them at every depth. */
export function treeOf(
  top: Figure,
  { depth, offset, limit }: TraceRequest,
  reader?: TraceReader,
): TracedFigure {
  const root = traced(top, reader);
  const expanded = new Set<Figure>();
  let nodeCount = 0;
  // The loop also reaches what is queued as it goes, so nearer levels are filled first.
  const queue = [{ figure: top, node: root, level: 0 }];
  for (const { figure, node, level } of queue) {
    const isRoot = level === 0;
    const hasRoom = level < depth && nodeCount + node.inputCount <= MOST_NODES;
    if (!isRoot && (!hasRoom || expanded.has(figure))) continue;

    if (reader) node.worked = explain(figure, reader.titleOf);
    const inputs = inputsOf(figure, reader);
    const listed = isRoot ? inputs.slice(offset, offset + limit) : inputs;
    node.inputs = listed.map((input) => {
      if (input instanceof Cell) return tracedCell(input, reader);
      const child = traced(input, reader);
      queue.push({ figure: input, node: child, level: level + 1 });
      return child;
    });
    expanded.add(figure);
    nodeCount += listed.length;
  }
  return root;
}

function overridesAmong(
  behind: Iterable<Figure>,
  tops: readonly Figure[],
  reader?: TraceReader,
): Trace['overridden'] {
  const overridden = [...behind].filter((figure) => figure.override !== undefined);
  if (overridden.length === 0) return [];
  const inEffect = lineageOf(tops).figures;
  return overridden.map((figure) => ({
    figure: figure.key,
    ...(reader && { figureName: reader.titleOf(figure) }),
    inEffect: inEffect.has(figure),
  }));
}

function savedAmong(behind: Iterable<Figure>): Trace['takenAsSaved'] {
  const saved = [...behind].flatMap(({ key: figure, takenAsSaved: reason }) =>
    reason ? { figure, reason } : [],
  );
  return saved.slice(0, MOST_NODES);
}

function rowsOf(cells: Iterable<Cell>): Trace['tables'] {
  const byTable = groupBy(cells, (cell) => cell.row.table.name);
  return [...byTable].flatMap(([table, ofTable]) =>
    [...groupBy(ofTable, (cell) => cell.sheet)].map(([sheet, used]) => {
      const inRow = new Map<number, number>();
      let cellCount = 0;
      for (const cell of used) {
        for (const { index } of cell.rows) inRow.set(index, (inRow.get(index) ?? 0) + 1);
        cellCount += cell.rows.length;
      }
      return {
        table,
        sheet,
        cells: cellCount,
        rows: [...inRow.keys()],
        cellsInRows: [...inRow.values()],
      };
    }),
  );
}

function inputsOf(figure: Figure, reader?: TraceReader): (Figure | Cell)[] {
  return [...directInputs(figure.formula), ...(reader?.settledBy(figure) ?? [])];
}

function traced(figure: Figure, reader?: TraceReader): TracedFigure {
  return {
    kind: figure.working ? 'working' : 'figure',
    figure: figure.key,
    label: figure.label,
    ...(reader && { figureName: reader.titleOf(figure) }),
    ...showingOf(figure.format),
    takenAsSaved: figure.takenAsSaved,
    shown: figure.shown,
    carried: carriedText(figure),
    formulaValue: figure.formulaShown,
    formula: formulaText(withoutConstantConditions(figure.formula)),
    formulaWithValues: formulaWithValues(branchesTaken(figure.formula)),
    inputCount: inputsOf(figure, reader).length,
  };
}

function tracedCell(cell: Cell, reader?: TraceReader): TracedCell {
  const { table, index } = cell.row;
  return {
    kind: 'cell',
    name: nameOf(cell),
    table: table.name,
    index,
    column: cell.column,
    ...(cell instanceof WholeColumn && { wholeColumn: true }),
    sheet: cell.sheet,
    shown: cell.text,
    ...(reader && { cellName: reader.titleOf(cell), display: numberShown(cell) }),
  };
}
