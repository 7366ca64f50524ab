import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import { jointEffects, type JointEffect, type Verdict } from '#client';
import { api } from '../api/client';
import { Field, Form } from '../ui/form';
import { Loaded } from '../ui/states';
import { EffectView } from '../ui/values';
import { Lines } from './parts';
import { ItsEffect } from './waiting-card';

interface Props {
  /** Kept as it was when it was asked for, so what is decided is what this shows. */
  readonly verdict: Verdict;
  readonly decide: (verdict: Verdict) => void;
  readonly close: () => void;
}

/** The last look before several things are decided. */
export function Confirm({ verdict, decide, close }: Props): ReactNode {
  const { act, items, seen } = verdict;
  const isApproval = act === 'approval';
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const joint = useQuery({
    queryKey: ['joint effects', act, seen, items.map(({ id }) => id)],
    queryFn: () => (isApproval ? jointEffects(api, verdict) : []),
  });
  const action = `${isApproval ? 'Approve' : 'Reject'} these ${items.length}`;
  return (
    <dialog ref={dialog} aria-label={action} onClose={close}>
      {/* It takes the focus, so that a long list opens at its effects and not at the button. */}
      <h2 tabIndex={-1}>{action}?</h2>
      {isApproval ? (
        <Loaded query={joint}>{(effects) => <Effects items={items} joint={effects} />}</Loaded>
      ) : (
        <Lines of={items.map(({ reference, title }) => `${reference}: ${title}`)} />
      )}
      <Form
        submit={action}
        disabled={!joint.isSuccess}
        onSubmit={({ optional }) => decide({ ...verdict, reason: optional('reason') })}
      >
        <Field
          label={isApproval ? 'Note (optional)' : 'Reason'}
          name="reason"
          size={30}
          required={!isApproval}
        />
        <button type="button" onClick={() => dialog.current?.close()}>
          Cancel
        </button>
      </Form>
    </dialog>
  );
}

function Effects({ items, joint }: Pick<Verdict, 'items'> & { joint: JointEffect[] }): ReactNode {
  const together = new Set(joint.flatMap((each) => each.items.map(({ id }) => id)));
  return (
    <>
      {joint.map(({ items: [first, ...rest], effect }) => (
        <div key={first?.id}>
          <h3>
            {first?.reference}: the effect of these {rest.length + 1} together
          </h3>
          <Lines of={[first, ...rest].map((item) => item?.title ?? '')} />
          <EffectView effect={effect} />
        </div>
      ))}
      {items
        .filter(({ id }) => !together.has(id))
        .map((item) => (
          <div key={item.id}>
            <h3>
              {item.reference}: {item.title}
            </h3>
            <ItsEffect item={item} />
          </div>
        ))}
    </>
  );
}
