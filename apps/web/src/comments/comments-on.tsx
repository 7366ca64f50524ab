import { useState, type ReactNode } from 'react';
import { counted } from '#figures';
import { STAFF, useHasRole, useMay } from '../state/user';
import { Loaded } from '../ui/states';
import { CommentForm } from './comment-form';
import { ThreadCard } from './thread';
import { isOpen, threadsOn, useComments, type Subject } from './threads';

/** The threads on something, folded behind their count. A regulator gets nothing, and asks for nothing. */
export function FoldedComments({ on }: { on: Subject }): ReactNode {
  return useHasRole(...STAFF) && <Folded on={on} />;
}

function Folded({ on }: { on: Subject }): ReactNode {
  const mayWrite = useMay(...STAFF);
  const [wantsShown, setWantsShown] = useState<boolean>();
  const { data } = useComments();
  const threads = threadsOn(on, data?.items ?? []);
  const open = threads.filter(isOpen).length;
  // A figure's panel has room for its open threads, which a row of a table has not.
  const isShown = wantsShown ?? (on.figure !== undefined && open > 0);
  if (threads.length === 0 && !mayWrite) return null;
  return (
    <details
      className="folded-comments"
      open={isShown}
      onToggle={(event) => setWantsShown(event.currentTarget.open)}
    >
      <summary>
        {open > 0 && <span className="status open">{counted(open, 'open comment')}</span>}
        {open === 0 && threads.length > 0 && counted(threads.length, 'resolved comment')}
        {threads.length === 0 && 'Comment…'}
      </summary>
      {isShown && <Threads on={on} label={`Comment on this ${nounOf(on)}`} />}
    </details>
  );
}

function nounOf({ figure, override }: Subject): string {
  if (override !== undefined) return 'override';
  return figure === undefined ? 'load' : 'figure';
}

function Threads({ on, label }: { on: Subject; label: string }): ReactNode {
  const mayWrite = useMay(...STAFF);
  const comments = useComments();
  return (
    <Loaded query={comments}>
      {({ items }) => {
        const threads = threadsOn(on, items);
        return (
          <>
            {threads.map((thread) => (
              <ThreadCard
                key={thread.first.id}
                thread={thread}
                subject={on.figure && thread.first.override && 'On an override'}
              />
            ))}
            {mayWrite && <CommentForm on={on} label={label} submit="Comment" />}
          </>
        );
      }}
    </Loaded>
  );
}
