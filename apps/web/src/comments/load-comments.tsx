import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { groupBy } from '#figures';
import { WhatStandsOn } from '../dependents/subject';
import { STAFF, useHasRole } from '../state/user';
import { Table } from '../ui/table';
import { when } from '../ui/values';
import { FoldedComments } from './comments-on';

/** The loads that the tables in use came from, each with its threads. */
export function LoadComments({ tables }: { tables: readonly Schemas['Table'][] }): ReactNode {
  if (!useHasRole(...STAFF) || tables.length === 0) return null;
  const byLoad = [...groupBy(tables, ({ load }) => load.position).values()];
  const loads = byLoad.flatMap((loaded) => {
    const names = loaded.map(({ name }) => name).join(', ');
    return loaded[0] ? [{ ...loaded[0].load, names }] : [];
  });
  return (
    <>
      <h2>Loads</h2>
      <Table
        label="Loads"
        rows={loads}
        columns={{
          Loaded: ({ actor, recordedAt }) => `${actor.name}, ${when(recordedAt)}`,
          Tables: ({ names }) => names,
          Reason: ({ reason }) => reason,
          Dependents: ({ position }) => <WhatStandsOn load={position} />,
          Comments: ({ position }) => <FoldedComments key={position} on={{ load: position }} />,
        }}
      />
    </>
  );
}
