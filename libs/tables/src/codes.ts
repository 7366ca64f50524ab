import {
  groupBy,
  type CellValue,
  type Reading,
  type TableData,
  type TableDefinition,
} from '#figures';
import type { Draft, DraftRow } from './draft.js';
import { placeOf } from './files/grid.js';
import type { Remarks } from './problems.js';

/** A table that the review already has. */
export interface HeldTable {
  readonly definition: TableDefinition;
  readonly data: TableData;
  /** How it was read. Its declarations apply again to a file with the same headings. */
  readonly reading?: Reading | undefined;
  /** Only if it has links. A load replaces `loaded`, and leaves `linked`. */
  readonly parts?: { readonly loaded?: TableData; readonly linked: readonly TableData[] };
}

/** The rows of a table that a load of it would replace. */
export function loadedPartOf(table: HeldTable | undefined): TableData | undefined {
  return table?.parts ? table.parts.loaded : table?.data;
}

/** One numeric code in one column of a table, for one coverage. */
interface Use {
  /**
   * Columns hold the same kind of code if they have one name, or one refers to the other. A level
   * is of its variable.
   */
  readonly kind: string;
  readonly table: string;
  readonly coverage: CellValue | undefined;
  readonly index: number;
  readonly rows: DraftRow[];
  /** Absent for a held table, whose codes stay as they are. */
  readonly draft: Draft | undefined;
  code: string;
}

const DIGITS = /^\d+$/;
const hasZeros = (code: string): boolean => /^0./.test(code);

/**
 * Gives back the leading zeros that a spreadsheet took: by the code's declared width, or else from
 * the other tables.
 */
export function restoreCodes(
  definitions: readonly TableDefinition[],
  drafts: readonly Draft[],
  held: readonly HeldTable[],
  remarks: Remarks,
): void {
  const columns = definitions.flatMap((definition) => definition.columns);
  const widths = new Map(
    columns.filter(({ digits }) => digits).map(({ name, digits }) => [name, digits]),
  );
  const fresh = drafts.flatMap((draft) => usesIn(draft.definition, draft.rows, draft));
  for (const use of fresh) {
    if (!hasZeros(use.code))
      use.code = rewrite(use, use.code.padStart(widths.get(use.kind) ?? 0, '0'));
  }
  const kept = held.flatMap(({ definition, data }) => {
    const rows = data.rows.map((values) => ({ number: 0, values: values as CellValue[] }));
    return usesIn(definition, rows, undefined);
  });
  for (const alike of groupBy(
    [...kept, ...fresh],
    ({ kind, code }) => `${kind} ${Number(code)}`,
  ).values()) {
    if (!alike.some(({ code }) => hasZeros(code))) continue;
    for (const use of alike)
      if (use.draft && !hasZeros(use.code)) padLikeOthers(use, alike, remarks);
  }
}

function usesIn(
  { name: table, columns }: TableDefinition,
  rows: readonly DraftRow[],
  draft: Draft | undefined,
): Use[] {
  const coverageAt = columns.findIndex(({ name }) => name === 'coverage');
  const variableAt = columns.findIndex(({ name }) => name === 'variable');
  return columns.flatMap((column, index) => {
    if (column.type !== 'code') return [];
    const isLevel = !column.references && column.name === 'level';
    const byCode = new Map<string, Use[]>();
    let lastWord: string | undefined;
    for (const row of rows) {
      const code = row.values[index];
      if (typeof code !== 'string' || code === lastWord) continue;
      if (!DIGITS.test(code)) {
        lastWord = code;
        continue;
      }
      const kind = isLevel
        ? String(row.values[variableAt])
        : (column.references?.column ?? column.name);
      const coverage = coverageAt < 0 ? undefined : row.values[coverageAt];
      const uses = byCode.get(code) ?? [];
      if (uses.length === 0) byCode.set(code, uses);
      const use = uses.find((each) => each.kind === kind && each.coverage === coverage);
      if (use) use.rows.push(row);
      else uses.push({ kind, table, coverage, index, rows: [row], draft, code });
    }
    return [...byCode.values()].flat();
  });
}

function padLikeOthers(use: Use, alike: readonly Use[], remarks: Remarks): void {
  const { code, table, coverage, draft } = use;
  const padded = alike.filter(
    (other) =>
      other.code.length > code.length &&
      (!coverage || !other.coverage || other.coverage === coverage),
  );
  // A table that has both 1 and 01 means two codes by them.
  const hasBoth = (name: string): boolean =>
    alike.some((other) => other.table === name && other.code === code);
  if (!draft || padded.some((other) => other.table === table || hasBoth(other.table))) return;
  const choices = [...new Set(padded.map((other) => other.code))];
  if (choices.length <= 1) {
    rewrite(use, choices[0] ?? code);
    return;
  }
  const column = draft.definition.columns[use.index]?.name;
  const message = `${code} could be ${choices.join(' or ')}. Format the column as text, and write the zeros`;
  for (const { number } of use.rows)
    remarks.refuse({ ...placeOf(draft.grid), row: number, column, message });
}

/** Puts the code in the use's rows, says so, and gives it back. */
function rewrite(use: Use, code: string): string {
  if (code === use.code || !use.draft) return code;
  for (const { values } of use.rows) values[use.index] = code;
  const note = `Leading zeros restored in ${use.draft.definition.columns[use.index]?.name}`;
  const { notes } = use.draft.reading;
  if (!notes.includes(note)) notes.push(note);
  return code;
}
