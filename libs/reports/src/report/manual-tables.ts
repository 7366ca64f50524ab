import { groupBy } from '#figures';
import { capitalized, type Names, type RateBasis } from '#programs';
import { labelColumn, numberColumn, type Table, type TableCell } from '../document.js';
import type { Entry } from './manual-entries.js';
import { byCode, inPanels, ROWS_PER_PAGE } from './rate-tables.js';

/** In a cell for which the manual has nothing. */
export const NO_RATE = '–';
/** What fits across a page. */
const PAGE_CHARACTERS = 150;
/** What a column takes besides its text, in characters. */
const COLUMN_MARGIN = 4;
const EVERY_CLASS = 'all';
const CLASS_PARTS = ['class', 'top', 'program'];
const COVERAGE_PARTS = ['coverage', 'side'];

/** One table of a manual, and the sentences that go above it. */
export interface ManualTable {
  readonly table: Table;
  readonly notes: readonly string[];
}

/** Entries of one kind and one line of business, and how to print them. */
export interface Contents {
  readonly entries: readonly Entry[];
  readonly names: Names;
  readonly cellOf: (entry: Entry) => TableCell;
  /** The heading of values that vary by neither coverage nor territory. */
  readonly valueTitle: string;
}

/** A column of words, which any entry of a row gives. */
interface Stub {
  readonly label: string;
  readonly textOf: (entry: Entry, row: readonly Entry[]) => string;
}

const partIn = (parts: readonly string[], { of }: Entry): string =>
  parts.find((part) => of[part] !== undefined) ?? '';
const classOf = (entry: Entry): string => entry.of[partIn(CLASS_PARTS, entry)] ?? '';
const coverageOf = (entry: Entry): string => entry.of[partIn(COVERAGE_PARTS, entry)] ?? '';
const territoryOf = ({ of }: Entry): string => of.territory ?? '';
const coverageAndClassOf = (entry: Entry): string => `${coverageOf(entry)}\n${classOf(entry)}`;

/**
 * A short manual has a row for each class of each coverage, and a column for each territory. A long
 * one has a row for each class, and a column for each coverage in each territory.
 */
export function manualTable(contents: Contents): ManualTable {
  const { entries } = contents;
  const isShort = new Set(entries.map(coverageAndClassOf)).size <= ROWS_PER_PAGE;
  const hasCoverages = entries.some(({ of }) => of.coverage !== undefined);
  const { table, notes } = isShort && hasCoverages ? byCoverage(contents) : byClass(contents);
  return { table, notes: [...notes, ...territoryNotes(contents)] };
}

function byCoverage(contents: Contents): ManualTable {
  const { entries, names, valueTitle } = contents;
  const stubs: Stub[] = [
    { label: 'Description', textOf: (entry) => descriptionOf(entry, names) },
    {
      label: 'Exposure base',
      textOf: (each) => capitalized(basisOf(each, names).exposureBase ?? ''),
    },
    { label: 'Limit', textOf: (each) => basisOf(each, names).limit ?? '' },
  ];
  const rows = inOrder(
    entries,
    (entry) => `${coverageName(entry, names)} ${coverageOf(entry)}`,
  ).flatMap((own) => inOrder(own, classOf));
  const titleOf = (entry: Entry): string => territoryName(entry) || valueTitle;
  // Rating systems know a rate by its codes, and so does the reader of manual pages.
  const codes: Stub[] = [
    { label: 'Coverage', textOf: coverageOf },
    { label: 'Class code', textOf: classOf },
  ];
  const table = grid(contents, { stubs, codes, rows, columnOf: territoryOf, titleOf });
  return { table, notes: [] };
}

function descriptionOf(entry: Entry, names: Names): string {
  const coverage = coverageName(entry, names);
  const code = entry.of.class;
  if (code === undefined) return coverage;
  const name = names.withCode('class', code, entry.of);
  if (name !== code) return `${coverage}: ${name}`;
  return code === EVERY_CLASS ? coverage : `${coverage}: class ${code}`;
}

function byClass(contents: Contents): ManualTable {
  const { entries, names, valueTitle } = contents;
  const stubs = classStubs(contents);
  const notes: string[] = [];
  for (const [coverage, own] of groupBy(entries, coverageOf)) {
    const [first] = own as [Entry];
    const title = coverageName(first, names) || valueTitle;
    const [basis, ...others] = new Set(own.map((entry) => basisText(entry, names)));
    if (others.length === 0) {
      if (basis) notes.push(`${title}: ${basis}.`);
      continue;
    }
    const textOf: Stub['textOf'] = (_entry, row) => {
      const entry = row.find((each) => coverageOf(each) === coverage);
      return entry ? basisText(entry, names) : '';
    };
    stubs.push({ label: `Basis: ${title}`, textOf });
  }

  const table = grid(contents, {
    stubs,
    rows: inOrder(entries, classOf),
    columnOf: (entry) => `${coverageOf(entry)} ${territoryOf(entry)}`,
    titleOf: (entry) =>
      [coverageName(entry, names), territoryName(entry)].filter(Boolean).join(', ') || valueTitle,
  });
  const panelled = inPanels(table, Math.floor(PAGE_CHARACTERS / widthOf(table)));
  if (panelled !== table) notes.push('Classes run across the page, and then down.');
  return { table: panelled, notes };
}

/** A class has its code and its description apart, as a bureau prints them. */
function classStubs({ entries, names }: Contents): Stub[] {
  const part = partIn(CLASS_PARTS, entries[0] as Entry);
  const label = names.ofPartKind(part);
  if (part !== 'class') {
    return [{ label, textOf: (entry) => names.withCode(part, classOf(entry), entry.of) }];
  }
  const nameOf = (entry: Entry): string => {
    const name = names.ofPart(part, classOf(entry), entry.of);
    return name.toLowerCase().endsWith(classOf(entry).toLowerCase()) ? '' : name;
  };
  return [
    { label, textOf: classOf },
    { label: 'Description', textOf: nameOf },
  ];
}

interface Layout {
  readonly stubs: readonly Stub[];
  /** To the right of the values. */
  readonly codes?: readonly Stub[];
  readonly rows: readonly (readonly Entry[])[];
  readonly columnOf: (entry: Entry) => string;
  readonly titleOf: (entry: Entry) => string;
}

/** A stub that has nothing to say is left out. */
function grid({ entries, cellOf }: Contents, layout: Layout): Table {
  const { stubs, codes = [], rows, columnOf, titleOf } = layout;
  const wordsOf = (stub: Stub, row: readonly Entry[]): string => stub.textOf(row[0] as Entry, row);
  const isUsed = (stub: Stub): boolean => rows.some((row) => wordsOf(stub, row));
  const before = stubs.filter(isUsed);
  const after = codes.filter(isUsed);
  const groups = groupBy(entries, columnOf);
  const isBySide = entries.some(({ of }) => of.side !== undefined);
  const across = (isBySide ? [...groups.values()] : inOrder(entries, columnOf)).map(
    ([first]) => first as Entry,
  );
  return {
    kind: 'table',
    stub: before.length,
    columns: [
      ...before.map(({ label }) => labelColumn(label)),
      ...across.map(titleOf).map(numberColumn),
      ...after.map(({ label }) => numberColumn(label)),
    ],
    rows: rows.map((row) => {
      const cells = new Map(row.map((entry) => [columnOf(entry), cellOf(entry)]));
      const values = across.map((column) => cells.get(columnOf(column)) ?? { text: NO_RATE });
      const words = (stub: Stub): TableCell => ({ text: wordsOf(stub, row) });
      return [...before.map(words), ...values, ...after.map(words)];
    }),
  };
}

function inOrder(entries: readonly Entry[], codeOf: (entry: Entry) => string): Entry[][] {
  const groups = [...groupBy(entries, codeOf)];
  return groups.sort(([a], [b]) => byCode(a, b)).map(([, own]) => own);
}

/** In characters. A heading is broken between its words. */
function widthOf({ columns, rows }: Table): number {
  const widths = columns.map(({ label }, index) => {
    let longest = Math.max(...label.split(' ').map(({ length }) => length));
    for (const row of rows) longest = Math.max(longest, (row[index] as TableCell).text.length);
    return longest + COLUMN_MARGIN;
  });
  return widths.reduce((sum, width) => sum + width, 0);
}

function coverageName(entry: Entry, names: Names): string {
  const part = partIn(COVERAGE_PARTS, entry);
  return part && names.ofPart(part, coverageOf(entry));
}

/** Only the code, which the reader of manual pages needs to find alone. */
function territoryName({ of }: Entry): string {
  return of.territory === undefined ? '' : `Territory ${of.territory}`;
}

function territoryNotes({ entries, names }: Contents): string[] {
  const sentences = inOrder(entries, (entry) => `${territoryOf(entry)} ${coverageOf(entry)}`).map(
    ([first]) => {
      const entry = first as Entry;
      const code = territoryOf(entry);
      const isNamed = code !== '' && names.withCode('territory', code, entry.of) !== code;
      return isNamed
        ? `${territoryName(entry)}: ${names.ofPart('territory', code, entry.of)}.`
        : '';
    },
  );
  return [...new Set(sentences)].filter(Boolean);
}

/** A credit comes off a loss cost, so it has that loss cost's basis. */
function basisOf(entry: Entry, names: Names): RateBasis {
  return names.basisOf(entry.kind === 'wind-credit' ? { ...entry, kind: 'loss-cost' } : entry);
}

function basisText(entry: Entry, names: Names): string {
  const { exposureBase, limit } = basisOf(entry, names);
  return [exposureBase, limit].filter(Boolean).join(', ');
}
