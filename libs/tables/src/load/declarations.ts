import type { Declarations, TableDefinition } from '#figures';
import { isSameName } from '../declared.js';
import type { Draft, ReadOptions } from '../draft.js';
import { textOf, type Grid } from '../files/grid.js';
import { isChange } from '../values/units.js';

export type DeclarationName = keyof Declarations;

const OF_TRIANGLES: readonly DeclarationName[] = [
  'amounts',
  'grain',
  'through',
  'partYear',
  'ageUnit',
  'originUnit',
  'origin',
  'age',
  'valueColumn',
  'segment',
];

/** The declarations that only manual pages take. */
export const OF_PAGES: readonly DeclarationName[] = [
  'pageProgram',
  'pageCoverage',
  'pageTerritory',
  'pageColumns',
];

/** Whether it is the table that is read as triangles, in any of their layouts. */
export const isTriangles = ({ name }: TableDefinition): boolean => name === 'triangles';

/** The names of those that are given. */
export function namesIn(declarations: Declarations): DeclarationName[] {
  const names = Object.keys(declarations).filter((name) => name !== 'reading') as DeclarationName[];
  return names.filter((name) => declarations[name] !== undefined);
}

/** Those that are given and that `wanted` accepts. */
export function pick(
  declarations: Declarations,
  wanted: (name: DeclarationName) => boolean,
): Declarations {
  const names = namesIn(declarations).filter(wanted);
  return Object.fromEntries(names.map((name) => [name, declarations[name]]));
}

/**
 * `stronger` wins over `weaker`, but their `ignore` lists add up, as do their scales of different
 * columns.
 */
export function combine(stronger: Declarations, weaker: Declarations): Declarations {
  const ignore = [...new Set([...(stronger.ignore ?? []), ...(weaker.ignore ?? [])])];
  const strongScales = Object.entries(stronger.scale ?? {});
  const weakScales = Object.entries(weaker.scale ?? {}).filter(
    ([name]) => !strongScales.some(([other]) => isSameName(other, name)),
  );
  const both = { ...pick(weaker, () => true), ...pick(stronger, () => true) };
  return withLists(both, ignore, [...strongScales, ...weakScales]);
}

function withLists(
  others: Declarations,
  ignore: string[],
  scales: [string, number][],
): Declarations {
  return {
    ...pick(others, (name) => name !== 'ignore' && name !== 'scale'),
    ...(ignore.length > 0 && { ignore }),
    ...(scales.length > 0 && { scale: Object.fromEntries(scales) }),
  };
}

/** Whether a declaration of this name can mean anything for the table. */
export function appliesTo(definition: TableDefinition, name: DeclarationName): boolean {
  if (OF_PAGES.includes(name)) {
    const hasTerritory = definition.columns.some((column) => column.name === 'territory');
    return definition.pages !== undefined && hasTerritory;
  }
  if (name === 'changes')
    return [...definition.columns, ...(definition.assumptions ?? [])].some(isChange);
  return isTriangles(definition) || !OF_TRIANGLES.includes(name);
}

/** Those in force for a table: the load's own, and then those under its name in `reading`. */
export function declarationsFor(definition: TableDefinition, options: ReadOptions): Declarations {
  const all = combine(options, options.reading?.[definition.name] ?? {});
  return pick(all, (name) => appliesTo(definition, name));
}

/** The different values of a table's first column: its triangles, or its assumptions. */
export function firstNames({ rows }: Draft): string[] {
  return [...new Set(rows.map(({ values }) => values[0]))].map(String);
}

/**
 * The declarations without the names that found nothing in this table's file. `sheets` are the
 * file's.
 */
export function appliedTo(
  draft: Draft,
  declarations: Declarations,
  sheets: readonly Grid[],
): Declarations {
  const { ignore = [], scale = {}, sheet = '' } = declarations;
  const scaled = Object.entries(scale).filter(([name]) =>
    isAmong(name, scalableNames(draft, declarations)),
  );
  const ignored = ignore.filter((name) => isIgnorable(name, draft, sheets));
  const found = pick(
    declarations,
    (name) => name !== 'sheet' || isSameName(sheet, draft.grid.sheet),
  );
  return withLists(found, ignored, scaled);
}

const isAmong = (name: string, names: readonly (string | undefined)[]): boolean =>
  names.some((each) => isSameName(name, each));

/** The names under which the readers look for a scale. */
function scalableNames(draft: Draft, { valueColumn }: Declarations): (string | undefined)[] {
  const { definition, reading, amountNames } = draft;
  if (definition.assumptions) return firstNames(draft);
  if (amountNames) return [...amountNames];
  const read =
    reading.headings?.filter((heading) => !reading.ignoredColumns.includes(heading)) ?? [];
  return ['value', valueColumn, ...read];
}

function isIgnorable(name: string, draft: Draft, sheets: readonly Grid[]): boolean {
  const { definition, grid, reading, ignoredLabels } = draft;
  const otherSheets = sheets.filter((other) => other !== grid).map(({ sheet }) => sheet);
  if (isAmong(name, [...otherSheets, ...reading.ignoredColumns, ...(ignoredLabels ?? [])]))
    return true;
  const declared = reading.leftOut?.filter((part) => part.declared) ?? [];
  if (
    declared.some(
      ({ place }) => isSameName(name, place.split(', ').at(-1)) || place.endsWith(`("${name}")`),
    )
  )
    return true;
  if (!isTriangles(definition)) return false;
  if (isAmong(name, firstNames(draft))) return true;
  if (declared.length === 0) return false;
  // Of a file of claims only the top is held, so its rows cannot be searched.
  if (reading.declarations?.grain && grid.form.format === 'text')
    return declared.some(({ kind }) => kind === 'row');
  const texts = new Set<string>();
  for (const { cells } of grid.rows) for (const cell of cells) texts.add(textOf(cell));
  return isAmong(name, [...texts]);
}
