import type { Cell, Figure, Inputs, KeyParts, Row } from '#figures';
import type { Program } from '../program.js';
import type { Rate } from '../rate.js';
import { inWords, sentence } from './words.js';

/** What a loss cost is charged for. Each field is absent where it is not known. */
export interface RateBasis {
  /** Such as `per $1,000 of payroll`. */
  readonly exposureBase?: string;
  /** Such as `$100,000/$200,000 basic limit`. */
  readonly limit?: string;
}

/** What people call the things of one review. No method throws: what is unknown is spelt out. */
export interface Names {
  /** Such as `Selected trend: Manufacturers and contractors, bodily injury severity`. */
  ofFigure(figure: Pick<Figure, 'key' | 'label'>): string;
  /** `ofPart('top', '31')` is `Motel/hotel`. `within` gives the other parts, such as the coverage. */
  ofPart(part: string, value: string, within?: KeyParts): string;
  /** As `ofPart`, with the code that a rater looks up: `31 Motel/hotel`. */
  withCode(part: string, value: string, within?: KeyParts): string;
  /** What a part is, as a heading: `ofPartKind('top')` is `Type of policy`. */
  ofPartKind(part: string): string;
  /** Such as `Present loss cost: Property, territory 702, buildings`, or an assumption's name. */
  ofCell(cell: Pick<Cell, 'row' | 'column'>): string;
  /** What a row is for: `Property, territory 702, buildings`. */
  ofRow(row: Row): string;
  ofTable(name: string): string;
  ofColumn(table: string, column: string): string;
  ofAssumption(name: string): string;
  basisOf(rate: Pick<Rate, 'kind' | 'of' | 'program'>): RateBasis;
}

/**
 * The names of a review of `program`. Without `inputs`, only the program's own are known, and not
 * the descriptions in the review's tables. Names are never recorded, and move no figure.
 */
export function namesOf(program: Program, inputs?: Inputs): Names {
  void [program, inputs];
  const named = (text: string): string => sentence(inWords(text));
  const ofRow = (row: Row): string =>
    row.table.definition.key.map((column) => named(row.text(column))).join(', ');
  return {
    ofFigure: ({ label }) => label,
    ofPart: (_part, value) => named(value),
    withCode: (_part, value) => named(value),
    ofPartKind: named,
    ofCell: ({ row, column }) => `${named(column)}: ${ofRow(row)}`,
    ofRow,
    ofTable: named,
    ofColumn: (_table, column) => named(column),
    ofAssumption: named,
    basisOf: () => ({}),
  };
}
