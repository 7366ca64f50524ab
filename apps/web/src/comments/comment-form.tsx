import { useState, type ReactNode } from 'react';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { Form } from '../ui/form';
import type { Subject } from './threads';

interface Props {
  readonly on: Subject | { readonly replyTo: string };
  readonly label: string;
  readonly submit: string;
  /** Stands beside the button. It is given what has been typed. */
  readonly beside?: (text: string, clear: () => void) => ReactNode;
}

/** What was typed stays until it is recorded. */
export function CommentForm({ on, label, submit, beside }: Props): ReactNode {
  const { path } = useReviewParams();
  const [text, setText] = useState('');
  const clear = (): void => setText('');
  const comment = useWrite((typed: string, idempotencyKey) =>
    api.post('/reviews/{review}/comments', { path, idempotencyKey, body: { text: typed, ...on } }),
  );
  return (
    <div className="comment-form">
      <Form
        quiet
        submit={submit}
        state={comment}
        onSubmit={() => comment.mutate(text, { onSuccess: clear })}
      >
        <label className="field">
          <span>{label}</span>
          <textarea
            aria-label={label}
            required
            rows={2}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
        {beside?.(text, clear)}
      </Form>
    </div>
  );
}
