import { useState, type ReactNode } from 'react';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { isOpenForChanges, type Review } from '../state/review';
import { useMay } from '../state/user';
import { Download } from '../ui/download';
import { Field, Form, type Values } from '../ui/form';
import { Table } from '../ui/table';
import { when } from '../ui/values';

/** A review's attachments, and a form to add some. Each can be saved, and none is shown in the page. */
export function Attachments({ review }: { review: Review }): ReactNode {
  const { path, query } = useReviewParams();
  const mayAttach = useMay('actuary') && isOpenForChanges(review);
  if (review.attachments.length === 0 && !mayAttach) return null;
  const fetchFile = (digest: string): Promise<Response> =>
    api.download('/reviews/{review}/files/{digest}', { path: { ...path, digest }, query });
  return (
    <>
      <h2>Attachments</h2>
      <Table
        label="Attachments"
        rows={review.attachments}
        columns={{
          File: ({ name, digest }) => <Download label={name} get={() => fetchFile(digest)} />,
          '#Bytes': ({ size }) => size.toLocaleString('en-US'),
          Source: ({ source }) => source,
          Attached: ({ attached }) => `${attached.actor.name}, ${when(attached.recordedAt)}`,
        }}
      />
      {mayAttach && <Attach />}
    </>
  );
}

function Attach(): ReactNode {
  const { path } = useReviewParams();
  const attach = useWrite(({ get, files }: Values, idempotencyKey) => {
    const body = new FormData();
    body.set('source', get('source'));
    body.set('reason', get('reason'));
    for (const file of files('attachment')) body.append('attachment', file);
    return api.post('/reviews/{review}/loads', { path, body, idempotencyKey });
  });
  const [isOpen, setOpen] = useState(false);
  if (!isOpen) return <button onClick={() => setOpen(true)}>Attach files…</button>;
  return (
    <>
      <p className="muted">An attachment is kept as it is, and cannot be taken off the record.</p>
      <Form
        quiet
        submit="Attach"
        state={attach}
        onSubmit={(values) => attach.mutate(values, { onSuccess: () => setOpen(false) })}
      >
        <Field label="Files to attach" name="attachment" type="file" multiple required autoFocus />
        <Field label="Where they came from" name="source" size={30} required />
        <Field label="Why they are attached" name="reason" size={30} required />
      </Form>
    </>
  );
}
