import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useGet, useWrite } from '../api/hooks';
import { useMay, useUser } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { Table } from '../ui/table';
import { dayOf, Status, when } from '../ui/values';
import { changeOf } from './standings';

type Adoption = Schemas['Adoption'];

const ACTS = {
  approval: { action: 'Approve', label: 'Note (optional)' },
  rejection: { action: 'Reject', label: 'Reason for rejecting' },
  withdrawal: { action: 'Withdraw', label: 'Reason for withdrawing' },
};

function termsOf({ decision, effectiveDate }: Adoption): string {
  return effectiveDate ? `${decision} from ${effectiveDate}` : decision;
}

/** The measurement as it stood when it was cited. */
function CitedImpact({ impact }: { impact: NonNullable<Adoption['impact']> }): ReactNode {
  const asOf = String(impact.position);
  const { data } = useGet('/reviews/{review}', {
    path: { review: impact.review },
    query: { asOf },
  });
  return (
    <Go to={`/circulars/impacts/${impact.review}`} query={{ asOf }}>
      {data ? `${changeOf(data)} (${data.reference})` : 'The measurement'}
    </Go>
  );
}

/** A proposal that waits, with the acts that are the user's to take. */
export function PendingAdoption({ adoption }: { adoption: Adoption }): ReactNode {
  const { proposed, reason, impact, programs } = adoption;
  const isOwn = useUser().id === proposed.actor.id;
  const mayDecide = useMay('approver') && !isOwn;
  const mayWithdraw = useMay('actuary') && isOwn;
  return (
    <section className="card">
      <h3>A proposal to {termsOf(adoption)} awaits approval</h3>
      <p className="muted">
        {proposed.actor.name}, {when(proposed.recordedAt)} · {programs.join(', ')}
      </p>
      <p className="lines">{reason}</p>
      <p>
        {impact ? (
          <>
            Effect on the book: <CitedImpact impact={impact} />
          </>
        ) : (
          'No impact is cited.'
        )}
      </p>
      {mayDecide && <Settle adoption={adoption} act="approval" />}
      {mayDecide && <Settle adoption={adoption} act="rejection" />}
      {mayWithdraw && <Settle adoption={adoption} act="withdrawal" />}
    </section>
  );
}

function Settle({ adoption, act }: { adoption: Adoption; act: keyof typeof ACTS }): ReactNode {
  const { action, label } = ACTS[act];
  const settle = useWrite((values: Values, idempotencyKey) =>
    api.post(`/companies/{code}/adoptions/{id}/${act}`, {
      path: { code: adoption.company, id: adoption.id },
      body: { reason: values.optional('reason') },
      idempotencyKey,
    }),
  );
  const isApproval = act === 'approval';
  return (
    <Form quiet={!isApproval} submit={action} state={settle} onSubmit={settle.mutate}>
      <Field label={label} name="reason" size={40} required={!isApproval} />
    </Form>
  );
}

/** Proposals, newest first, and how each ended. */
export function Proposals({ adoptions }: { adoptions: readonly Adoption[] }): ReactNode {
  return (
    <Table
      label="Proposals"
      rows={adoptions.toReversed()}
      empty="Nothing has been proposed."
      columns={{
        Decision: termsOf,
        Status: ({ status }) => <Status>{status}</Status>,
        Reason: ({ reason }) => reason,
        Impact: ({ impact }) => impact && <CitedImpact impact={impact} />,
        Proposed: ({ proposed }) => `${proposed.actor.name}, ${dayOf(proposed.recordedAt)}`,
        Settled: ({ settled }) => settled && `${settled.actor.name}, ${dayOf(settled.recordedAt)}`,
        Note: ({ note }) => note,
      }}
    />
  );
}
