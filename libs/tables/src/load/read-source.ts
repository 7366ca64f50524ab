import { compareValues, type Declarations, type LeftOut, type TriangleTraits } from '#figures';
import { readClaimFile, readClaimGrid } from '../claims/read-claims.js';
import { isIgnored } from '../declared.js';
import type { Draft, ReadContext } from '../draft.js';
import { isWorkbook } from '../files/read-file.js';
import { holdsPages, readPages } from '../pages/read-pages.js';
import { Remarks } from '../problems.js';
import { readColumns } from '../read-columns.js';
import { readTriangles } from '../triangles/read-triangles.js';
import { appliedTo, firstNames, isTriangles, OF_PAGES, pick } from './declarations.js';
import type { Neighbours } from './neighbours.js';
import { chooseSheet } from './sheets.js';
import type { Source } from './source.js';

/** One try at reading a table. Nothing of it reaches the load until it is taken. */
export interface Attempt {
  /** Absent if the reader gave up. */
  readonly draft: Draft | undefined;
  /** The file's other sheets. */
  readonly leftOut: readonly LeftOut[];
  readonly remarks: Remarks;
}

/** Reads a source under these declarations, with the reader that they call for. */
export function readSource(
  source: Source,
  options: Declarations,
  surroundings: Neighbours & Pick<ReadContext, 'carried'>,
): Attempt {
  const remarks = new Remarks(source.definition.name);
  const read = remarks.attempt(() => draftOf(source, { ...surroundings, options, remarks }));
  return { draft: read?.draft, leftOut: read?.leftOut ?? [], remarks };
}

function draftOf(source: Source, context: ReadContext): Pick<Attempt, 'draft' | 'leftOut'> {
  const { definition, file } = source;
  const { options, remarks } = context;
  if (holdsPages(source, options)) {
    const { draft, leftOut } = readPages(source, context);
    const declarations = appliedTo(draft, options, source.grids());
    return { draft: { ...draft, reading: { ...draft.reading, declarations } }, leftOut };
  }
  const isStreamed = options.grain !== undefined && !isWorkbook(file);
  const choice = isStreamed ? undefined : chooseSheet(source, options, remarks);
  const readTable = isTriangles(definition) ? readTriangles : readColumns;
  const readGrid = options.grain ? readClaimGrid : readTable;
  const draft = choice
    ? readGrid(definition, choice.grid, context)
    : readClaimFile(definition, file, context);

  const usable = pick(options, (name) => !OF_PAGES.includes(name));
  const declarations = appliedTo(draft, usable, choice ? source.grids() : []);
  const notes = choice?.note ? [choice.note, ...draft.reading.notes] : draft.reading.notes;
  const traits = isTriangles(definition) ? traitsOf(draft, options) : undefined;
  return {
    draft: { ...draft, traits, reading: { ...draft.reading, notes, declarations } },
    leftOut: choice?.leftOut ?? [],
  };
}

/** A triangle that `ignore` names keeps its rows, and is marked as unused on purpose. */
function traitsOf(draft: Draft, options: Declarations): readonly TriangleTraits[] | undefined {
  const unused = options.ignore ? firstNames(draft).filter((name) => isIgnored(options, name)) : [];
  if (unused.length === 0) return draft.traits;
  const byTriangle = new Map(draft.traits?.map((traits) => [traits.triangle, traits]));
  for (const triangle of unused)
    byTriangle.set(triangle, { ...byTriangle.get(triangle), triangle, unused: true });
  return [...byTriangle.values()].sort((a, b) => compareValues(a.triangle, b.triangle));
}
