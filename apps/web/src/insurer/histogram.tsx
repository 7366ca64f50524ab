import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { FigureButton, shown } from '../ui/values';

type Exhibit = Schemas['Exhibit'];
type Cell = Exhibit['rows'][number]['cells'][number];

const sizeOf = (cell: Cell | undefined): number => Number(cell?.shown ?? 0);

/** An exhibit of counts as a table, with a bar beside each count. All bars share one scale. */
export function Histogram({ exhibit }: { exhibit: Exhibit }): ReactNode {
  const { title, columns, rows, note } = exhibit;
  const largest = Math.max(1, ...rows.flatMap(({ cells }) => cells.map(sizeOf)));
  return (
    <>
      <h2>{title}</h2>
      <table className="histogram" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">{exhibit.stub.join(', ')}</th>
            {columns.map(({ label }) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ labels, cells }) => (
            <tr key={labels.join()}>
              <th scope="row" className="whole">
                {labels.join(', ')}
              </th>
              {cells.map((cell, index) => (
                <td key={index}>
                  <div>
                    {cell?.figure && (
                      <FigureButton figure={cell.figure}>{shown(cell.shown, cell)}</FigureButton>
                    )}
                    <span className="bar" style={{ width: `${(100 * sizeOf(cell)) / largest}%` }} />
                  </div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">{note}</p>
    </>
  );
}
