import type { Declarations, LeftOut, TableDefinition } from '#figures';
import { IGNORED, leftOut } from '../account.js';
import type { HeldTable } from '../codes.js';
import { isSameName } from '../declared.js';
import type { ReadOptions } from '../draft.js';
import { placeOf, plainName, type Grid, type SourceFile } from '../files/grid.js';
import { refuseOtherFormat } from '../files/other-formats.js';
import { isWorkbook, readFile } from '../files/read-file.js';
import { describeGrid } from '../places.js';
import { TableError, type Remarks } from '../problems.js';
import { isTriangleHeading } from '../triangles/headings.js';
import { declarationsFor, isTriangles } from './declarations.js';
import { isOwnWorkbook } from './own-workbook.js';
import { fitsTable, holdsNumbers } from './sheets.js';
import type { Source } from './source.js';
import { nearName } from './near-name.js';

export interface NamedFile {
  /**
   * The table that it holds. A workbook under any other name holds a sheet per table or, for a
   * program with the table `workbook`, is that table.
   */
  readonly table: string;
  readonly file: SourceFile;
}

/** A whole review's workbook has these too; they are not tables. */
const OTHER_SHEETS = ['review', 'overrides'];

/**
 * Finds the table that each file, or each sheet of a whole review's workbook, holds, and lists the
 * others.
 */
export class SourceFinder {
  readonly sources: Source[] = [];
  readonly leftOut: LeftOut[] = [];
  /** The names in `ignore` that left a file or a sheet out. */
  readonly ignored = new Set<string>();
  private readonly names: readonly string[];

  constructor(
    private readonly definitions: readonly TableDefinition[],
    private readonly options: ReadOptions,
    private readonly held: readonly HeldTable[],
    private readonly remarks: Remarks,
  ) {
    this.names = definitions.map(({ name }) => name);
  }

  /** Throws a `TableError` if the file can hold no table. */
  add({ table, file }: NamedFile): void {
    const own = isWorkbook(file) ? this.definitions.find(isOwnWorkbook) : undefined;
    const definition = this.tableNamed(table) ?? own;
    // A table's bare name does not stand for its file: `losses` may as well be a triangle or a
    // column.
    const names = [file.name, table].filter((name) => !this.tableNamed(name));
    if (this.ignores(names)) this.leftOut.push(leftOut('file', file.name, IGNORED));
    else if (definition) this.addSource(sourceOf(definition, file), file);
    else if (isWorkbook(file)) this.addSheets(file);
    else throw this.unknownFile({ table, file });
  }

  private tableNamed(name: string | undefined): TableDefinition | undefined {
    return this.definitions.find((each) => plainName(each.name) === plainName(name));
  }

  /**
   * A file or sheet that is no table has no entry under `reading`, so any table's `ignore` may name
   * it.
   */
  private ignores(names: readonly string[]): boolean {
    const all: Declarations[] = [this.options, ...Object.values(this.options.reading ?? {})];
    const declared = all.flatMap(({ ignore }) => ignore ?? []);
    const matching = declared.filter((each) => names.some((name) => isSameName(each, name)));
    for (const name of matching) this.ignored.add(name);
    return matching.length > 0;
  }

  private addSource(source: Source, file: SourceFile, sheet?: string): void {
    if (this.sources.some(({ definition }) => definition === source.definition)) {
      this.remarks.refuse({
        file: file.name,
        sheet,
        message: `the table ${source.definition.name} is given twice`,
      });
    } else this.sources.push(source);
  }

  private unknownFile({ table, file }: NamedFile): TableError {
    refuseOtherFormat(file);
    const near = nearName(this.names, table);
    const rename = near
      ? `If it is ${near}, rename it`
      : 'If it holds one of them, name it after that table';
    const cure = `${rename}. To leave it out, declare --ignore ${file.name}`;
    return new TableError([
      { file: file.name, message: `${table} is not one of ${this.names.join(', ')}. ${cure}` },
    ]);
  }

  private addSheets(file: SourceFile): void {
    const grids = readFile(file, () => false).filter(({ rows }) => rows.length > 0);
    const tables = this.definitions.flatMap((definition) =>
      this.sheetsOf(definition, grids).map((grid) => ({ definition, grid })),
    );
    for (const grid of grids) {
      const own = tables.filter((table) => table.grid === grid);
      for (const { definition } of own)
        this.addSource({ definition, file, grids: () => [grid] }, file, grid.sheet);
      if (own.length === 0) this.leaveSheet(grid);
    }
    if (tables.length > 0) return;
    const cure = `To leave it out, declare --ignore ${file.name}`;
    const message = `has no sheet named after a table: ${this.names.join(', ')}. ${cure}`;
    throw new TableError([{ file: file.name, message }]);
  }

  /**
   * The sheet declared for the table, or else those named after it, or else the one declared for
   * its last load.
   */
  private sheetsOf(definition: TableDefinition, grids: readonly Grid[]): Grid[] {
    const called = (name: string | undefined): Grid[] =>
      grids.filter(({ sheet }) => isSameName(name ?? '', sheet));
    const options = declarationsFor(definition, this.options);
    const general = called(this.options.sheet).filter((grid) =>
      fitsTable(definition, grid, options),
    );
    const own = called(this.options.reading?.[definition.name]?.sheet);
    const last = this.held.find((table) => table.definition.name === definition.name)?.reading
      ?.declarations;
    const choices = [general, own, called(definition.name), called(last?.sheet)];
    return choices.find((each) => each.length > 0) ?? [];
  }

  private leaveSheet(grid: Grid): void {
    const name = grid.sheet ?? '';
    const place = describeGrid(grid);
    if (OTHER_SHEETS.includes(plainName(name))) {
      this.leftOut.push(
        leftOut('sheet', place, {
          reason: 'part of the review, but not a table',
          holdsData: false,
        }),
      );
      return;
    }
    if (this.ignores([name])) {
      this.leftOut.push(leftOut('sheet', place, IGNORED));
      return;
    }
    if (this.tableNamed(name)) {
      this.leftOut.push(
        leftOut('sheet', place, {
          reason: 'another sheet is declared for the table',
          declared: true,
        }),
      );
      return;
    }
    const like = this.definitions.find((definition) => fitsTable(definition, grid, {}));
    const holdsData = like !== undefined || holdsNumbers(grid);
    this.leftOut.push(
      leftOut('sheet', place, { reason: 'not a table of this program', holdsData }),
    );

    const near = nearName([...this.names, ...OTHER_SHEETS.slice(1)], name);
    const ignore = `declare --ignore ${JSON.stringify(name)}`;
    if (near) {
      this.remarks.refuse({
        ...placeOf(grid),
        message: `is not a table. If it is ${near}, rename it. If not, ${ignore}`,
      });
    } else if (holdsData) {
      const cure = like
        ? `If it is ${like.name}, rename it. If not, ${ignore}`
        : `If that is meant, ${ignore}`;
      const message = `is not a table of this program, and is left out. ${cure}`;
      this.remarks.warn({ ...placeOf(grid), kind: 'sheet-left-out', message });
    }
  }
}

function sourceOf(definition: TableDefinition, file: SourceFile): Source {
  const names = definition.columns.map(({ name }) => name);
  const headings = new Set([...names, ...(definition.pages?.rowHeadings ?? [])].map(plainName));
  const isHeading = isTriangles(definition)
    ? isTriangleHeading
    : (text: string) => headings.has(plainName(text));
  let grids: Grid[] | undefined;
  return { definition, file, grids: () => (grids ??= readFile(file, isHeading)) };
}
