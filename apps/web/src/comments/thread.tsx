import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { STAFF, useMay } from '../state/user';
import { Failure } from '../ui/states';
import { Status, when } from '../ui/values';
import { CommentForm } from './comment-form';
import { isOpen, type Thread } from './threads';
import './comments.css';

interface Props {
  readonly thread: Thread;
  /** What it is on, where the page does not say. */
  readonly subject?: ReactNode;
}

/** A comment with its replies, and the form to answer or resolve it. */
export function ThreadCard({ thread, subject }: Props): ReactNode {
  const mayWrite = useMay(...STAFF);
  const { first, comments } = thread;
  const { resolution } = first;
  return (
    <article className="card thread">
      <p className="thread-head">
        <Status>{first.status}</Status> {subject}
      </p>
      {comments.map(({ id, made, text }) => (
        <Said key={id} stamp={made} text={text} />
      ))}
      {resolution && <Said stamp={resolution} deed=" resolved this" text={resolution.reason} />}
      {mayWrite && (
        <details>
          <summary>{isOpen(thread) ? 'Reply or resolve…' : 'Reply, and open it again…'}</summary>
          <Answer thread={thread} />
        </details>
      )}
    </article>
  );
}

function Said(props: { stamp: Schemas['Stamp']; deed?: string; text: string | null }): ReactNode {
  const { stamp, deed, text } = props;
  return (
    <div className="said">
      <p>
        <b>{stamp.actor.name}</b>
        {deed} <span className="muted">{when(stamp.recordedAt)}</span>
      </p>
      {text && <p className="lines">{text}</p>}
    </div>
  );
}

function Answer({ thread }: { thread: Thread }): ReactNode {
  const { id } = thread.first;
  const path = { ...useReviewParams().path, comment: id };
  const resolve = useWrite((typed: string, idempotencyKey) =>
    api.post('/reviews/{review}/comments/{comment}/resolution', {
      path,
      idempotencyKey,
      body: { reason: typed.trim() === '' ? undefined : typed },
    }),
  );
  const resolveButton = (typed: string, clear: () => void): ReactNode =>
    isOpen(thread) && (
      <button
        type="button"
        disabled={resolve.isPending}
        onClick={() => resolve.mutate(typed, { onSuccess: clear })}
      >
        Resolve
      </button>
    );
  return (
    <>
      <CommentForm on={{ replyTo: id }} label="Your reply" submit="Reply" beside={resolveButton} />
      <Failure error={resolve.error} />
    </>
  );
}
