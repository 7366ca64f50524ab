import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useList, useWrite } from '../api/hooks';
import { FoldedComments } from '../comments/comments-on';
import { PendingSets } from '../selecting/pending-sets';
import { WhatStandsOn } from '../dependents/subject';
import { useReviewParams } from '../state/address';
import { isOpenForChanges, type Review } from '../state/review';
import { STAFF, useHasRole, useMay } from '../state/user';
import { Field, Form } from '../ui/form';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { FigureButton, selectedOf, shown, Status } from '../ui/values';
import { PendingOverride } from './pending-override';

type Override = Schemas['Override'];

/** Each shown costs a calculation. */
const MOST_IN_QUEUE = 5;

export function Overrides({ review }: { review: Review }): ReactNode {
  const mayRemove = useMay('actuary') && isOpenForChanges(review);
  const overrides = useList('/reviews/{review}/overrides', useReviewParams());
  return (
    <Loaded query={overrides}>
      {({ items }) => (
        <>
          <Queue review={review} pending={items.filter(({ status }) => status === 'pending')} />
          <h2>All overrides</h2>
          <Table
            label="Overrides"
            rows={items.toReversed()}
            empty="Every figure is as its formula gives it."
            columns={{
              Figure: ({ figure, figureName }) => (
                <FigureButton figure={figure}>{figureName}</FigureButton>
              ),
              '#Formula': (override) => shown(override.formulaValue, override),
              '#Selected': (override) => <b>{selectedOf(override)}</b>,
              Status: statusOf,
              Rationale: (override) => rationaleOf(override, mayRemove),
              Proposer: ({ proposal }) => proposal.actor.name,
              Approver: ({ approval }) => approval?.actor.name,
              Dependents: ({ id, approval, value }) =>
                approval && value !== null && <WhatStandsOn override={id} />,
            }}
          />
        </>
      )}
    </Loaded>
  );
}

function Queue({ review, pending }: { review: Review; pending: readonly Override[] }): ReactNode {
  const showsSets = useHasRole(...STAFF) && pending.some(({ set }) => set);
  const single = showsSets ? pending.filter(({ set }) => !set) : pending;
  const waiting = single.length - MOST_IN_QUEUE;
  return (
    <>
      <h2>Awaiting approval</h2>
      {pending.length === 0 && <Empty>Nothing is pending.</Empty>}
      {showsSets && <PendingSets review={review} />}
      {single.slice(0, MOST_IN_QUEUE).map((override) => (
        <PendingOverride key={override.id} override={override} />
      ))}
      {waiting > 0 && <p className="muted">{waiting} more follow these.</p>}
    </>
  );
}

function statusOf({ status, needsAnotherLook, set }: Override): ReactNode {
  return (
    <>
      <Status>{status}</Status> {set && <span className="muted">in a set of {set.size} </span>}
      {needsAnotherLook && <span className="overridden">Worth another look</span>}
    </>
  );
}

function rationaleOf({ id, status, rationale, ending }: Override, mayRemove: boolean): ReactNode {
  return (
    <div className="prose">
      {rationale}
      {ending && (
        <p className="muted">
          {ending.actor.name}: {ending.reason}
        </p>
      )}
      {mayRemove && status === 'approved' && <Removal key={id} id={id} />}
      {status !== 'pending' && <FoldedComments key={`on ${id}`} on={{ override: id }} />}
    </div>
  );
}

function Removal({ id }: { id: string }): ReactNode {
  const path = { ...useReviewParams().path, override: id };
  const remove = useWrite((rationale: string, idempotencyKey) =>
    api.post('/reviews/{review}/overrides/{override}/removal', {
      path,
      idempotencyKey,
      body: { rationale },
    }),
  );
  return (
    <details>
      <summary>Remove…</summary>
      <Form
        submit="Propose removal"
        state={remove}
        onSubmit={({ get }) => remove.mutate(get('why'))}
      >
        <Field label="Why" name="why" required />
      </Form>
    </details>
  );
}
