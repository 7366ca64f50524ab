import { Fragment, type ReactNode } from 'react';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { Field, Form, type Values } from '../ui/form';
import type { PartProps } from './parts';

const DETAILS = [
  { name: 'filer', label: 'Filer' },
  { name: 'line', label: 'Line of insurance' },
  { name: 'ruleOfApplication', label: 'Rule of application' },
] as const;

export function Cover({ memorandum: { cover, position }, mayWrite }: PartProps): ReactNode {
  const { path } = useReviewParams();
  const save = useWrite(({ optional }: Values, idempotencyKey) => {
    const details = Object.fromEntries(DETAILS.map(({ name }) => [name, optional(name) ?? null]));
    return api.post('/reviews/{review}/cover', {
      path,
      body: { ...details, reason: optional('reason') },
      ifMatch: position,
      idempotencyKey,
    });
  });
  return (
    <section aria-label="Cover">
      <h2>Cover</h2>
      <dl>
        {DETAILS.map(({ name, label }) => (
          <Fragment key={name}>
            <dt>{label}</dt>
            <dd>{cover[name] ?? 'Not given'}</dd>
          </Fragment>
        ))}
      </dl>
      {mayWrite && (
        <details key={JSON.stringify(cover)} className="card">
          <summary>Change the cover…</summary>
          <Form submit="Save the cover" state={save} onSubmit={save.mutate}>
            {DETAILS.map(({ name, label }) => (
              <Field key={name} label={label} name={name} size={30} defaultValue={cover[name]} />
            ))}
            <Field label="Reason, if any" name="reason" size={30} />
          </Form>
        </details>
      )}
    </section>
  );
}
