import type { ReactNode } from 'react';
import { useGet } from '../api/hooks';
import { Field, type Values } from '../ui/form';
import { Busy } from '../ui/states';

const MOST_ROWS = 10_000;
const MOST_BOXES = 40;

export interface SourceTable {
  readonly review: string;
  readonly table: string;
}

interface Props {
  readonly columns: readonly string[];
  /** If the source is a table, its values are offered. */
  readonly from: SourceTable | undefined;
}

/** Which rows a link takes. `rowFilterIn` reads the answers. */
export function RowFilter({ columns, from }: Props): ReactNode {
  const rows = useGet(
    '/reviews/{review}/tables/{table}',
    { path: from ?? { review: '', table: '' }, query: { limit: MOST_ROWS } },
    { enabled: from !== undefined && columns.length > 0 },
  );
  if (columns.length === 0) return null;
  // A first page might not have every value.
  const allRows = rows.data?.next === null ? rows.data.items : [];
  const valuesOf = (column: string): string[] => [
    ...new Set(allRows.map(({ values }) => String(values[column] ?? ''))),
  ];
  return (
    <details className="row-filter">
      <summary>Take only some rows…</summary>
      <p className="muted">A row must fit every column that you fill in.</p>
      {rows.isLoading ? (
        <Busy>Reading the source…</Busy>
      ) : (
        columns.map((column) => <Column key={column} column={column} values={valuesOf(column)} />)
      )}
    </details>
  );
}

function Column({ column, values }: { column: string; values: readonly string[] }): ReactNode {
  if (values.length === 0 || values.length > MOST_BOXES) {
    return (
      <Field label={column} name={`typed/${column}`} size={30} placeholder="Values, with commas" />
    );
  }
  return (
    <fieldset>
      <legend>{column}</legend>
      {values.map((value) => (
        <label key={value}>
          <input type="checkbox" name={`ticked/${column}`} value={value} /> {value || '(empty)'}
        </label>
      ))}
    </fieldset>
  );
}

export function rowFilterIn(
  { get, all }: Values,
  columns: readonly string[],
): Record<string, string[]> | undefined {
  const where: Record<string, string[]> = {};
  for (const column of columns) {
    const typed = get(`typed/${column}`)
      .split(',')
      .map((value) => value.trim())
      .filter(Boolean);
    const values = [...all(`ticked/${column}`), ...typed];
    if (values.length > 0) where[column] = values;
  }
  return Object.keys(where).length > 0 ? where : undefined;
}
