import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useReviewParams } from '../state/address';
import { Download } from '../ui/download';

type Cell = Schemas['ExplainedCell'];

/** The rows of a claim file that a cell sums: the first few, and all of them to download. */
export function SummedRows({
  cell,
  summed,
}: {
  cell: Cell;
  summed: NonNullable<Cell['summed']>;
}): ReactNode {
  const { path, query } = useReviewParams();
  const { count, rows, index } = summed;
  const file = cell.sheet ? `${cell.file}, ${cell.sheet}` : cell.file;
  if (count === 0) return `${file}, no rows`;
  if (cell.wholeColumn) return `${file}, every row`;
  if (count === 1) return `${file}, row ${cell.row}`;

  const sum = `${file}, the sum of ${count.toLocaleString('en-US')} rows: ${rows.join(', ')}`;
  if (count === rows.length) return sum;
  const options = {
    path: { ...path, table: cell.table, index: String(index) },
    query: { ...query, format: 'csv' },
  } as const;
  return (
    <>
      {sum}, …{' '}
      <Download
        label="All row numbers"
        get={() => api.download('/reviews/{review}/tables/{table}/summed-rows/{index}', options)}
      />
    </>
  );
}
