import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { Table } from '../ui/table';

const MOST_ROWS_OPEN = 15;

type Worked = Schemas['Worked'];

/** A formula in words and then in numbers, with why it applies and its long sums. */
export function WorkedFormula({ worked }: { worked: Worked }): ReactNode {
  const { words, numbers, notes, tables } = worked;
  return (
    <>
      <p className="formula">= {words}</p>
      {numbers !== words && <p className="formula">= {numbers}</p>}
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {tables.map((table) => (
        <ListTable key={table.title} table={table} />
      ))}
    </>
  );
}

function ListTable({ table }: { table: Worked['tables'][number] }): ReactNode {
  const { title, columns, rows, rowCount, result } = table;
  const unlisted = rowCount - rows.length;
  return (
    <details open={rows.length <= MOST_ROWS_OPEN}>
      <summary>
        The {title} is {result}
      </summary>
      <Table
        label={`The ${title}`}
        rows={rows}
        columns={{
          For: ({ label }) => label,
          ...Object.fromEntries(
            // Two columns may have one heading, and each needs a key of its own.
            columns.map((heading, index) => [
              `#(${index + 1}) ${heading}`,
              ({ values }: (typeof rows)[number]) => values[index],
            ]),
          ),
        }}
      />
      {unlisted > 0 && <p className="muted">And {unlisted.toLocaleString('en-US')} more.</p>}
    </details>
  );
}
