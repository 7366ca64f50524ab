import { useRef, useState, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { Field, Form, type Values } from '../ui/form';
import { LongText, whoAndWhen, type PartProps } from './parts';

type Passage = Schemas['Passage'];

export interface SectionDefinition {
  readonly name: Passage['section'];
  readonly title: string;
  /** What the report prints after the text. */
  readonly added?: string;
}

type Props = PartProps & { readonly section: SectionDefinition };

export function Section({ section, memorandum, mayWrite }: Props): ReactNode {
  const { name, title, added } = section;
  const [isEditing, setEditing] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  const passage = memorandum.sections.find((each) => each.section === name);
  const history = memorandum.history.filter((each) => each.section === name);
  const { path } = useReviewParams();
  const save = useWrite(async (values: Values, idempotencyKey) => {
    const text = values.get('text');
    await api.post('/reviews/{review}/memorandum', {
      path,
      body: { section: name, text: text.trim() ? text : null, reason: values.optional('reason') },
      ifMatch: memorandum.position,
      idempotencyKey,
    });
    setEditing(false);
    toggle.current?.focus();
  });
  const verb = passage ? 'Edit' : 'Write';
  const action = isEditing ? 'Cancel' : verb;
  return (
    <article className="card passage" aria-label={title}>
      {mayWrite && (
        <button
          ref={toggle}
          aria-label={`${action}: ${title}`}
          onClick={() => {
            save.reset();
            setEditing(!isEditing);
          }}
        >
          {action}
        </button>
      )}
      <h3>{title}</h3>
      {passage && <p className="lines">{passage.text}</p>}
      <p className="muted">
        {passage ? `${whoAndWhen(passage.written)}.` : 'Nothing is written.'}
        {added && ` The report adds ${added}.`}
      </p>
      {isEditing && mayWrite && (
        <Form submit="Save" state={save} onSubmit={save.mutate}>
          <LongText
            label={passage ? 'Text (empty it to remove the section)' : 'Text'}
            name="text"
            rows={8}
            defaultValue={passage?.text ?? ''}
            required={!passage}
            autoFocus
          />
          <Field label="Reason, if any" name="reason" size={30} />
        </Form>
      )}
      <History history={history} />
    </article>
  );
}

function History({ history }: { history: readonly Passage[] }): ReactNode {
  if (history.length === 0) return null;
  const newestFirst = history.toSorted(
    (one, other) => other.written.position - one.written.position,
  );
  return (
    <details>
      <summary>History ({history.length})</summary>
      <ol reversed>
        {newestFirst.map(({ text, reason, written }) => (
          <li key={written.position}>
            <span className="muted">
              {whoAndWhen(written)}
              {reason && `: ${reason}`}
            </span>
            <p className="lines">{text ?? <i>Removed</i>}</p>
          </li>
        ))}
      </ol>
    </details>
  );
}
