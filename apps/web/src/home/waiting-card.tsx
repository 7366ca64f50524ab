import type { ReactNode } from 'react';
import { canBeRejected, selectionLines, type Schemas, type Verdict } from '#client';
import { Field, Form } from '../ui/form';
import { EffectView, when } from '../ui/values';
import { Lines, ReviewLink } from './parts';

type Waiting = Schemas['Waiting'];

const KINDS: Record<Waiting['kind'], { name: string; tab?: string }> = {
  override: { name: 'Override', tab: 'overrides' },
  set: { name: 'Scenario', tab: 'overrides' },
  adoption: { name: 'Adoption' },
  correction: { name: 'Correction', tab: 'filing' },
  receipt: { name: 'Circular' },
};

export const canBeApproved = ({ obstacle, kind, effectiveDate }: Waiting): boolean =>
  obstacle === null && (kind !== 'receipt' || Boolean(effectiveDate));

/** What a card can do. There is none while the past is shown. */
export interface Handling {
  readonly isChosen: boolean;
  readonly isBusy: boolean;
  readonly choose: (isChosen: boolean) => void;
  readonly setDate: (day: string) => void;
  readonly decide: (act: Verdict['act'], reason?: string) => void;
}

export function WaitingCard({ item, handling }: { item: Waiting; handling?: Handling }): ReactNode {
  const { kind, title, reason, proposed } = item;
  return (
    <article className="card halves" aria-label={title}>
      <div>
        <p className="muted">
          <span className="status">{KINDS[kind].name}</span>{' '}
          <ReviewLink of={item} tab={KINDS[kind].tab} />
        </p>
        <h3>
          <label>
            {handling && (
              <input
                type="checkbox"
                checked={handling.isChosen}
                onChange={({ target }) => handling.choose(target.checked)}
              />
            )}
            {title}
          </label>
        </h3>
        <Lines of={selectionLines(item)} />
        <p className="lines">{reason}</p>
        <p className="muted">
          {proposed.actor.name}, {when(proposed.recordedAt)}
        </p>
        {handling && <Actions item={item} {...handling} />}
      </div>
      <div>
        <ItsEffect item={item} />
      </div>
    </article>
  );
}

export function ItsEffect({ item }: { item: Waiting }): ReactNode {
  const { obstacle, moved, effect, consequences, kind, effectiveDate } = item;
  const date = kind === 'receipt' && effectiveDate ? [`They apply from ${effectiveDate}.`] : [];
  return (
    <>
      {obstacle && <p className="notice bad">{obstacle}</p>}
      {moved && (
        <p className="notice">The effect has moved since it was proposed. This is today's.</p>
      )}
      {effect && <EffectView effect={effect} />}
      <Lines of={consequences.toSpliced(1, 0, ...date)} />
    </>
  );
}

function Actions({ item, isBusy, setDate, decide }: Handling & { item: Waiting }): ReactNode {
  return (
    <>
      <Form
        submit="Approve"
        disabled={isBusy || !canBeApproved(item)}
        onSubmit={({ optional }) => decide('approval', optional('note'))}
      >
        {item.kind === 'receipt' ? (
          <Field
            label="Advisory date"
            type="date"
            value={item.effectiveDate ?? ''}
            onChange={({ target }) => setDate(target.value)}
          />
        ) : (
          <Field label="Note (optional)" name="note" size={30} />
        )}
      </Form>
      {canBeRejected(item) && (
        <details>
          <summary>Reject…</summary>
          <Form
            quiet
            submit="Reject"
            disabled={isBusy}
            onSubmit={({ get }) => decide('rejection', get('reason'))}
          >
            <Field label="Reason" name="reason" size={30} required />
          </Form>
        </details>
      )}
    </>
  );
}
