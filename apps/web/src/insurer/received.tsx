import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useMay } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { detailsOf } from '../ui/review-details';
import { Table } from '../ui/table';
import { Status } from '../ui/values';
import { ReviewsFor } from './purpose';

const pageOf = ({ id }: { id: string }): string => `/circulars/received/${id}`;

function awaited({ status, complete }: Schemas['ReviewSummary']): string | undefined {
  if (status !== 'draft') return undefined;
  return complete ? 'An approver’s receipt' : 'Its file';
}

export function Received(): ReactNode {
  const mayRecord = useMay('actuary');
  return (
    <ReviewsFor purpose="circular">
      {(circulars, program) => (
        <>
          {mayRecord && <Arrival program={program} />}
          {mayRecord && <PackArrival />}
          <Table
            label="Received circulars"
            rows={circulars}
            empty="No circular has been recorded. An actuary records one here when it arrives."
            columns={{
              'Filing number': (each) => (
                <span className="whole">
                  <Go to={pageOf(each)}>{each.reference}</Go>
                </span>
              ),
              Circular: ({ circularNumber }) => circularNumber,
              Title: ({ title }) => title,
              State: ({ state }) => state,
              Issued: ({ circularDate }) => <span className="whole">{circularDate}</span>,
              Status: ({ status }) => <Status>{status}</Status>,
              'Waits for': (each) => awaited(each),
            }}
          />
        </>
      )}
    </ReviewsFor>
  );
}

function Arrival({ program }: { program: string }): ReactNode {
  const navigate = useNavigate();
  const open = useWrite((values: Values, idempotencyKey) => {
    const body = { program, state: values.get('state').toUpperCase(), ...detailsOf(values) };
    return api.post('/reviews', { body, idempotencyKey });
  });
  return (
    <details className="card">
      <summary>A circular has arrived…</summary>
      <p className="muted">Copy these from its cover. Its loss costs come next.</p>
      <Form
        submit="Record the circular"
        state={open}
        onSubmit={(values) =>
          open.mutate(values, { onSuccess: (review) => void navigate(pageOf(review)) })
        }
      >
        <Field label="State" name="state" maxLength={2} required />
        <Field label="Filing number" name="reference" required />
        <Field label="Title" name="title" size={40} required />
        <Field label="Circular number" name="circularNumber" />
        <Field label="Circular date" name="circularDate" type="date" />
        <Field label="Manual edition" name="edition" />
        <Field label="Effective date" name="effectiveDate" type="date" />
      </Form>
    </details>
  );
}

function PackArrival(): ReactNode {
  const navigate = useNavigate();
  const receive = useWrite((values: Values, idempotencyKey) => {
    const body = new FormData();
    body.set('key', values.get('key'));
    for (const file of values.files('pack')) body.set('pack', file);
    return api.post('/bureau-packs', { body, idempotencyKey });
  });
  return (
    <details className="card">
      <summary>A bureau’s evidence pack has arrived…</summary>
      <p className="muted">
        Get the bureau’s key separately from the pack. Whoever supplies the key can make a pack that
        passes.
      </p>
      <Form
        submit="Verify and record"
        state={receive}
        onSubmit={(values) =>
          receive.mutate(values, { onSuccess: (review) => void navigate(pageOf(review)) })
        }
      >
        <Field label="Evidence pack" name="pack" type="file" accept=".zip" required />
        <Field label="The bureau’s verifier key" name="key" size={60} required />
      </Form>
    </details>
  );
}
