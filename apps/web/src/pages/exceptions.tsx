import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useGet, useList, useWrite } from '../api/hooks';
import { useAddress, useAsOf } from '../state/address';
import { STAFF, useHasRole, useMay } from '../state/user';
import { Download } from '../ui/download';
import { Field, Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { when } from '../ui/values';

type Exception = Schemas['Exception'];

const SHORT_ID = 8;

export function ExceptionsPage(): ReactNode {
  const isStaff = useHasRole(...STAFF);
  const asOf = useAsOf();
  const exceptions = useList('/exceptions', { query: { asOf } });
  return (
    <>
      <h1>Exceptions</h1>
      <p className="muted">Acts that were allowed, but that deserve a second look.</p>
      {isStaff && <Policy />}
      <Loaded query={exceptions}>{({ items }) => <Exceptions all={items} />}</Loaded>
    </>
  );
}

function Exceptions({ all }: { all: readonly Exception[] }): ReactNode {
  const address = useAddress();
  const asOf = useAsOf();
  const reviews = useList('/reviews', { query: { asOf } }).data?.items ?? [];
  const references = new Map(reviews.map(({ id, reference }) => [id, reference]));

  const kinds = [...new Set(all.map((each) => each.kind))].sort();
  const kind = kinds.find((each) => each === address.get('kind'));
  const shown = all.filter((each) => !kind || each.kind === kind);
  return (
    <>
      <div className="fields">
        <Field
          label="Kind"
          options={['', ...kinds]}
          value={kind ?? ''}
          onChange={({ target }) => address.set({ kind: target.value })}
        />
        <Download
          label="Download the list (CSV)"
          get={() => api.download('/exceptions', { query: { asOf, kind, format: 'csv' } })}
        />
      </div>
      <Table
        label="Exceptions"
        rows={shown.toReversed()}
        empty="There are no exceptions."
        columns={{
          '#Position': ({ position }) => position,
          When: ({ recordedAt }) => <span className="whole">{when(recordedAt)}</span>,
          Kind: (each) => <span className="whole">{each.kind}</span>,
          Review: ({ review }) =>
            review && (
              <span className="whole">
                <Go to={`/reviews/${review}`}>{references.get(review) ?? review}</Go>
              </span>
            ),
          Exception: ({ message }) => message,
          // Two users may have one name.
          By: ({ actor }) => (
            <span className="whole" title={actor.id}>
              {actor.name} <code>{actor.id.slice(0, SHORT_ID)}</code>
            </span>
          ),
        }}
      />
    </>
  );
}

function Policy(): ReactNode {
  const policy = useGet('/policy', { query: { asOf: useAsOf() } });
  const maySet = useMay('compliance');
  return (
    <section aria-label="Policy">
      <Loaded query={policy}>
        {({ strict, set }) => (
          <>
            <p className={strict ? 'notice good' : 'notice'}>
              {strict
                ? 'The policy is strict: the ledger refuses these acts, or asks for a second person.'
                : 'The policy is not strict: the ledger allows these acts, and lists them here.'}
              {set && ` ${set.actor.name} set it, ${when(set.recordedAt)}: ${set.reason}`}
            </p>
            {maySet && <SetPolicy key={set?.position} strict={!strict} />}
          </>
        )}
      </Loaded>
    </section>
  );
}

function SetPolicy({ strict }: { strict: boolean }): ReactNode {
  const set = useWrite((values: Values, idempotencyKey) =>
    api.post('/policy', { body: { strict, reason: values.get('reason') }, idempotencyKey }),
  );
  const action = strict ? 'Turn strict on' : 'Turn strict off';
  return (
    <details className="card">
      <summary>{action}…</summary>
      <Form submit={action} state={set} onSubmit={set.mutate}>
        <Field label="Reason" name="reason" size={30} required />
      </Form>
    </details>
  );
}
