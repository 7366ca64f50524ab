import type { PageLayout, TableDefinition } from '#figures';
import type { Account } from '../account.js';
import type { ReadContext } from '../draft.js';
import type { Grid } from '../files/grid.js';
import type { TableProblem } from '../problems.js';
import type { DeclaredCodes } from './declared-codes.js';
import type { Part } from './phrases.js';

/** What the pages of one text file or sheet are read with. */
export interface PageContext extends ReadContext {
  readonly definition: TableDefinition;
  readonly layout: PageLayout;
  /** The table's columns other than the rows' codes and the rates. */
  readonly parts: readonly Part[];
  readonly declared: DeclaredCodes;
  readonly grid: Grid;
  readonly account: Account;
  /** The names by which `ignore` left something out. */
  readonly ignoredLabels: Set<string>;
  /** Each says a message once for the grid, at the first place that calls for it. */
  readonly refuse: (place: Place, message: string) => void;
  readonly doubt: (kind: string, place: Place, message: string) => void;
}

/** A row of the grid, and a column by its letter. */
export type Place = Pick<TableProblem, 'row' | 'column'>;
