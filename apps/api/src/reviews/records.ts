import { Injectable } from '@nestjs/common';
import type { SourceCell, TableData } from '#figures';
import {
  readFigures,
  readJsonContent,
  readTableContent,
  Recent,
  type ContentReader,
  type RecordedFigure,
} from '#indication';
import { Ledger } from '#ledger';
import type { LaidOutExhibit } from '#programs';
import {
  basisOf,
  rowNumbers,
  rowOrigins,
  type Indication,
  type RowOrigin,
  type LoadedTable,
  type NamedTable,
  type Review,
  type StoredSums,
  type TableInUse,
} from '#review';
import { WORKBOOK_TABLE } from '#workbooks';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';

/** How many of each kind of content are kept in memory. The larger the kind, the fewer. */
const MOST_KEPT = {
  figureSets: 12,
  layouts: 8,
  tables: 100,
  workbooks: 4,
  sourceRows: 200,
  sourceCells: 8,
  sums: 4,
};

/** The figures and tables that a review's events name, as they were recorded. */
@Injectable()
export class Records {
  readonly read: ContentReader;
  private readonly figureSets = new Recent<ReadonlyMap<string, RecordedFigure>>(
    MOST_KEPT.figureSets,
  );
  private readonly layouts = new Recent<readonly LaidOutExhibit[]>(MOST_KEPT.layouts);
  private readonly tableData = new Recent<TableData>(MOST_KEPT.tables);
  private readonly workbooks = new Recent<TableData>(MOST_KEPT.workbooks);
  private readonly sourceRowLists = new Recent<readonly number[]>(MOST_KEPT.sourceRows);
  private readonly sourceCellLists = new Recent<readonly SourceCell[]>(MOST_KEPT.sourceCells);
  private readonly sumLists = new Recent<StoredSums>(MOST_KEPT.sums);

  constructor(
    ledger: Ledger,
    private readonly calculator: CalculatorThreads,
  ) {
    this.read = (digests) => ledger.contents.get(digests);
  }

  /** None while the review is incomplete. */
  async figures({
    indication,
  }: {
    readonly indication?: Indication;
  }): Promise<ReadonlyMap<string, RecordedFigure>> {
    if (!indication) return new Map();
    return this.figureSets.get(indication.figuresDigest, () =>
      readFigures(this.read, indication.figuresDigest),
    );
  }

  /** The key that a workbook's defined name stands for. Any other text comes back as it is. */
  async keyOf(review: Review, keyOrName: string): Promise<string> {
    // A name has no slash, and the past of other programs is read without computing anything.
    const mayBeName = keyOrName !== '' && !keyOrName.includes('/');
    if (!mayBeName || !review.indication?.agreement) return keyOrName;
    return this.calculator.keyOf(basisOf(review), keyOrName);
  }

  /** None while the review is incomplete. */
  async exhibits(review: Review): Promise<readonly LaidOutExhibit[]> {
    if (!review.indication) return [];
    return this.layouts.get(review.indication.inputsDigest, () =>
      this.calculator.exhibits(basisOf(review)),
    );
  }

  /** The whole table, put together if it has several parts. */
  table({ name, digest }: NamedTable): Promise<TableData> {
    const kept = name === WORKBOOK_TABLE.name ? this.workbooks : this.tableData;
    return kept.get(digest, () => readTableContent(this.read, digest));
  }

  /** For each row of a table, the part that it comes from. */
  origins(table: TableInUse): Promise<RowOrigin[]> {
    return rowOrigins(table, (part) => this.table(part));
  }

  /** For each row of the table, its row in the file. A linked row has its place in its extract, from 1. */
  async sourceRows(table: LoadedTable | TableInUse): Promise<readonly number[]> {
    const { sourceRowsDigest: digest } = table;
    if (digest) return this.sourceRowLists.get(digest, () => readJsonContent(this.read, digest));
    if (!('links' in table)) return [];
    const inFile = table.loaded ? await this.sourceRows(table.loaded) : [];
    return rowNumbers(await this.origins(table), inFile);
  }

  /** For each row, the cell of its rate. Nothing unless the table is read from manual pages. */
  async sourceCells({
    sourceCellsDigest,
  }: Pick<LoadedTable, 'sourceCellsDigest'>): Promise<readonly SourceCell[] | undefined> {
    if (!sourceCellsDigest) return undefined;
    return this.sourceCellLists.get(sourceCellsDigest, () =>
      readJsonContent(this.read, sourceCellsDigest),
    );
  }

  /**
   * The rows of the file that each row of the table sums. Nothing unless the table is summed from
   * claims.
   */
  async sums({
    summedRowsDigest,
  }: Pick<LoadedTable, 'summedRowsDigest'>): Promise<StoredSums | undefined> {
    if (!summedRowsDigest) return undefined;
    return this.sumLists.get(summedRowsDigest, () => readJsonContent(this.read, summedRowsDigest));
  }
}
