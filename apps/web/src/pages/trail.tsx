import { useState, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useGet } from '../api/hooks';
import { useAddress, type QueryValues } from '../state/address';
import { STAFF, useHasRole } from '../state/user';
import { Download } from '../ui/download';
import { Field, Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { when } from '../ui/values';
import { NamingReviews } from './naming-reviews';
import { ReviewPicker } from './review-picker';

const PAGE_SIZE = 50;
const REPORT_FORMATS = ['csv', 'pdf'] as const;
const TYPES = [
  '',
  'TablesLoaded',
  'OverrideProposed',
  'OverrideApproved',
  'OverrideRejected',
  'OverrideLapsed',
  'IndicationComputed',
  'FilingSubmitted',
  'ObjectionRaised',
  'FilingApproved',
  'FilingImplemented',
  'CircularReceived',
  'DocumentHandedOver',
  'CheckpointAttested',
  'UserCreated',
  'TokenRevoked',
  'WebhookAdded',
];

/** The filters, from the address or from the form. */
function filtersIn(valueOf: (name: string) => string | undefined): QueryValues {
  return {
    actor: valueOf('actor'),
    type: valueOf('type'),
    from: valueOf('from'),
    to: valueOf('to'),
  };
}

/** The events of one review or of the whole ledger, newest first. */
export function Trail({ review }: { review?: string }): ReactNode {
  const address = useAddress();
  const isStaff = useHasRole(...STAFF);
  const filters = {
    ...filtersIn(address.get),
    review: review ?? address.get('review'),
    asOf: address.get('asOf'),
  };
  const after = Number(address.get('after')) || undefined;
  const events = useGet('/events', {
    query: { ...filters, order: 'desc', limit: PAGE_SIZE, after },
  });
  return (
    <section>
      <h2>Trail</h2>
      <FilterForm key={JSON.stringify(filtersIn(address.get))} isOfLedger={!review} />
      <Loaded query={events}>
        {({ items, next }) => (
          <>
            <EventTable events={items} isOfLedger={!review} />
            <div className="fields">
              {after && <button onClick={() => address.set({ after: undefined })}>Newest</button>}
              {next && <button onClick={() => address.set({ after: next })}>Older</button>}
              {isStaff && <AuditReports filters={filters} />}
            </div>
          </>
        )}
      </Loaded>
    </section>
  );
}

function FilterForm({ isOfLedger }: { isOfLedger: boolean }): ReactNode {
  const address = useAddress();
  const filter = (values: Values): void =>
    address.set({ ...filtersIn(values.optional), after: undefined });
  return (
    <Form submit="Filter" onSubmit={filter}>
      {isOfLedger && <ReviewPicker />}
      <Field label="Person" name="actor" defaultValue={address.get('actor')} />
      <Field label="Type" name="type" options={TYPES} defaultValue={address.get('type')} />
      <Field label="From" name="from" type="date" defaultValue={address.get('from')} />
      <Field label="To" name="to" type="date" defaultValue={address.get('to')} />
    </Form>
  );
}

function AuditReports({ filters }: { filters: QueryValues }): ReactNode {
  return REPORT_FORMATS.map((format) => (
    <Download
      key={format}
      label={`Audit report (${format.toUpperCase()})`}
      get={() => api.download('/audit-report', { query: { ...filters, format } })}
    />
  ));
}

interface TableProps {
  readonly events: readonly Schemas['Event'][];
  readonly isOfLedger: boolean;
}

function EventTable({ events, isOfLedger }: TableProps): ReactNode {
  return (
    <Table
      label="Events"
      rows={events}
      empty="No event fits."
      columns={{
        '#Position': positionOf,
        When: ({ recordedAt }) => <span className="whole">{when(recordedAt)}</span>,
        ...(isOfLedger && { Review: (event: Schemas['Event']) => <OfReview event={event} /> }),
        'What happened': ({ summary, namedSummary }) => (
          <span title={namedSummary && summary}>
            <NamingReviews text={namedSummary ?? summary} />
          </span>
        ),
        Change: ({ position, review }) => review && <Change key={position} position={position} />,
      }}
    />
  );
}

/** Names an event's review, and filters the trail by it. */
function OfReview({ event: { review, reviewReference } }: { event: Schemas['Event'] }): ReactNode {
  const address = useAddress();
  if (!review || !reviewReference) return null;
  return (
    <button
      className="link whole"
      title="Show only this review's events"
      onClick={() => address.set({ review, after: undefined })}
    >
      {reviewReference}
    </button>
  );
}

/** The position of a review's event leads to the review as it then stood. */
function positionOf({ position, review }: Schemas['Event']): ReactNode {
  if (!review) return position;
  return (
    <Go to={`/reviews/${review}`} query={{ asOf: `${position}` }}>
      {position}
    </Go>
  );
}

function Change({ position }: { position: number }): ReactNode {
  const [open, setOpen] = useState(false);
  const change = useGet('/events/{position}/change', { path: { position } }, { enabled: open });
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="whole">Before and after</summary>
      {open && (
        <Loaded query={change}>
          {({ before, after }) => (
            <p className="lines">
              <del>{before || 'nothing'}</del>
              {'\n'}
              <b>{after}</b>
            </p>
          )}
        </Loaded>
      )}
    </details>
  );
}
