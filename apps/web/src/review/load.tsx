import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { answerOf, api, useWrite, type Schemas } from '../api/client';
import { useReviewParams } from '../shell/context';
import { Field, Form, type Values } from '../ui/form';
import { Busy, Failure, Warnings } from '../ui/states';
import { Table } from '../ui/table';
import { Movements } from '../ui/values';

/** The files, and what the user says where they leave doubt. */
interface Choice {
  readonly files: readonly File[];
  readonly hints: Readonly<Record<string, string | undefined>>;
}

function upload(
  { files, hints }: Choice,
  fields: Choice['hints'] = {},
): { body: never; bodySerializer: () => FormData } {
  const form = new FormData();
  for (const [name, value] of Object.entries({ ...hints, ...fields })) if (value) form.set(name, value);
  for (const file of files) form.append(file.name.replace(/\.\w+$/, ''), file);
  return { body: {} as never, bodySerializer: () => form };
}

export function Load(): ReactNode {
  const { path } = useReviewParams();
  const [choice, setChoice] = useState<Choice>({ files: [], hints: {} });
  const dryRun = useMutation({
    mutationFn: (next: Choice) =>
      answerOf(api.POST('/api/v1/reviews/{review}/load-previews', { params: { path }, ...upload(next) })),
  });
  const record = useWrite(({ optional }: Values) => {
    const fields = Object.fromEntries(
      ['source', 'reason', 'informationDate', 'limitations'].map((name) => [name, optional(name)]),
    );
    return api.POST('/api/v1/reviews/{review}/loads', {
      params: { path, header: { 'If-Match': `"${dryRun.data?.position}"` } },
      ...upload(choice, fields),
    });
  });
  const choose = (next: Choice): void => {
    setChoice(next);
    record.reset();
    if (next.files.length > 0) dryRun.mutate(next);
  };
  const take = (files: FileList | null): void => choose({ files: [...(files ?? [])], hints: {} });
  return (
    <section>
      <h2>Load data</h2>
      <label
        className="drop"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          take(event.dataTransfer.files);
        }}
      >
        Drop files named after their tables, or one workbook with a sheet per table. Nothing is recorded until you have
        seen the dry run.
        <input
          type="file"
          multiple
          onChange={({ target }) => {
            take(target.files);
            target.value = '';
          }}
        />
      </label>
      {record.isSuccess && (
        <p className="notice good" role="status">
          Recorded at position {record.data.position}.
        </p>
      )}
      {dryRun.isPending && <Busy>Reading {choice.files.length} files…</Busy>}
      <Failure error={dryRun.error} />
      {(dryRun.error ?? record.error) && (
        <Form
          quiet
          submit="Try again"
          onSubmit={({ optional }) =>
            choose({ ...choice, hints: { decimalMark: optional('mark'), valueColumn: optional('column') } })
          }
        >
          <Field label="Decimal mark" name="mark" options={['', 'point', 'comma']} />
          <Field label="A triangle's value column" name="column" />
        </Form>
      )}
      {dryRun.data && (
        <div className="card">
          <DryRun dryRun={dryRun.data} />
          <Form
            submit="Record the load"
            state={record}
            onSubmit={(values) => record.mutate(values, { onSuccess: () => dryRun.reset() })}
          >
            <Field label="Source" name="source" size={30} required />
            <Field label="Reason" name="reason" size={30} required />
            <Field label="Information date" name="informationDate" type="date" />
            <Field label="Limitations" name="limitations" size={30} />
          </Form>
        </div>
      )}
    </section>
  );
}

function DryRun({ dryRun: { tables, headline, lacks, lapsing, warnings } }: { dryRun: Schemas['DryRun'] }): ReactNode {
  return (
    <>
      <h3>Dry run</h3>
      <Table
        label="How the files are read"
        rows={tables}
        columns={{
          Table: ({ name }) => name,
          '#Rows': ({ rows }) => rows,
          'Read as': ({ reading }) =>
            [
              reading.sheet ?? reading.encoding,
              `header in row ${reading.headerRow}`,
              `decimal ${reading.decimalMark}`,
              `dates ${reading.dateOrder}`,
              ...reading.ignoredColumns.map((name) => `without ${name}`),
              ...reading.notes,
            ].join('; '),
          Changes: ({ rowsBefore, cellsChanged, cells }) =>
            rowsBefore === null ? (
              'New'
            ) : (
              <details>
                <summary>{cellsChanged} cells</summary>
                {cells.map((cell, index) => (
                  <div key={index}>
                    {cell.row}, {cell.column}: <del>{cell.before}</del> <b>{cell.after}</b>
                  </div>
                ))}
              </details>
            ),
        }}
      />
      <Movements label="Headline" rows={headline} />
      <Warnings
        items={[
          ...warnings,
          ...lacks.map((what) => ({ message: `It would still lack ${what}` })),
          ...lapsing.map((figure) => ({ figure, message: 'Its override would lapse.' })),
        ]}
      />
    </>
  );
}
