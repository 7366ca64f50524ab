import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { LeftOut } from '#figures';
import {
  isWorkbook,
  OVERRIDES_TABLE,
  nearName,
  plainName,
  TableError,
  type NamedFile,
  type TableProblem,
} from '#tables';
import { readSourceFile } from './source-file.js';

/** What a review's folder holds. Each entry of it, and of its `data` folder, is in one of these. */
export interface FolderFiles {
  readonly tables: NamedFile[];
  readonly overrides: NamedFile[];
  /** The paths of the files in its `attachments` folder. */
  readonly attachments: string[];
  readonly leftOut: LeftOut[];
  /** Those of the names to ignore that were files here. */
  readonly ignored: ReadonlySet<string>;
}

interface Entry {
  readonly path: string;
  readonly name: string;
  /** The name without its extension. */
  readonly stem: string;
  /** From the review's folder. */
  readonly place: string;
  readonly isFolder: boolean;
}

const DATA = 'data';
const ATTACHMENTS = 'attachments';
const READABLE = /\.(csv|tsv|txt|xlsx|xlsm|xls)$/i;
const PROSE = /\.(md|rst|rtf|docx?|pdf|html?)$/i;
/** What systems and open spreadsheets leave behind. */
const LITTER = /^[.~]|^(thumbs\.db|desktop\.ini|__MACOSX)$/i;
const HEADER_BYTES = 4096;

/**
 * Sorts a folder's files into tables, overrides, attachments and what is left out.
 * Refuses a file that seems meant to be read and would not be, unless `ignore` names it.
 */
export function filesOfFolder(
  folder: string,
  tableNames: readonly string[],
  ignore: readonly string[],
): FolderFiles {
  const inData = entriesOf(folder, DATA);
  const beside = entriesOf(folder).filter(({ name }) => name !== 'review.json' && name !== DATA);
  const isIgnored = (entry: Entry): boolean =>
    ignore.some((name) => isNamed(entry, name, tableNames));
  const holder = beside.find(
    (entry) => entry.name === ATTACHMENTS && entry.isFolder && !isIgnored(entry),
  );
  const held = holder ? entriesOf(folder, ATTACHMENTS) : [];
  const attachments = held.filter((entry) => !entry.isFolder && !isIgnored(entry));
  const all = [...inData, ...beside.filter((entry) => entry !== holder), ...held];
  const isWanted = (entry: Entry): boolean => isReadable(entry) && !isIgnored(entry);

  const overrides = beside.filter(
    (entry) => isWanted(entry) && entry.stem.toLowerCase() === OVERRIDES_TABLE.name,
  );
  // Without a data folder, a workbook beside review.json holds the tables.
  const tables = inData.some(isReadable)
    ? inData.filter(isWanted)
    : beside.filter(
        (entry) =>
          isWanted(entry) && !overrides.includes(entry) && isWorkbook(readSourceFile(entry.path)),
      );

  const read = [...tables, ...overrides];
  const unread = all.filter((entry) => !read.includes(entry) && !attachments.includes(entry));
  const notGiven = [...tableNames, OVERRIDES_TABLE.name].filter(
    (name) => !read.some(({ stem }) => plainName(stem) === plainName(name)),
  );
  const problems = unread
    .filter((entry) => !isIgnored(entry))
    .flatMap((entry) => misplacement(entry, notGiven) ?? []);
  if (problems.length > 0) throw new TableError(problems);

  return {
    tables: tables.map(namedFile),
    overrides: overrides.map(namedFile),
    attachments: attachments.map(({ path }) => path),
    leftOut: unread.map((entry) => ({
      kind: 'file',
      place: entry.place,
      reason: isIgnored(entry) ? 'declared ignored' : whyUnread(entry, inData.includes(entry)),
      holdsData: holdsData(entry, inData.includes(entry), tableNames),
      declared: isIgnored(entry),
    })),
    ignored: new Set(
      ignore.filter((name) => all.some((entry) => isNamed(entry, name, tableNames))),
    ),
  };
}

function entriesOf(folder: string, within = ''): Entry[] {
  const parent = join(folder, within);
  const names = existsSync(parent) ? readdirSync(parent).sort() : [];
  return names
    .filter((name) => !LITTER.test(name))
    .map((name) => ({
      path: join(parent, name),
      name,
      stem: basename(name, extname(name)),
      place: within ? `${within}/${name}` : name,
      isFolder: statSync(join(parent, name), { throwIfNoEntry: false })?.isDirectory() ?? false,
    }));
}

function isReadable({ name, isFolder }: Entry): boolean {
  return !isFolder && READABLE.test(name);
}

/**
 * A table's bare name does not stand for its file: `losses` may as well be a triangle or a column.
 */
function isNamed(
  { name, place, stem }: Entry,
  given: string,
  tableNames: readonly string[],
): boolean {
  const forms = tableNames.includes(stem) ? [name, place] : [name, place, stem];
  return forms.some((form) => form.toLowerCase() === given.toLowerCase());
}

function namedFile({ stem, path }: Entry): NamedFile {
  return { table: stem, file: readSourceFile(path) };
}

/** Why an unread file must stop the review: it is named like a table that no other file gives. */
function misplacement(entry: Entry, notGiven: readonly string[]): TableProblem | undefined {
  const table =
    entry.isFolder || PROSE.test(entry.name) ? undefined : nearName(notGiven, entry.stem);
  if (table === undefined) return undefined;
  const home =
    table === OVERRIDES_TABLE.name ? `${table}.csv, beside review.json` : `${DATA}/${table}.csv`;
  const cure = isReadable(entry) ? `make it ${home}` : `save it as .xlsx or CSV, such as ${home}`;
  return {
    file: entry.place,
    message: `would not be read. If it holds ${table}, ${cure}. If not, declare --ignore ${entry.name}`,
  };
}

function whyUnread({ isFolder }: Entry, isInData: boolean): string {
  if (!isInData) return 'not part of the review';
  return isFolder ? 'a folder within data is not read' : 'not CSV or .xlsx';
}

/** Beside the review, only what looks like one of its tables counts as its data. */
function holdsData(entry: Entry, isInData: boolean, tableNames: readonly string[]): boolean {
  if (PROSE.test(entry.name)) return isInData && nearName(tableNames, entry.stem) !== undefined;
  if (isInData) return true;
  if (entry.isFolder) return false;
  const stem = plainName(entry.stem);
  const namesTable = [...tableNames, 'override'].some((name) => stem.includes(plainName(name)));
  return namesTable || (isReadable(entry) && hasOverridesHeader(entry));
}

function hasOverridesHeader({ path }: Entry): boolean {
  const start = Buffer.alloc(HEADER_BYTES);
  const file = openSync(path, 'r');
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  const text = plainName(start.toString('latin1'));
  return OVERRIDES_TABLE.columns.every(({ name }) => text.includes(name));
}
