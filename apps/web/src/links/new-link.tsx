import { useState, type ReactNode } from 'react';
import { counted } from '#figures';
import { api } from '../api/client';
import { useGet, useProgram, useWrite } from '../api/hooks';
import type { Review } from '../state/review';
import { Choice, optionOf } from '../ui/choice';
import { Field, Form, type Values } from '../ui/form';
import { Failure } from '../ui/states';
import { useAllReviews } from './all-reviews';
import type { OnDone } from './outcome';
import { RateQueryFields, rateQueryIn } from './rate-query';
import { RowFilter, rowFilterIn, type SourceTable } from './row-filter';

const KINDS = [
  { value: 'table', text: 'A table of another review' },
  { value: 'published', text: 'The rates of another review' },
  { value: 'rates', text: 'The rates in force' },
];

export function NewLink({ review, onDone }: { review: Review } & OnDone): ReactNode {
  // Each link starts from an empty, closed form.
  const [made, setMade] = useState(0);
  return (
    <details key={made} className="card">
      <summary>Link a table…</summary>
      <LinkForm
        review={review}
        onDone={(outcome) => {
          setMade(made + 1);
          onDone(outcome);
        }}
      />
    </details>
  );
}

function sourceIn(values: Values): object {
  const kind = values.get('kind');
  if (kind === 'rates') return { rates: rateQueryIn(values) };
  const review = values.get('review');
  return kind === 'published'
    ? { review, published: true }
    : { review, sourceTable: values.get('sourceTable') };
}

function LinkForm({ review, onDone }: { review: Review } & OnDone): ReactNode {
  const tables = useProgram(review.program)?.tables ?? [];
  const [name, setName] = useState('');
  const [kind, setKind] = useState('table');
  const [sourceId, setSourceId] = useState('');
  const [chosenTable, setChosenTable] = useState('');

  const takesTable = kind === 'table' && sourceId !== '';
  const source = useGet(
    '/reviews/{review}',
    { path: { review: sourceId } },
    { enabled: takesTable },
  );
  const offered = source.data?.tables.map((each) => each.name) ?? [];
  const sourceTable = [chosenTable, name].find((each) => offered.includes(each)) ?? '';
  const from: SourceTable | undefined =
    takesTable && sourceTable ? { review: sourceId, table: sourceTable } : undefined;

  const table = tables.find((each) => each.name === name);
  const keys = table && !table.confidential ? table.key : [];
  // A circular may hold the loss costs of several programs.
  const columns = kind === 'published' ? [...new Set(['program', ...keys])] : keys;

  const link = useWrite(async (values: Values, idempotencyKey) => {
    const answer = await api.post('/reviews/{review}/links', {
      path: { review: review.id },
      body: {
        table: name,
        reason: values.get('reason'),
        asOf: values.optional('asOf'),
        where: rowFilterIn(values, columns),
        ...sourceIn(values),
      },
      ifMatch: review.position,
      idempotencyKey,
    });
    onDone({ ...answer, text: `The link gives ${name} ${counted(answer.rows, 'row')}.` });
  });

  return (
    <Form submit="Link" state={link} onSubmit={link.mutate}>
      <div className="fields row-of-fields">
        <Choice
          label="Table to fill"
          none="Choose…"
          options={tables.map((each) => optionOf(each.name))}
          value={name}
          onChange={({ target }) => {
            setName(target.value);
            setChosenTable('');
          }}
          required
        />
        <Choice
          label="Take"
          name="kind"
          options={KINDS}
          value={kind}
          onChange={({ target }) => setKind(target.value)}
        />
        {kind !== 'rates' && <SourcePicker except={review.id} id={sourceId} onPick={setSourceId} />}
        {takesTable && (
          <Choice
            label="Its table"
            name="sourceTable"
            none="Choose…"
            options={offered.map(optionOf)}
            value={sourceTable}
            onChange={({ target }) => setChosenTable(target.value)}
            required
          />
        )}
      </div>
      {table && <p className="muted row-of-fields">{table.description}</p>}
      <Failure error={source.error} />
      {kind === 'rates' && <RateQueryFields review={review} />}
      {table && (
        <RowFilter
          key={`${name} ${kind} ${sourceId} ${sourceTable}`}
          columns={columns}
          from={from}
        />
      )}
      <Field
        label="Source as of"
        name="asOf"
        size={24}
        placeholder="Now; or a position, a date or v1"
      />
      <Field label="Reason for the link" name="reason" size={40} required />
    </Form>
  );
}

interface PickerProps {
  readonly except: string;
  readonly id: string;
  readonly onPick: (id: string) => void;
}

function SourcePicker({ except, id, onPick }: PickerProps): ReactNode {
  const reviews = useAllReviews();
  const options = (reviews.data?.items ?? [])
    .filter((each) => each.id !== except)
    .map((each) => ({ value: each.id, text: `${each.reference} · ${each.state} · ${each.title}` }))
    .sort((one, other) => one.text.localeCompare(other.text));
  return (
    <>
      <Choice
        label="From the review"
        name="review"
        none={reviews.isPending ? 'Loading…' : 'Choose…'}
        options={options}
        value={id}
        onChange={({ target }) => onPick(target.value)}
        required
      />
      <Failure error={reviews.error} />
    </>
  );
}
