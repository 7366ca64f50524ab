import type { Declarations, Finding, LeftOut, TableDefinition } from '#figures';
import {
  checkReferences,
  sortByKey,
  warnOfLookalikes,
  warnOfMissingYears,
  warnOfScale,
} from './checks.js';
import { loadedPartOf, restoreCodes, type HeldTable } from './codes.js';
import type { Draft, ReadOptions, ReadTable } from './draft.js';
import { plainName, type SourceFile } from './files/grid.js';
import { readFile } from './files/read-file.js';
import { readCarrying } from './load/carrying.js';
import { declarationsFor } from './load/declarations.js';
import { warnOfMeaningfulColumns, warnOfRowsLeftOut } from './load/doubts.js';
import { neighboursAmong } from './load/neighbours.js';
import { isOwnWorkbook, readOwnWorkbook, refuseDeclarations } from './load/own-workbook.js';
import { SourceFinder, type NamedFile } from './load/sources.js';
import { warnOfPercents, warnOfThousands } from './load/unit-doubts.js';
import { checkDeclarations, reportUnmatched } from './load/unmatched.js';
import { describeProblem, Remarks, type Doubt } from './problems.js';

export type { NamedFile, ReadTable };

export interface Load {
  readonly tables: ReadTable[];
  /** Doubts about how the files were read. */
  readonly warnings: Finding[];
  /**
   * The files and sheets that are no table. Each table's reading lists its own rows, columns and
   * cells.
   */
  readonly leftOut: LeftOut[];
}

/**
 * Reads files as a review's tables, or throws a `TableError` with every problem in all of them.
 * Each file, sheet, row and column that holds something is either read or listed as left out.
 *
 * `held` are the tables that the review has now. New codes are matched with those that stay, and
 * the declarations of one that is replaced carry to a file with the same headings.
 */
export function readTables(
  definitions: readonly TableDefinition[],
  files: readonly NamedFile[],
  options: ReadOptions = {},
  held: readonly HeldTable[] = [],
): Load {
  const remarks = new Remarks();
  checkDeclarations(definitions, options, remarks);
  remarks.throwIfAny();
  const finder = new SourceFinder(definitions, options, held, remarks);
  for (const file of files) remarks.attempt(() => finder.add(file));

  const whole = finder.sources.find(({ definition }) => isOwnWorkbook(definition));
  const sources = finder.sources.filter((source) => source !== whole);
  // What is declared for the whole load may be meant for its other tables.
  const forWhole = sources.length === 0 ? options : { reading: options.reading };
  if (whole) refuseDeclarations(whole, forWhole, finder.ignored, remarks);
  const workbook = whole && remarks.attempt(() => readOwnWorkbook(whole));

  const heldAs = ({ name }: TableDefinition): HeldTable | undefined =>
    held.find(({ definition }) => definition.name === name);
  const isClaims = (definition: TableDefinition): boolean =>
    (declarationsFor(definition, options).grain ??
      heldAs(definition)?.reading?.declarations?.grain) !== undefined;
  const neighbours = neighboursAmong(sources.filter(({ definition }) => !isClaims(definition)));
  const attempts = sources.map((source) => {
    const declared = declarationsFor(source.definition, options);
    return readCarrying(source, declared, heldAs(source.definition)?.reading, neighbours);
  });
  for (const attempt of attempts) remarks.absorb(attempt.remarks);
  const drafts = attempts.flatMap(({ draft }) => draft ?? []);

  const replaced = new Set(finder.sources.map(({ definition }) => definition.name));
  const kept = held.filter(({ definition }) => !replaced.has(definition.name));
  const linked = held
    .filter(({ definition }) => replaced.has(definition.name))
    .flatMap(({ definition, parts }) => parts?.linked.map((data) => ({ definition, data })) ?? []);
  restoreCodes(definitions, drafts, [...kept, ...linked], remarks);
  for (const draft of drafts) sortByKey(draft, remarks);
  checkReferences(drafts, [...kept, ...linked], remarks);
  if (remarks.problems.length === 0) reportUnmatched(drafts, options, finder.ignored, remarks);
  remarks.throwIfAny();

  for (const draft of drafts) {
    warnOfRowsLeftOut(draft, remarks);
    warnOfThousands(draft, remarks);
    warnOfPercents(draft, remarks);
    warnOfMeaningfulColumns(draft, definitions, remarks);
    warnOfScale(draft, loadedPartOf(heldAs(draft.definition)), remarks);
    warnOfMissingYears(draft, remarks);
    warnOfLookalikes(draft, remarks);
  }
  return {
    tables: [...(workbook ? [workbook] : []), ...drafts.map(tableOf)],
    warnings: remarks.warnings.map(findingOf),
    leftOut: [...finder.leftOut, ...attempts.flatMap(({ leftOut }) => leftOut)],
  };
}

/** One sheet of a workbook as a table of its own, if the workbook has it. */
export function readSheet(
  definition: TableDefinition,
  workbook: SourceFile,
  declarations: Declarations = {},
): Load | undefined {
  const grids = readFile(workbook, () => false);
  const sheet = grids.find((grid) => plainName(grid.sheet) === plainName(definition.name))?.sheet;
  if (sheet === undefined) return undefined;
  const load = readTables([definition], [{ table: definition.name, file: workbook }], {
    ...declarations,
    sheet,
  });
  // Whoever reads the workbook's tables accounts for its other sheets.
  return { ...load, leftOut: [] };
}

function tableOf({ definition, grid, rows, traits, reading }: Draft): ReadTable {
  const isSummed = rows.some(({ summed }) => summed);
  const sourceCells = rows.flatMap(({ cell }) => cell ?? []);
  return {
    definition,
    file: grid.file,
    data: {
      columns: definition.columns.map(({ name }) => name),
      rows: rows.map(({ values }) => values),
      ...(traits && traits.length > 0 && { traits }),
    },
    sourceRows: rows.map(({ number }) => number),
    ...(isSummed && { summedRows: rows.map(({ summed }) => summed ?? []) }),
    ...(sourceCells.length > 0 && { sourceCells }),
    reading,
  };
}

function findingOf(doubt: Doubt): Finding {
  const { kind = 'reading', table } = doubt;
  return { kind, message: describeProblem(doubt), ...(table !== undefined && { table }) };
}
