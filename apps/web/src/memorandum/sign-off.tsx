import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import type { Review } from '../state/review';
import { Field, Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { Empty } from '../ui/states';
import { Status } from '../ui/values';
import { LongText, whoAndWhen, type PartProps } from './parts';

/** The form sends the words that it shows, so nobody signs words that they have not seen. */
const USUAL_ACKNOWLEDGMENT =
  'I am responsible for the actuarial content of this review, and I meet the qualification ' +
  'standards that apply to rendering the actuarial opinion in it.';

export function SignOff({
  review,
  memorandum,
  mayWrite,
}: PartProps & { review: Review }): ReactNode {
  const { signOff, history } = memorandum;
  const isRewritten =
    signOff && history.some(({ written }) => written.position > signOff.signed.position);
  return (
    <section aria-label="Sign-off">
      <h2>Sign-off</h2>
      {signOff ? <Signed review={review} signOff={signOff} /> : <Empty>Nobody has signed.</Empty>}
      {isRewritten && !signOff.lapsed && (
        <p className="notice">The text has changed since it was signed.</p>
      )}
      {mayWrite && !review.complete && (
        <p className="muted">A review is signed once it is complete.</p>
      )}
      {mayWrite && review.complete && <Sign key={signOff?.signed.position} review={review} />}
    </section>
  );
}

function Signed({ review, signOff }: { review: Review; signOff: Schemas['SignOff'] }): ReactNode {
  const { signed, lapsed, credentials, acknowledgment, statement, indication } = signOff;
  return (
    <div className="card">
      <p>
        <Status>{lapsed ? 'lapsed' : 'signed'}</Status> {whoAndWhen(signed)}
      </p>
      <p>
        <b>{credentials}</b>
      </p>
      <p className="lines">{acknowledgment}</p>
      {statement && <p className="lines">{statement}</p>}
      <Go to={`/reviews/${review.id}`} query={{ asOf: `${indication}` }}>
        The figures that were signed
      </Go>
      {lapsed && (
        <p className="notice">
          It lapsed when the figures moved: {whoAndWhen(lapsed)}.{' '}
          <Go to={`/reviews/${review.id}/changes`} query={{ from: `${indication}` }}>
            See what moved
          </Go>
        </p>
      )}
    </div>
  );
}

function Sign({ review }: { review: Review }): ReactNode {
  const sign = useWrite(({ get, optional }: Values, idempotencyKey) =>
    api.post('/reviews/{review}/sign-off', {
      path: { review: review.id },
      body: {
        credentials: get('credentials'),
        acknowledgment: get('acknowledgment'),
        statement: optional('statement'),
      },
      ifMatch: review.position,
      idempotencyKey,
    }),
  );
  return (
    <details className="card">
      <summary>Sign off…</summary>
      <p className="muted">You sign the figures as they stand. It lapses if any of them moves.</p>
      <Form submit="Sign" state={sign} onSubmit={sign.mutate}>
        <Field label="Credentials" name="credentials" size={20} placeholder="FCAS, MAAA" required />
        <LongText
          label="Acknowledgment"
          name="acknowledgment"
          rows={4}
          defaultValue={USUAL_ACKNOWLEDGMENT}
          required
        />
        <LongText label="Statement, if any" name="statement" rows={3} />
      </Form>
    </details>
  );
}
