import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useGet, useWrite } from '../api/hooks';
import { FoldedComments } from '../comments/comments-on';
import { useReviewParams } from '../state/address';
import { useMay, useUser } from '../state/user';
import { Field, Form } from '../ui/form';
import { Loaded } from '../ui/states';
import { EffectView, FigureButton, selectedOf, shown, when } from '../ui/values';

/** A proposal with its effect today, and the forms to decide on it or take it back. */
export function PendingOverride({ override }: { override: Schemas['Override'] }): ReactNode {
  const { path: ofReview, query } = useReviewParams();
  const path = { ...ofReview, override: override.id };
  const isOwn = useUser().id === override.proposal.actor.id;
  const mayDecide = useMay('approver') && !isOwn;
  const mayWithdraw = useMay('actuary') && isOwn;
  const detail = useGet('/reviews/{review}/overrides/{override}', { path, query });
  const approve = useWrite((reason: string | undefined, idempotencyKey) =>
    api.post('/reviews/{review}/overrides/{override}/approval', {
      path,
      body: { reason },
      // What is approved must be the effect that was seen.
      ifMatch: detail.data?.position,
      idempotencyKey,
    }),
  );
  const ending = isOwn ? 'withdrawal' : 'rejection';
  const end = useWrite((reason: string, idempotencyKey) =>
    api.post(`/reviews/{review}/overrides/{override}/${ending}`, {
      path,
      body: { reason },
      idempotencyKey,
    }),
  );
  return (
    <article className="card halves">
      <div>
        <h3>
          <FigureButton figure={override.figure}>{override.figureName}</FigureButton>
        </h3>
        <p className="value">
          {selectedOf(override)}{' '}
          <small>The formula gives {shown((detail.data ?? override).formulaValue, override)}</small>
        </p>
        <p className="lines">{override.rationale}</p>
        <p className="muted">
          Proposed by {override.proposal.actor.name}, {when(override.proposal.recordedAt)}.
          Responsible: {override.responsibleParty}.
        </p>
        {mayDecide && (
          <Form
            submit="Approve"
            state={approve}
            disabled={detail.isFetching || !detail.isSuccess}
            onSubmit={({ optional }) => approve.mutate(optional('note'))}
          >
            <Field label="Note (optional)" name="note" size={30} />
          </Form>
        )}
        {(mayDecide || mayWithdraw) && (
          <Form
            quiet
            submit={isOwn ? 'Withdraw' : 'Reject'}
            state={end}
            onSubmit={({ get }) => end.mutate(get('reason'))}
          >
            <Field label="Reason" name="reason" size={30} required />
          </Form>
        )}
        <FoldedComments on={{ override: override.id }} />
      </div>
      <div>
        <h3>Effect today</h3>
        <Loaded query={detail}>
          {({ effectNow }) =>
            effectNow ? (
              <EffectView effect={effectNow} />
            ) : (
              <p className="notice">With this value the review would no longer compute.</p>
            )
          }
        </Loaded>
      </div>
    </article>
  );
}
