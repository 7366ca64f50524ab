import { Constant, Term, valuesRead, type Expression } from './expression.js';
import { Figure, figuresBuilt } from './figure.js';
import { argumentsOf } from './lineage.js';
import { markOn, surer, type Certainty, type Marks } from './marked-cells.js';
import { Sheet } from './sheet.js';
import { Solved, Solver } from './solver.js';
import { Cell, cellsRead, type Row } from './table.js';

type Node = Expression | Solver;

/** A run of a method, with the order in which it built figures and looked at values. */
interface WatchedRun {
  readonly sheet: Sheet;
  readonly built: readonly Figure[];
  /** How many figures had been built when each was first looked at. */
  readonly read: ReadonlyMap<Expression, number>;
  /** The same for the first marked cell; Infinity if none was looked at. */
  readonly markedCellRead: number;
}

/**
 * Runs a method, and gives the figures that stand on the marks, in the sheet's order. An override
 * cuts the path. Once a step has looked at a marked value, or at one that stands on it, each later
 * figure `may` stand on it too, since the step could have chosen other formulas.
 *
 * The marked tables must be new ones: a table that has its indexes is not looked through again.
 */
export function forwardLineage(
  method: (sheet: Sheet) => void,
  overrides: ReadonlyMap<string, number>,
  marks: Marks,
): Map<string, Certainty> {
  const { sheet, built, read, markedCellRead } = watch(method, overrides, marks);
  const spread = new Spread(marks);
  let firstSteered = markedCellRead;
  for (const [expression, builtBefore] of read) {
    if (builtBefore < firstSteered && spread.to(expression)) firstSteered = builtBefore;
  }
  const steered = new Set(built.slice(firstSteered));
  // A model's formulas are themselves cells of its table.
  const isModelSteered = sheet.model !== undefined && marks.cells.length > 0;

  const standing = new Map<string, Certainty>();
  for (const figure of (sheet.model ?? sheet).figures.values()) {
    const isSteered = figure.override === undefined && (isModelSteered || steered.has(figure));
    const certainty = spread.to(figure) ?? (isSteered ? 'may' : undefined);
    if (certainty) standing.set(figure.key, certainty);
  }
  return standing;
}

function watch(
  method: (sheet: Sheet) => void,
  overrides: ReadonlyMap<string, number>,
  marks: Marks,
): WatchedRun {
  const sheet = Sheet.create(overrides);
  const built: Figure[] = [];
  const read = new Map<Expression, number>();
  let markedCellRead = Infinity;

  const noteValue = (expression: Expression): void => {
    if (!read.has(expression)) read.set(expression, built.length);
  };
  const noteCell = ({ row, column }: { row: Row; column: string }): void => {
    const isFirst = markedCellRead === Infinity;
    if (isFirst && markOn(marks.cells, row, column)) markedCellRead = built.length;
  };
  const notingCells = (): void => cellsRead.listenDuring(() => method(sheet), noteCell);
  const notingValues = (): void => valuesRead.listenDuring(notingCells, noteValue);
  figuresBuilt.listenDuring(notingValues, (figure) => built.push(figure));
  return { sheet, built, read, markedCellRead };
}

/** How far marks reach through formulas. */
class Spread {
  private readonly known = new Map<Node, Certainty | undefined>();

  constructor(private readonly marks: Marks) {}

  to(root: Node): Certainty | undefined {
    // A stack of our own, since a long chain of figures would overflow that of calls.
    const pending: { node: Node; parts?: readonly Node[] }[] = [{ node: root }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, parts } = next;
      if (parts) {
        const ofParts = parts.map((part) => this.known.get(part));
        this.known.set(node, ofParts.reduce(surer, this.markOf(node)));
      } else if (!this.known.has(node)) {
        this.known.set(node, undefined);
        const found = partsOf(node);
        pending.push({ node, parts: found });
        for (const part of found) if (!(part instanceof Constant)) pending.push({ node: part });
      }
    }
    return this.known.get(root);
  }

  private markOf(node: Node): Certainty | undefined {
    if (node instanceof Figure) return this.marks.figures.get(node.key);
    if (!(node instanceof Cell)) return undefined;
    const ofRows = node.rows.map((row) => markOn(this.marks.cells, row, node.column));
    return ofRows.reduce(surer, undefined);
  }
}

function partsOf(node: Node): readonly Node[] {
  if (node instanceof Solver) return node.inputs;
  if (node instanceof Solved) return [node.solver];
  if (node instanceof Figure) return node.override === undefined ? [node.formula] : [];
  if (node instanceof Term) return [node.body, ...node.args];
  return argumentsOf(node);
}
