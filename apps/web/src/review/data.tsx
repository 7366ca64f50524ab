import type { ReactNode } from 'react';
import { TableVirtuoso } from 'react-virtuoso';
import type { Schemas } from '#client';
import { leftOutBy, type LeftOut } from '#figures';
import { api } from '../api/client';
import { useGet, useProgram } from '../api/hooks';
import { LoadComments } from '../comments/load-comments';
import { WhatStandsOn } from '../dependents/subject';
import { Outputs } from '../sheets/outputs';
import { LatestVersion } from '../sheets/version-changes';
import { useAddress, useReviewParams } from '../state/address';
import { holdsDataOnly, isOpenForChanges, type Review } from '../state/review';
import { useMay } from '../state/user';
import { Download } from '../ui/download';
import { notAmong } from '../ui/findings';
import { Loaded, Warnings } from '../ui/states';
import { Table } from '../ui/table';
import { when } from '../ui/values';
import { Attachments } from './attachments';
import { Downloads } from './downloads';
import { Documents } from './filing';
import { Load } from './load';
import { HowRead, LeftOutCount, LeftOutTable } from './reading';
import { Upgrade } from './upgrade';

const MOST_ROWS = 10_000;
const ROWS_ABOVE_WANTED = 3;

function leftOutOfTable({ reading, file }: Schemas['Table']): readonly LeftOut[] {
  return reading ? leftOutBy(reading, file.name) : [];
}

/** The files and sheets that became no table, in the loads that the tables in use came from. */
function leftOutOfLoads(tables: readonly Schemas['Table'][]): LeftOut[] {
  const loads = new Map(tables.map(({ load }) => [load.position, load]));
  return [...loads.values()].flatMap(({ leftOut }) => leftOut);
}

export function Data({ review }: { review: Review }): ReactNode {
  const params = useReviewParams();
  const address = useAddress();
  const mayLoad = useMay('actuary') && isOpenForChanges(review);
  const isOfWorkbook = useProgram(review.program)?.ownWorkbook;
  const table = address.get('table');
  const showRows = (name: string): void => {
    address.set({ table: name, row: undefined });
    scrollTo(0, 0);
  };
  return (
    <>
      {review.lacks.length > 0 && (
        <p className="notice">The review is incomplete. It lacks {review.lacks.join('; ')}.</p>
      )}
      <Warnings items={notAmong(review.findings, review.warnings)} />
      {table && <Rows key={`${table} ${address.get('row')}`} table={table} />}
      {mayLoad && <Load program={review.program} />}
      <LatestVersion tables={review.tables} />
      {mayLoad && isOfWorkbook && <Outputs review={review} />}
      <h2>Tables</h2>
      <Table
        label="Tables"
        rows={review.tables}
        empty="Nothing has been loaded yet."
        columns={{
          Table: ({ name }) => (
            <button className="link" onClick={() => showRows(name)}>
              {name}
            </button>
          ),
          '#Rows': ({ rows }) => rows.toLocaleString('en-US'),
          File: ({ file }) => file.name,
          'Left out': (each) => (
            <LeftOutCount parts={leftOutOfTable(each)} reading={each.reading} />
          ),
          Source: ({ load }) => load.source,
          Loaded: ({ load }) => `${load.actor.name}, ${when(load.recordedAt)}`,
          Dependents: ({ name }) => <WhatStandsOn table={name} />,
        }}
      />
      <LeftOutTable
        label="Files and sheets that are no table"
        parts={leftOutOfLoads(review.tables)}
      />
      {review.tables.length > 0 && (
        <Download
          label="Inputs as a workbook"
          get={() => api.download('/reviews/{review}/inputs', params)}
        />
      )}
      <LoadComments tables={review.tables} />
      <Attachments review={review} />
      {review.complete && <Downloads />}
      {holdsDataOnly(review) && <Documents review={review} />}
      {mayLoad && <Upgrade review={review} />}
    </>
  );
}

function Rows({ table }: { table: string }): ReactNode {
  const { path, query } = useReviewParams();
  const rows = useGet('/reviews/{review}/tables/{table}', {
    path: { ...path, table },
    query: { ...query, limit: MOST_ROWS },
  });
  const wanted = Number(useAddress().get('row'));
  const wantedIndex = rows.data?.items.findIndex(({ row, via }) => row === wanted && !via) ?? 0;
  return (
    <Loaded query={rows}>
      {({ items, columns, next, table: loaded }) => (
        <section>
          <h2>
            {table}, from {loaded.file.name}
          </h2>
          {loaded.reading && (
            <>
              <h3>How the file was read</h3>
              <HowRead reading={loaded.reading} />
              <LeftOutTable label={`Left out of ${table}`} parts={leftOutOfTable(loaded)} />
              <h3>Rows</h3>
            </>
          )}
          <TableVirtuoso
            className="exhibit rows"
            role="group"
            aria-label={table}
            data={items}
            initialTopMostItemIndex={Math.max(0, wantedIndex - ROWS_ABOVE_WANTED)}
            fixedHeaderContent={() => (
              <tr>
                {['Row', ...columns].map((name) => (
                  <th key={name} scope="col" className="number">
                    {name}
                  </th>
                ))}
              </tr>
            )}
            itemContent={(_, { row, values, file, via }) =>
              [via ? `${row} of ${file}` : row, ...columns.map((name) => values[name])].map(
                (value, at) => (
                  <td key={at} className={row === wanted && !via ? 'number chosen' : 'number'}>
                    {value}
                  </td>
                ),
              )
            }
          />
          {next && (
            <p className="muted">The first {MOST_ROWS.toLocaleString('en-US')} rows are shown.</p>
          )}
        </section>
      )}
    </Loaded>
  );
}
