import type { ReactNode } from 'react';

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  /** By heading. One that starts with # holds numbers. */
  readonly columns: Readonly<Record<string, (row: Row) => ReactNode>>;
  readonly empty?: string;
}

export function Table<Row>({ label, rows, columns, empty }: Props<Row>): ReactNode {
  if (rows.length === 0) return empty && <p className="empty">{empty}</p>;
  const all = Object.entries(columns).map(([name, cell]) => ({
    name: name.replace(/^#/, ''),
    cell,
    className: name.startsWith('#') ? 'number' : undefined,
  }));
  return (
    <div className="scroll" tabIndex={0} role="group" aria-label={label}>
      <table>
        <thead>
          <tr>
            {all.map(({ name, className }) => (
              <th key={name} scope="col" className={className}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {all.map(({ name, cell, className }) => (
                <td key={name} className={className}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
