import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Declarations, Finding, LeftOut } from '#figures';
import { builtInCatalogue, type Catalogue, type ModuleIdentity, type Program } from '#programs';
import {
  declarationsIn,
  outputsFor,
  requireProgram,
  requireTablesOf,
  type ReviewDetails,
  type ReviewFile,
} from '#review';
import {
  OVERRIDES_TABLE,
  readTables,
  type Load,
  type NamedFile,
  type ReadOptions,
  type ReadTable,
  type SourceFile,
} from '#tables';
import { filesOfFolder, type FolderFiles } from './folder-files.js';
import { overridesIn, placeOf, readOverrides, type FolderOverride } from './folder-overrides.js';
import {
  defaultsFor,
  readReviewFile,
  reviewFileOfWorkbook,
  withFlags,
  type DetailFlags,
} from './review-file.js';
import { readSourceFile } from './source-file.js';

/** A review on disk, read and checked. */
export interface ReviewFolder extends Load {
  readonly details: ReviewDetails;
  readonly program: Program;
  /** Only for a company's own program. */
  readonly module: ModuleIdentity | undefined;
  readonly files: readonly NamedFile[];
  /** The paths of the files to attach. */
  readonly attachments: readonly string[];
  /** What `files` were read with: the flags, and `reading` of review.json. */
  readonly options: ReadOptions;
  /** Those of `leftOut` that are not among `files`. */
  readonly filesLeftOut: readonly LeftOut[];
  readonly overrides: readonly FolderOverride[];
  /** The table that the overrides were read as. */
  readonly overridesTable: ReadTable | undefined;
}

/**
 * Reads a review's folder, one workbook that holds a whole review, or an actuary's own workbook.
 * Flags win over review.json.
 */
export function readReviewFolder(
  path: string,
  flags: Declarations & DetailFlags = {},
  catalogue: Catalogue = builtInCatalogue,
): ReviewFolder {
  const kind = statSync(path, { throwIfNoEntry: false });
  const isFile = kind ? kind.isFile() : flags.program !== undefined;
  const whole = isFile ? readSourceFile(path) : undefined;
  const reviewFile = withFlags(reviewFileAt(path, whole, flags, catalogue), flags);
  const { reading: declared = {}, headline, rates, ...details } = reviewFile;
  const { [OVERRIDES_TABLE.name]: ofOverrides, ...reading } = declared;
  const program = requireProgram(catalogue, details.program);
  requireTablesOf(program, reading);

  const tableNames = program.tables.map(({ name }) => name);
  const toIgnore = [flags, ofOverrides, ...Object.values(reading)].flatMap(
    (each) => each?.ignore ?? [],
  );
  const found: FolderFiles = whole
    ? {
        tables: [{ table: 'workbook', file: whole }],
        overrides: [],
        attachments: [],
        leftOut: [],
        ignored: new Set(),
      }
    : filesOfFolder(path, tableNames, toIgnore);

  // The files that were ignored here never reach the reader, which would take their names for
  // mistakes.
  const remaining = (declarations: Declarations = {}): Declarations => {
    const ignore = declarations.ignore?.filter((name) => !found.ignored.has(name));
    return declarationsIn({ ...declarations, ignore: ignore?.length ? ignore : undefined });
  };
  const byTable = Object.entries(reading).map(([table, each]) => [table, remaining(each)] as const);
  const given = {
    ...remaining(flags),
    ...(byTable.length > 0 && { reading: Object.fromEntries(byTable) }),
  };

  const ignoredByFlag = given.ignore ?? [];
  // Every sheet of an actuary's own workbook is part of it, even one that is named overrides.
  const selections = readOverrides(program.fromModel ? { ...found, tables: [] } : found, {
    decimalMark: flags.decimalMark ?? ofOverrides?.decimalMark,
    ignore: [...ignoredByFlag, ...(remaining(ofOverrides).ignore ?? [])],
  });
  const [overridesTable] = selections.tables;
  const ignoredInOverrides = overridesTable?.reading.declarations?.ignore ?? [];
  const outputs = outputsFor(program, { headline, rates });
  const files = outputs
    ? [...found.tables, { table: outputs.definition.name, file: outputs.file }]
    : found.tables;
  const { load, options } = readOwnTables(program, files, given, ignoredInOverrides);

  // A flag that means nothing for the overrides is for the tables to account for.
  const doubtsOfOverrides = selections.warnings.filter(
    (doubt) => !ignoredByFlag.some((name) => isUnmatched(name, doubt)),
  );
  const accountedFor = [
    ...selections.tables.map(placeOf),
    ...selections.leftOut.map(({ place }) => place),
  ];
  const otherSheets = load.leftOut.filter(({ place }) => !accountedFor.includes(place));
  return {
    details,
    program,
    module: catalogue.moduleOf(program.name),
    files,
    attachments: found.attachments,
    options,
    tables: load.tables,
    warnings: [...load.warnings, ...doubtsOfOverrides],
    leftOut: [...found.leftOut, ...otherSheets, ...selections.leftOut],
    filesLeftOut: found.leftOut,
    overrides: overridesIn(overridesTable),
    overridesTable,
  };
}

function reviewFileAt(
  path: string,
  whole: SourceFile | undefined,
  { program }: DetailFlags,
  catalogue: Catalogue,
): ReviewFile {
  if (!whole) return readReviewFile(join(path, 'review.json'));
  const isOwn = program !== undefined && requireProgram(catalogue, program).fromModel !== undefined;
  return isOwn ? defaultsFor(path, program) : reviewFileOfWorkbook(path, whole);
}

/** Whether this is the doubt that a name to ignore matched nothing. */
function isUnmatched(name: string, { kind, table, message }: Finding): boolean {
  return (
    kind === 'unused-declaration' &&
    table === undefined &&
    message.includes(`--ignore names "${name}"`)
  );
}

/** Reads the tables without those names to ignore that were meant for the overrides alone. */
function readOwnTables(
  program: Program,
  files: readonly NamedFile[],
  given: ReadOptions,
  ofOverrides: readonly string[],
): { load: Load; options: ReadOptions } {
  const load = readTables(program.tables, files, given);
  const notOwn = ofOverrides.filter((name) =>
    load.warnings.some((doubt) => isUnmatched(name, doubt)),
  );
  if (notOwn.length === 0) return { load, options: given };
  const ignore = given.ignore?.filter((name) => !notOwn.includes(name));
  const options = { ...given, ignore: ignore?.length ? ignore : undefined };
  return { load: readTables(program.tables, files, options), options };
}
