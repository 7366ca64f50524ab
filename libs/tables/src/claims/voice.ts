import type { Why } from '../account.js';
import { placeOf, type Grid } from '../files/grid.js';
import { TableError, type Remarks, type TableProblem } from '../problems.js';

type Remark = Omit<TableProblem, 'file' | 'sheet'>;

/** What the reading of one claim file has to say, gathered until its account is drawn up. */
export class Voice {
  readonly notes: string[] = [];
  /** The rows that are left out, by their reason. */
  readonly omissions = new Map<Why, number[]>();
  private readonly problemsBefore: number;

  constructor(
    readonly grid: Pick<Grid, 'file' | 'sheet'>,
    private readonly remarks: Remarks,
  ) {
    this.problemsBefore = remarks.problems.length;
  }

  get hasRefused(): boolean {
    return this.remarks.problems.length > this.problemsBefore;
  }

  /** States a guess. */
  state(note: string): void {
    this.notes.push(note);
  }

  warn(remark: Remark): void {
    this.remarks.warn({ ...placeOf(this.grid), kind: 'claim-file', ...remark });
  }

  /** Refuses the file, and goes on to find its other faults. */
  refuse(remark: Remark): void {
    this.remarks.refuse({ ...placeOf(this.grid), ...remark });
  }

  /** An error to throw, for a fault that ends the reading. */
  refusal(remark: Remark): TableError {
    return new TableError([{ ...placeOf(this.grid), ...remark }]);
  }

  /** Rows are listed together if `why` is the same object. */
  leaveRow(row: number, why: Why): void {
    const rows = this.omissions.get(why);
    if (rows) rows.push(row);
    else this.omissions.set(why, [row]);
  }
}
