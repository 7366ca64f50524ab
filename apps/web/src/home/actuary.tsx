import type { ReactNode } from 'react';
import { counted } from '#figures';
import { Go } from '../ui/go';
import { Table } from '../ui/table';
import { dayOf, Status } from '../ui/values';
import { FirstHeadline, Lines, Part, ReviewLink, type WorkOf } from './parts';

type Work = WorkOf<'actuary'>;

export function ActuaryHome({ reviews, rejected, objections, comments }: Work): ReactNode {
  return (
    <>
      <div className="inboxes">
        <Part title="Objections to answer" list={objections} empty="No objection awaits an answer.">
          <ul>
            {objections.items.map((each) => (
              <li key={each.position}>
                <ReviewLink of={each} tab="filing" /> <Due on={each.dueDate} />
                <p className="lines">{each.note}</p>
                {each.unanswered.length > 0 && (
                  <p className="muted">{counted(each.unanswered.length, 'item')} to answer</p>
                )}
              </li>
            ))}
          </ul>
        </Part>
        <Part title="Rejected proposals" list={rejected} empty="No proposal has come back to you.">
          <ul>
            {rejected.items.map((each) => (
              <li key={each.rejected.position}>
                <ReviewLink of={each} tab="overrides" />
                <p>{each.title}</p>
                <p className="lines">
                  <b>{each.rejected.actor.name}:</b> {each.reason}
                </p>
              </li>
            ))}
          </ul>
        </Part>
        <Part title="Comments to answer" list={comments} empty="No comment awaits your answer.">
          <ul>
            {comments.items.map((each) => (
              <li key={each.thread}>
                <ReviewLink of={each} tab="comments" />
                <p className="lines">
                  <b>{each.made.actor.name}:</b> {each.text}
                </p>
              </li>
            ))}
          </ul>
        </Part>
      </div>
      <OwnReviews reviews={reviews} />
    </>
  );
}

function Due({ on }: { on: string | null }): ReactNode {
  if (!on) return null;
  const isLate = on < dayOf(new Date().toISOString());
  return (
    <span className={isLate ? 'due late' : 'due'}>
      {isLate ? `Overdue since ${on}` : `Due ${on}`}
    </span>
  );
}

function OwnReviews({ reviews }: Pick<Work, 'reviews'>): ReactNode {
  const empty = (
    <>
      You have no unfinished review. <Go to="/reviews">Find or open one.</Go>
    </>
  );
  return (
    <Part title="My reviews" list={reviews} empty={empty}>
      <Table
        label="My unfinished reviews"
        rows={reviews.items}
        columns={{
          Review: (each) => (
            <>
              <ReviewLink of={each} />
              <div className="muted">{each.title}</div>
            </>
          ),
          Status: ({ status }) => <Status>{status}</Status>,
          '#Headline': ({ headline }) => <FirstHeadline of={headline} />,
          'Awaiting approval': ({ review, pending }) =>
            pending > 0 && (
              <Go to={`/reviews/${review}/overrides`}>{counted(pending, 'override')}</Go>
            ),
          'Open findings': ({ review, openFindings, findings }) =>
            openFindings > 0 && (
              <>
                <Go to={`/reviews/${review}/findings`}>{counted(openFindings, 'finding')}</Go>
                <Lines of={findings} />
              </>
            ),
          Changed: ({ changed }) => <span className="whole">{dayOf(changed.recordedAt)}</span>,
        }}
      />
    </Part>
  );
}
