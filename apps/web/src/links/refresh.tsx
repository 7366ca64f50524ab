import { useState, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { counted } from '#figures';
import { api } from '../api/client';
import { useGet, useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { useMay } from '../state/user';
import { Choice } from '../ui/choice';
import { Field, Form } from '../ui/form';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { Movements } from '../ui/values';
import { Lacks, OverrideList, type OnDone } from './outcome';

type Effect = Schemas['RefreshEffect'];

/** What a refresh of the stale links would do, and the form that records it. */
export function Refresh({ stale, onDone }: { stale: Schemas['Link'][] } & OnDone): ReactNode {
  const { path, query } = useReviewParams();
  const mayRefresh = useMay('actuary');
  const [chosen, setChosen] = useState('');
  const only = stale.find(({ id }) => id === chosen)?.id;
  const preview = useGet('/reviews/{review}/refresh-preview', {
    path,
    query: { ...query, links: only },
  });
  const refresh = useWrite(async (input: { reason: string; seen: Effect }, idempotencyKey) => {
    const { reason, seen } = input;
    const answer = await api.post('/reviews/{review}/refresh', {
      path,
      body: { reason, links: seen.links.map(({ id }) => id) },
      ifMatch: seen.position,
      idempotencyKey,
    });
    const text = `Refreshed ${counted(answer.links.length, 'link')}.`;
    onDone({ ...answer, lapsed: answer.lapsing, text });
  });
  return (
    <section className="card narrow">
      <h3>What a refresh would do</h3>
      {stale.length > 1 && (
        <Choice
          label="Links to refresh"
          none="All that are stale"
          options={stale.map(({ id, table, rows }) => ({
            value: id,
            text: `${table}, ${counted(rows, 'row')}`,
          }))}
          value={only ?? ''}
          onChange={({ target }) => setChosen(target.value)}
        />
      )}
      <Loaded query={preview}>
        {(seen) => (
          <>
            <RefreshEffect effect={seen} />
            {mayRefresh && (
              <Form
                submit="Refresh"
                state={refresh}
                onSubmit={({ get }) => refresh.mutate({ reason: get('reason'), seen })}
              >
                <Field label="Reason for the refresh" name="reason" size={40} required />
              </Form>
            )}
          </>
        )}
      </Loaded>
    </section>
  );
}

function RefreshEffect({ effect }: { effect: Effect }): ReactNode {
  return (
    <>
      <Movements label="Headline" rows={effect.headline} />
      <Lacks lacks={effect.lacks} />
      <OverrideList title="Overrides that would lapse" figures={effect.lapsing} />
      <OverrideList
        title="Overrides whose formulas would move"
        figures={effect.needingAnotherLook}
      />
      {effect.links.map((link) => (
        <ChangedRows key={link.id} {...link} />
      ))}
    </>
  );
}

function ChangedRows(link: Effect['links'][number]): ReactNode {
  const { table, rowsChanged, rowsAdded, rowsRemoved, cells, cellsChanged } = link;
  return (
    <>
      <p>
        <b>{table}:</b> {counted(rowsChanged, 'row')} changed, {rowsAdded} added, {rowsRemoved}{' '}
        removed.
        {cellsChanged > cells.length &&
          ` The first ${cells.length} of ${cellsChanged} cells follow.`}
      </p>
      <Table
        label={`Cells of ${table}`}
        rows={cells}
        columns={{
          Row: ({ row }) => row,
          Column: ({ column }) => column,
          '#Linked': ({ before }) => before ?? '–',
          '#In the source now': ({ after }) => <b>{after ?? '–'}</b>,
        }}
      />
    </>
  );
}
