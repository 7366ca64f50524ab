import { useState, type ReactNode } from 'react';
import { counted } from '#figures';
import { STAFF, useHasRole, useMay } from '../state/user';
import { Loaded } from '../ui/states';
import { CommentForm } from './comment-form';
import { ThreadCard } from './thread';
import { isOpen, threadsOn, useComments, type Subject } from './threads';

/** The threads on a figure, under a heading. A regulator gets nothing, and asks for nothing. */
export function FigureComments({ figure }: { figure: string }): ReactNode {
  if (!useHasRole(...STAFF)) return null;
  return (
    <section aria-label="Comments on this figure">
      <h3>Comments</h3>
      <Threads on={{ figure }} label="Comment on this figure" />
    </section>
  );
}

/** The threads on an override or a load, folded away behind their count. */
export function FoldedComments({ on }: { on: Subject }): ReactNode {
  return useHasRole(...STAFF) && <Folded on={on} />;
}

function Folded({ on }: { on: Subject }): ReactNode {
  const mayWrite = useMay(...STAFF);
  const [isShown, setShown] = useState(false);
  const { data } = useComments();
  const threads = threadsOn(on, data?.items ?? []);
  const open = threads.filter(isOpen).length;
  if (threads.length === 0 && !mayWrite) return null;
  return (
    <details className="folded-comments" onToggle={(event) => setShown(event.currentTarget.open)}>
      <summary>
        {open > 0 && <span className="status open">{counted(open, 'open comment')}</span>}
        {open === 0 && threads.length > 0 && counted(threads.length, 'resolved comment')}
        {threads.length === 0 && 'Comment…'}
      </summary>
      {isShown && (
        <Threads on={on} label={`Comment on this ${on.override ? 'override' : 'load'}`} />
      )}
    </details>
  );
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
            {threads.length === 0 && !mayWrite && <p className="muted">None at this moment.</p>}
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
