import type { Inputs, KeyParts, Row, TableDefinition } from '#figures';
import type { PartNames } from './vocabulary.js';

/** An optional table, for any program, of what its codes mean. */
export const descriptionsTable: TableDefinition = {
  name: 'descriptions',
  description: 'What classes, territories and other codes are called. Yields no figures.',
  required: false,
  key: ['part', 'coverage', 'code'],
  columns: [
    {
      name: 'part',
      type: 'code',
      values: ['class', 'coverage', 'territory', 'top'],
      description: 'What the code is of; top is the type of policy.',
    },
    {
      name: 'coverage',
      type: 'code',
      optional: true,
      description:
        'The coverage, as its rates name it, in which the code means this. Empty is all.',
    },
    { name: 'code', type: 'code', description: 'The code, with any leading zeros.' },
    { name: 'description', type: 'text', optional: true, description: 'What people call it.' },
    {
      name: 'exposure_base',
      type: 'text',
      optional: true,
      description: 'For a class or coverage: what it is rated on, such as per $1,000 of payroll.',
    },
    {
      name: 'limit',
      type: 'text',
      optional: true,
      description: 'For a class or coverage: the limit that its loss costs are for.',
    },
  ],
};

export interface Coded {
  readonly part: string;
  readonly code: string;
  /** The other parts, of which the coverage matters. */
  readonly within: KeyParts;
}

/** What a review's own tables say of its codes. */
export class Descriptions {
  constructor(
    private readonly tables: readonly TableDefinition[],
    private readonly inputs: Inputs | undefined,
  ) {}

  /** A column of the table `descriptions`: from the coverage's own row, or else the row for all. */
  given(column: string, { part, code, within }: Coded): string | undefined {
    if (!this.inputs || !this.tables.includes(descriptionsTable)) return undefined;
    const table = this.inputs.table(descriptionsTable.name);
    const coverage = coverageIn(within);
    const [ofCoverage] = this.rows('coverages', { coverage });
    const subline = this.has('coverages', 'subline') ? ofCoverage?.text('subline') : undefined;
    return [coverage, subline ?? coverage, '']
      .map((scope) => table.find({ part, coverage: scope, code })?.text(column))
      .find(Boolean);
  }

  /** From the table `descriptions`, or else from the table that the program points to. */
  of(coded: Coded, source: PartNames['describedIn']): string | undefined {
    const given = this.given('description', coded);
    if (given || !source) return given;
    const { part, code, within } = coded;
    const isByCoverage = part !== 'coverage' && this.has(source.table, 'coverage');
    const scope: KeyParts = isByCoverage ? { coverage: coverageIn(within) } : {};
    const [row] = this.rows(source.table, { ...scope, [part]: code });
    return (this.has(source.table, source.column) && row?.text(source.column)) || undefined;
  }

  /** Whether another code of the part has this description too, so that it does not tell them apart. */
  isShared(part: string, description: string, source: PartNames['describedIn']): boolean {
    const given = this.rows(descriptionsTable.name, { part, description });
    const own = source ? this.rows(source.table, { [source.column]: description }) : [];
    const codes = [...given.map((row) => row.text('code')), ...own.map((row) => row.text(part))];
    return new Set(codes).size > 1;
  }

  private has(table: string, column: string): boolean {
    const columns = this.tables.find(({ name }) => name === table)?.columns ?? [];
    return columns.some(({ name }) => name === column);
  }

  /** None, where the program has no such table or columns. */
  private rows(table: string, criteria: KeyParts): readonly Row[] {
    const isDefined = Object.keys(criteria).every((column) => this.has(table, column));
    return isDefined ? (this.inputs?.table(table).where(criteria) ?? []) : [];
  }
}

const coverageIn = (parts: KeyParts): string => parts.coverage ?? parts.subline ?? '';
