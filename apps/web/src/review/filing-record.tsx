import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useReviewParams } from '../state/address';
import { Download } from '../ui/download';
import { Field, type Values } from '../ui/form';
import { Table } from '../ui/table';

export type Objection = Schemas['Filing']['objections'][number];
type Files = Schemas['Filing']['steps'][number]['attachments'];

/** A line such as "3. Explain the trend" keeps its number. */
const NUMBERED_LINE = /^(?<number>\d+)[.)]\s+(?<text>.+)$/;

/** A step's files. Each can be saved, and none is shown in the page. */
export function StepFiles({ files }: { files: Files }): ReactNode {
  const { path, query } = useReviewParams();
  const fetchFile = (digest: string): Promise<Response> =>
    api.download('/reviews/{review}/files/{digest}', { path: { ...path, digest }, query });
  return files.map(({ name, digest }, index) => (
    <Download key={index} label={name} get={() => fetchFile(digest)} />
  ));
}

/** Saves one version whole. */
export function SubmissionZip({ version }: { version: number }): ReactNode {
  const { path } = useReviewParams();
  const query = { asOf: `v${version}` };
  const get = (): Promise<Response> =>
    api.download('/reviews/{review}/filing/zip', { path, query });
  return <Download label={`Version ${version} (zip)`} get={get} />;
}

/** An objection's due date and items, if it has any. */
export function ObjectionItems({ objection, dueDate, items, open }: Objection): ReactNode {
  if (items.length === 0 && !dueDate) return null;
  return (
    <>
      <h2>Objection {objection}</h2>
      <p>
        {open ? 'It awaits an answer.' : 'It awaits no answer.'} {dueDate && `Due ${dueDate}.`}
      </p>
      <Table
        label={`Items of objection ${objection}`}
        rows={items}
        columns={{
          '#No.': ({ number }) => number,
          Item: ({ text }) => text,
          Answer: ({ answer }) => answer?.text ?? <strong>Unanswered</strong>,
        }}
      />
    </>
  );
}

export function ItemsField(): ReactNode {
  return (
    <label className="field wide">
      <span>Items, one to a line</span>
      <textarea name="items" rows={4} />
    </label>
  );
}

/** The field of `ItemsField`, as an objection's body has it. */
export function itemsIn(values: Values): object {
  const lines = values.get('items').split('\n');
  const items = lines
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => {
      const { number, text = line } = NUMBERED_LINE.exec(line)?.groups ?? {};
      return number === undefined ? { text } : { number: Number(number), text };
    });
  return items.length > 0 ? { items } : {};
}

/** A field for each unanswered item. */
export function AnswerFields({ unanswered, objection }: Objection): ReactNode {
  return unanswered.map((number) => (
    <Field
      key={number}
      label={`Answer to item ${number} of objection ${objection}`}
      name={`answer-${number}`}
      size={30}
    />
  ));
}

/** The fields of `AnswerFields` that were filled in, as a response's body has them. */
export function answersIn(values: Values, { unanswered, objection }: Objection): object {
  const answers = unanswered
    .map((number) => ({ number, text: values.get(`answer-${number}`) }))
    .filter(({ text }) => text !== '');
  return answers.length > 0 ? { answers, objection } : {};
}
