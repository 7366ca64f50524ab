import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { aboutFigure } from '#figures';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import { isOpenForChanges, type Review } from '../state/review';
import { useMay } from '../state/user';
import { FindingList, isOpenFinding } from '../ui/findings';
import { Field, Form } from '../ui/form';
import { Go } from '../ui/go';
import { Empty } from '../ui/states';
import { FigureButton, Status, when } from '../ui/values';

type Finding = Schemas['Finding'];

const MOST_UNDER_HEADLINE = 3;

/** Figures that release 0.1 recorded had no checks, so having no findings says little of them. */
const isChecked = ({ indication }: Review): boolean => indication?.checksVersion !== undefined;

function countOf(review: Review): string {
  const open = review.findings.filter(isOpenFinding).length;
  if (open > 0) return `${open} open`;
  if (!isChecked(review)) return 'Not checked';
  return review.findings.length > 0 ? `${review.findings.length} acknowledged` : 'None';
}

/** Stands beside the headline. */
export function FindingCount({ review }: { review: Review }): ReactNode {
  if (!review.complete && review.findings.length === 0) return null;
  const hasOpen = review.findings.some(isOpenFinding);
  return (
    <p className={hasOpen ? 'headline findings open' : 'headline findings'}>
      <span>Findings</span>
      <Go to={`/reviews/${review.id}/findings`}>{countOf(review)}</Go>
    </p>
  );
}

/** The first open findings, under the headline. */
export function OpenFindings({ review }: { review: Review }): ReactNode {
  const open = review.findings.filter(isOpenFinding);
  return (
    <FindingList title="This needs a look" findings={open.slice(0, MOST_UNDER_HEADLINE)}>
      {open.length > MOST_UNDER_HEADLINE && (
        <Go to={`/reviews/${review.id}/findings`}>See all {open.length}</Go>
      )}
    </FindingList>
  );
}

export function Findings({ review }: { review: Review }): ReactNode {
  const mayAcknowledge = useMay('actuary') && isOpenForChanges(review);
  const open = review.findings.filter(isOpenFinding);
  const acknowledged = review.findings.filter((finding) => !isOpenFinding(finding));
  return (
    <>
      <h2>Open findings</h2>
      <p className="muted">
        A finding is something that computes, but needs a look. An actuary mends it, or acknowledges
        it with a reason. An acknowledgment lapses if its finding changes.
      </p>
      {!isChecked(review) && (
        <p className="notice">
          {review.complete
            ? 'These figures were recorded before the program had checks. They are checked when next worked out.'
            : 'The figures are checked once the review is complete.'}
        </p>
      )}
      {open.length === 0 && <Empty>No finding is open.</Empty>}
      {open.map((finding) => (
        <FindingCard key={finding.id} review={review} finding={finding}>
          {mayAcknowledge && <Acknowledge finding={finding.id} />}
        </FindingCard>
      ))}
      {acknowledged.length > 0 && <h2>Acknowledged</h2>}
      {acknowledged.map((finding) => (
        <FindingCard key={finding.id} review={review} finding={finding} />
      ))}
    </>
  );
}

function FindingCard(props: { review: Review; finding: Finding; children?: ReactNode }): ReactNode {
  const { review, finding, children } = props;
  const { kind, message, figure, table, acknowledgment } = finding;
  const isLoaded = review.tables.some(({ name }) => name === table);
  const namesItsFigure = figure !== undefined && message.includes(figure);
  const text = namesItsFigure ? aboutFigure(finding) : (finding.namedMessage ?? message);
  return (
    <article className="card finding">
      <p className="lines">{text}</p>
      <p className="muted">
        <Status>{acknowledgment ? 'acknowledged' : 'open'}</Status> <code>{kind}</code>
        {figure && (
          <>
            {' · '}
            <FigureButton figure={figure}>{finding.figureName}</FigureButton>
          </>
        )}
        {kind === 'stale-link' && (
          <>
            {' · '}
            <Go to={`/reviews/${review.id}/links`}>Preview a refresh</Go>
          </>
        )}
        {isLoaded && (
          <>
            {' · '}
            <Go to={`/reviews/${review.id}/data`} query={{ table }}>
              table {table}
            </Go>
          </>
        )}
      </p>
      {acknowledgment && (
        <p className="lines">
          <b>
            {acknowledgment.actor.name}, {when(acknowledgment.recordedAt)}:
          </b>{' '}
          {acknowledgment.reason}
        </p>
      )}
      {children}
    </article>
  );
}

function Acknowledge({ finding }: { finding: string }): ReactNode {
  const path = { ...useReviewParams().path, finding };
  // A finding that changes gets a new id, so this can only acknowledge what was shown.
  const acknowledge = useWrite((reason: string, idempotencyKey) =>
    api.post('/reviews/{review}/findings/{finding}/acknowledgment', {
      path,
      idempotencyKey,
      body: { reason },
    }),
  );
  return (
    <Form
      submit="Acknowledge"
      state={acknowledge}
      onSubmit={({ get }) => acknowledge.mutate(get('reason'))}
    >
      <Field label="Why this is as it should be" name="reason" size={40} required />
    </Form>
  );
}
