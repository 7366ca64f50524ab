import type { ReactNode } from 'react';
import type { Review } from '../state/review';
import { STAFF, useMay } from '../state/user';
import { Go } from '../ui/go';
import { Empty, Loaded } from '../ui/states';
import { FigureButton } from '../ui/values';
import { CommentForm } from './comment-form';
import { ThreadCard } from './thread';
import { isOpen, threadsOf, useComments, type Comment, type Thread } from './threads';

/** The tab of a review's threads: the open ones, then the resolved. */
export function Comments({ review }: { review: Review }): ReactNode {
  const mayWrite = useMay(...STAFF);
  const comments = useComments();
  const cardOf = (thread: Thread): ReactNode => (
    <ThreadCard
      key={thread.first.id}
      thread={thread}
      subject={<b>{subjectOf(thread.first, review)}</b>}
    />
  );
  return (
    <div className="comments">
      <h2>Open comments</h2>
      <p className="muted">
        Comments are for staff. They move no figure and are never filed. To comment on a figure, an
        override or a load, go to it.
      </p>
      <Loaded query={comments}>
        {({ items }) => {
          const threads = threadsOf(items).toReversed();
          const open = threads.filter(isOpen);
          const resolved = threads.filter((thread) => !isOpen(thread));
          return (
            <>
              {open.length === 0 && <Empty>No comment is open.</Empty>}
              {open.map(cardOf)}
              {mayWrite && <CommentForm on={{}} label="Comment on the review" submit="Comment" />}
              {resolved.length > 0 && <h2>Resolved</h2>}
              {resolved.map(cardOf)}
            </>
          );
        }}
      </Loaded>
    </div>
  );
}

/** Follows the tab's name. */
export function OpenCommentCount(): ReactNode {
  const open = threadsOf(useComments().data?.items ?? []).filter(isOpen).length;
  return open > 0 && ` (${open})`;
}

function subjectOf({ figure, figureName, override, load }: Comment, review: Review): ReactNode {
  if (load !== null) return <LoadLink review={review} position={load} />;
  if (figure === null) return 'The review';
  return (
    <>
      {override && 'An override of '}
      <FigureButton figure={figure}>{figureName}</FigureButton>
    </>
  );
}

/** A load that later ones have replaced is shown as it stood. */
function LoadLink({ review, position }: { review: Review; position: number }): ReactNode {
  const tables = review.tables.filter(({ load }) => load.position === position);
  const to = `/reviews/${review.id}/data`;
  if (tables.length > 0) {
    return <Go to={to}>The load of {tables.map(({ name }) => name).join(', ')}</Go>;
  }
  return (
    <Go to={to} query={{ asOf: String(position) }}>
      An earlier load, at position {position}
    </Go>
  );
}
