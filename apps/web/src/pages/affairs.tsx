import type { ReactNode } from 'react';
import { api } from '../api/client';
import { useGet, useWrite } from '../api/hooks';
import { Field, Form } from '../ui/form';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';

/** Events that no key of the ledger sealed, and the form that sets them aside. Usually there are none. */
export function UnsealedEvents(): ReactNode {
  const unsealed = useGet('/unsealed-events', {});
  const disown = useWrite((body: { positions: number[]; reason: string }, idempotencyKey) =>
    api.post('/unsealed-events/disownment', { body, idempotencyKey }),
  );
  return (
    <>
      {disown.isSuccess && (
        <p className="notice good" role="status">
          Disowned, at position {disown.data.position}.
        </p>
      )}
      <Loaded query={unsealed}>
        {({ items }) =>
          items.length > 0 && (
            <section className="card">
              <h2>Events that this ledger did not write</h2>
              <p>
                Nothing is written or signed until they are disowned. They then keep their places,
                and count for nothing. Report them to whoever guards the database.
              </p>
              <Table
                label="Unsealed events"
                rows={items}
                columns={{
                  '#Position': ({ position }) => position,
                  Stream: ({ stream }) => stream,
                  'What it claims': ({ text }) => <code>{text}</code>,
                }}
              />
              <Form
                submit="Disown them"
                state={disown}
                onSubmit={({ get }) =>
                  disown.mutate({
                    positions: items.map(({ position }) => position),
                    reason: get('reason'),
                  })
                }
              >
                <Field label="Reason for disowning" name="reason" size={40} required />
              </Form>
            </section>
          )
        }
      </Loaded>
    </>
  );
}

export function ConfirmClock(): ReactNode {
  const confirm = useWrite((reason: string, idempotencyKey) =>
    api.post('/clock/confirmation', { body: { reason }, idempotencyKey }),
  );
  return (
    <details className="card">
      <summary>Confirm the clock…</summary>
      <p className="muted">
        While the server’s clock is behind the log, new events show the log’s latest time. If the
        clock was wrong then and is right now, confirm it. New events then show their own time.
      </p>
      <Form
        submit="Confirm that the clock is right"
        state={confirm}
        onSubmit={({ get }) => confirm.mutate(get('reason'))}
      >
        <Field label="How you know" name="reason" size={40} required />
      </Form>
      {confirm.isSuccess && (
        <p className="notice good" role="status">
          Confirmed, at position {confirm.data.position}.
        </p>
      )}
    </details>
  );
}
