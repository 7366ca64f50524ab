import type { ReactNode } from 'react';
import { api } from '../api/client';
import { useList, useProgram, useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { useMay } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';

interface Baseline {
  readonly reference: string;
  readonly effectiveDate: string;
}

/** Those that were set and not rescinded. Setting a reference again replaces its baseline. */
function standingAfter(events: readonly { type: string; payload?: unknown }[]): Baseline[] {
  const standing = new Map<string, Baseline>();
  for (const { type, payload } of events) {
    const baseline = payload as Baseline;
    if (type === 'BaselineSet') standing.set(baseline.reference, baseline);
    if (type === 'BaselineRescinded') standing.delete(baseline.reference);
  }
  return [...standing.values()];
}

/** The baselines that were taken from a review's present rates. */
export function Baselines({ review }: { review: Review }): ReactNode {
  const publishes = useProgram(review.program)?.publishes ?? [];
  const maySet = useMay('approver') && review.complete && publishes.length > 0;
  const events = useList('/events', { query: { ...useReviewParams().query, review: review.id } });
  return (
    <Loaded query={events}>
      {({ items }) => {
        const baselines = standingAfter(items);
        if (baselines.length === 0 && !maySet) return null;
        return (
          <section aria-label="Baselines">
            <h2>Baselines</h2>
            <p className="muted">
              A baseline puts the review’s present rates in force without a filing. It gives a new
              ledger its first rates.
            </p>
            <Table
              label="Baselines set from this review"
              rows={baselines}
              columns={{
                Reference: ({ reference }) => reference,
                'Set to apply from': ({ effectiveDate }) => effectiveDate,
              }}
            />
            {maySet && (
              <div key={JSON.stringify(baselines)}>
                <SetBaseline review={review} />
                {baselines.length > 0 && <Rescind review={review} baselines={baselines} />}
              </div>
            )}
          </section>
        );
      }}
    </Loaded>
  );
}

function SetBaseline({ review }: { review: Review }): ReactNode {
  const set = useWrite(({ get }: Values, idempotencyKey) =>
    api.post('/reviews/{review}/baseline', {
      path: { review: review.id },
      body: { reference: get('reference'), effectiveDate: get('effectiveDate') },
      ifMatch: review.position,
      idempotencyKey,
    }),
  );
  return (
    <details className="card">
      <summary>Set a baseline…</summary>
      <Form submit="Set the baseline" state={set} onSubmit={set.mutate}>
        <Field label="Reference of the present rates" name="reference" size={20} required />
        <Field label="In force from" name="effectiveDate" type="date" required />
      </Form>
    </details>
  );
}

function Rescind({ review, baselines }: { review: Review; baselines: Baseline[] }): ReactNode {
  const rescind = useWrite(({ get }: Values, idempotencyKey) =>
    api.post('/reviews/{review}/baseline/rescission', {
      path: { review: review.id },
      body: { reference: get('reference'), reason: get('reason') },
      ifMatch: review.position,
      idempotencyKey,
    }),
  );
  return (
    <details className="card">
      <summary>Rescind a baseline…</summary>
      <Form submit="Rescind the baseline" state={rescind} onSubmit={rescind.mutate}>
        <Field
          label="Baseline"
          name="reference"
          options={baselines.map((each) => each.reference)}
        />
        <Field label="Reason for rescinding" name="reason" size={30} required />
      </Form>
    </details>
  );
}
