import type { ReactNode } from 'react';
import { api } from '../api/client';
import { useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { Download } from '../ui/download';
import { Table } from '../ui/table';
import { when } from '../ui/values';

/** A review's attachments, if it has any. Each can be saved, and none is shown in the page. */
export function Attachments({ review }: { review: Review }): ReactNode {
  const { path, query } = useReviewParams();
  if (review.attachments.length === 0) return null;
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
    </>
  );
}
