import { useState, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useList, useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { isOpenForChanges, type Review } from '../state/review';
import { STAFF, useHasRole, useMay } from '../state/user';
import { Download } from '../ui/download';
import { Field, Form } from '../ui/form';
import { Go } from '../ui/go';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { Status, when } from '../ui/values';
import { useAllReviews } from './all-reviews';
import { NewLink } from './new-link';
import { OutcomeNotice, type Outcome, type OnDone } from './outcome';
import { Refresh } from './refresh';
import './links.css';

type Link = Schemas['Link'];

export function Links({ review }: { review: Review }): ReactNode {
  const params = useReviewParams();
  const links = useList('/reviews/{review}/links', params);
  const mayChange = useMay('actuary') && isOpenForChanges(review);
  const mayPreview = useHasRole(...STAFF) && isOpenForChanges(review);
  const [outcome, setOutcome] = useState<Outcome>();
  const asCsv = (): Promise<Response> =>
    api.download('/reviews/{review}/links', {
      ...params,
      query: { ...params.query, format: 'csv' },
    });
  return (
    <>
      <h2>Links</h2>
      <p className="muted">
        A link takes rows from another review, or from the rates in force. It never moves by itself:
        when its source changes, it is stale until an actuary refreshes it.
      </p>
      {outcome && <OutcomeNotice key={outcome.position} outcome={outcome} />}
      <Loaded query={links}>
        {({ items }) => {
          const stale = items.filter((link) => link.stale);
          return (
            <>
              <Table
                label="Links"
                rows={items}
                empty="This review has no links."
                columns={{
                  Table: ({ table }) => (
                    <Go to={`/reviews/${review.id}/data`} query={{ table }}>
                      {table}
                    </Go>
                  ),
                  '#Rows': ({ rows }) => rows.toLocaleString('en-US'),
                  Source: (link) => <Source link={link} />,
                  Standing: (link) => <Standing link={link} />,
                  Why: (link) => (
                    <>
                      {link.reason}
                      <div className="muted">
                        {link.changed.actor.name}, {when(link.changed.recordedAt)}
                      </div>
                      {mayChange && (
                        <Removal key={link.id} link={link} review={review} onDone={setOutcome} />
                      )}
                    </>
                  ),
                }}
              />
              {items.length > 0 && <Download label="Links as CSV" get={asCsv} />}
              {stale.length > 0 && !isOpenForChanges(review) && (
                <p className="notice">The review is frozen, so its links stay as they are.</p>
              )}
              {stale.length > 0 && mayPreview && <Refresh stale={stale} onDone={setOutcome} />}
            </>
          );
        }}
      </Loaded>
      {mayChange && <NewLink review={review} onDone={setOutcome} />}
    </>
  );
}

function Source({ link: { source, position, where = {} } }: { link: Link }): ReactNode {
  const filters = Object.entries(where).map(
    ([name, values]) => `${name} is ${values.join(' or ')}`,
  );
  return (
    <>
      {source.kind === 'rates' ? (
        `The rates in force: ${termsOf(source.query)}`
      ) : (
        <SourceReview source={source} position={position} />
      )}
      <div className="muted">
        At position {position}
        {filters.length > 0 && `, where ${filters.join(' and ')}`}
      </div>
    </>
  );
}

function termsOf(query: Readonly<Record<string, string>>): string {
  const terms = Object.entries(query).map(([name, value]) => `${name} ${value}`);
  return terms.join(', ');
}

interface SourceReviewProps {
  readonly source: Exclude<Link['source'], { kind: 'rates' }>;
  readonly position: number;
}

function SourceReview({ source, position }: SourceReviewProps): ReactNode {
  const reviews = useAllReviews().data?.items;
  const reference = reviews?.find(({ id }) => id === source.review)?.reference;
  const table = source.kind === 'table' ? source.table : undefined;
  const what = table ?? 'The rates';
  // A regulator may not see the source.
  if (!reference) return `${what} of another review`;
  return (
    <Go to={`/reviews/${source.review}/data`} query={{ asOf: `${position}`, table }}>
      {what} of {reference}
    </Go>
  );
}

function Standing({ link }: { link: Link }): ReactNode {
  const { stale, staleSince, sourceStale, problem } = link;
  if (stale === null) return 'As filed';
  return (
    <>
      <Status>{stale ? 'stale' : 'current'}</Status>
      {staleSince && <div className="muted">Since position {staleSince}</div>}
      {sourceStale && <div className="muted">Its source has a stale link of its own.</div>}
      {problem && <div>{problem}</div>}
    </>
  );
}

function Removal({ link, review, onDone }: { link: Link; review: Review } & OnDone): ReactNode {
  const remove = useWrite(async (reason: string, idempotencyKey) => {
    const answer = await api.post('/reviews/{review}/links/{link}/removal', {
      path: { review: review.id, link: link.id },
      body: { reason },
      ifMatch: review.position,
      idempotencyKey,
    });
    onDone({ ...answer, text: `The link of ${link.table} is removed.` });
  });
  return (
    <details>
      <summary>Remove…</summary>
      <Form
        quiet
        submit="Remove the link"
        state={remove}
        onSubmit={({ get }) => remove.mutate(get('reason'))}
      >
        <Field label="Reason for removing" name="reason" size={24} required />
      </Form>
    </details>
  );
}
