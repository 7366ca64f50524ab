import type { ReactNode } from 'react';
import { useGet, useProgram } from '../api/hooks';
import { Attachments } from '../review/attachments';
import { FilingStep } from '../review/filing-step';
import { OpenFindings } from '../review/findings';
import { Load } from '../review/load';
import { useReviewParams } from '../state/address';
import { isOpenForChanges, type Review } from '../state/review';
import { useMay } from '../state/user';
import { Go } from '../ui/go';
import { Empty, Loaded } from '../ui/states';
import { Status, when } from '../ui/values';
import { ReviewAdoptions } from './adoption-grid';

/** One circular, from its file to the companies that must decide on it. */
export function Circular(): ReactNode {
  const query = useGet('/reviews/{review}', useReviewParams());
  return (
    <Loaded query={query}>
      {(review) => (
        <>
          <Cover review={review} />
          <OpenFindings review={review} />
          <Rates review={review} />
          <Receipt review={review} />
          <section className="card">
            <h3>3. Who must decide</h3>
            {review.status === 'received' ? (
              <ReviewAdoptions id={review.id} state={review.state} />
            ) : (
              <Empty>Companies decide on a circular while it is in force.</Empty>
            )}
          </section>
        </>
      )}
    </Loaded>
  );
}

function Cover({ review }: { review: Review }): ReactNode {
  const { reference, state, circularNumber, circularDate, edition, received } = review;
  const facts = [
    reference,
    state,
    circularNumber && `Circular ${circularNumber}`,
    circularDate && `Issued ${circularDate}`,
    edition && `Edition ${edition}`,
  ];
  return (
    <>
      <h2>{review.title}</h2>
      <p className="muted">
        {facts.filter(Boolean).join(' · ')} <Status>{review.status}</Status>
      </p>
      {received && (
        <p className="notice good">From a bureau’s pack, verified with {received.key}</p>
      )}
    </>
  );
}

function Rates({ review }: { review: Review }): ReactNode {
  const mayChange = useMay('actuary') && isOpenForChanges(review);
  // A bureau does not name its files after our tables.
  const usualTable = useProgram(review.program)?.tables[0]?.name;
  const load = <Load program={review.program} usualTable={usualTable} />;
  return (
    <section className="card">
      <h3>1. Its rates</h3>
      {review.complete ? (
        <p>
          Recorded from {review.tables.map(({ file }) => file.name).join(', ')}.{' '}
          <Go to={`/reviews/${review.id}`}>See the rates, and trace each to its row.</Go>
        </p>
      ) : (
        <p>
          An actuary loads a table of rates, or the manual pages as the bureau prints them. It lacks{' '}
          {review.lacks.join('; ')}.
        </p>
      )}
      {mayChange && !review.complete && load}
      {mayChange && review.complete && !review.received && (
        <details>
          <summary>Load another file…</summary>
          {load}
        </details>
      )}
      <Attachments review={review} />
    </section>
  );
}

function Receipt({ review }: { review: Review }): ReactNode {
  const query = useGet('/reviews/{review}/filing', useReviewParams());
  return (
    <section className="card">
      <h3>2. A second person’s receipt</h3>
      <Loaded query={query}>
        {({ steps, nextSteps, position }) => (
          <>
            {steps.length === 0 && (
              <p>
                An approver who loaded none of it compares the rates with the circular, and puts
                them in force.
              </p>
            )}
            {steps.map(({ summary, recordedAt }, index) => (
              <p key={index}>
                {summary} <span className="muted">· recorded {when(recordedAt)}</span>
              </p>
            ))}
            {review.complete && nextSteps.includes('receipt') && (
              <FilingStep step="receipt" review={review} shownAt={position} />
            )}
            <p>
              <Go to={`/reviews/${review.id}/filing`}>Its other steps and its documents</Go>
            </p>
          </>
        )}
      </Loaded>
    </section>
  );
}
