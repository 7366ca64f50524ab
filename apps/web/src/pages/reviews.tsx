import { useRef, useState, type ReactNode, type Ref } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useGet, useWrite } from '../api/hooks';
import { useAddress } from '../state/address';
import { isOpenForChanges, type Review } from '../state/review';
import { useMay, useUser, type User } from '../state/user';
import { Field, Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { DataOnlyField, DetailFields, detailsOf } from '../ui/review-details';
import { Failure, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { shown, Status } from '../ui/values';
import { filtersIn, PAGE_SIZE, Pager, ReviewFilters } from './review-filters';

type Summary = Schemas['ReviewSummary'];

interface Task {
  readonly text: string;
  readonly tab: string;
}

function approversTask({ status, pending }: Summary, user: User): Task | undefined {
  const byOthers = pending.filter(({ proposer }) => proposer !== user.id);
  if (byOthers.length > 0) return { text: `${byOthers.length} to approve`, tab: 'overrides' };
  if (status === 'approved') return { text: 'To implement', tab: 'filing' };
  return undefined;
}

function actuarysTask(review: Summary): Task | undefined {
  if (review.status === 'objected') return { text: 'An objection to answer', tab: 'filing' };
  if (!review.complete) return { text: 'Data to load', tab: 'data' };
  if (isOpenForChanges(review) && review.openFindings > 0) {
    return { text: 'Findings to look at', tab: 'findings' };
  }
  return undefined;
}

function regulatorsTask({ status }: Summary): Task | undefined {
  return status === 'submitted' ? { text: 'A decision', tab: 'filing' } : undefined;
}

/** The first thing that the user could do in a review. */
function NextTask({ review }: { review: Summary }): ReactNode {
  const user = useUser();
  const tasks = [
    user.roles.includes('approver') && approversTask(review, user),
    user.roles.includes('actuary') && actuarysTask(review),
    user.roles.includes('regulator') && regulatorsTask(review),
  ];
  const task = tasks.find(Boolean);
  return task && <Go to={`/reviews/${review.id}/${task.tab}`}>{task.text}</Go>;
}

/** The headline figures whose keys end so. */
function headlineOf({ headline }: Summary, ending: string): string {
  const figures = headline.filter(({ figure }) => figure.endsWith(ending));
  return figures.map((figure) => shown(figure.shown, figure)).join(', ') || '–';
}

/** The main figure of a review that has neither, such as one of a workbook. */
function OtherHeadline({ review: { headline } }: { review: Summary }): ReactNode {
  const [main] = headline;
  if (!main || headline.some(({ figure }) => /\/(indicated|selected)$/.test(figure))) return null;
  return (
    <div className="muted">
      {main.label}: {shown(main.shown, main)}
    </div>
  );
}

export function ReviewsPage(): ReactNode {
  const mayOpen = useMay('actuary');
  const address = useAddress();
  const filters = filtersIn(address);
  const place = { asOf: address.get('asOf'), after: address.get('after') };
  const reviews = useGet('/reviews', {
    query: { ...filters, ...place, order: 'desc', limit: PAGE_SIZE },
  });
  // Kept while the next page loads, so that the filters do not jump.
  const [choices, setChoices] = useState(reviews.data?.choices);
  if (reviews.data && reviews.data.choices !== choices) setChoices(reviews.data.choices);
  const form = useRef<HTMLElement>(null);
  const goToForm = (): void => form.current?.querySelector('select')?.focus();
  const isFiltered = Object.values(filters).some(Boolean);
  return (
    <>
      <div className="page-head">
        <h1>Reviews</h1>
        {mayOpen && <button onClick={goToForm}>Open a review…</button>}
      </div>
      <ReviewFilters choices={choices} />
      <Loaded query={reviews}>
        {(page) => (
          <>
            <Table
              label="Reviews"
              rows={page.items}
              empty={
                isFiltered
                  ? 'No review fits.'
                  : 'There are no reviews for you to see at this moment.'
              }
              columns={{
                Reference: ({ id, reference }) => (
                  <span className="whole">
                    <Go to={`/reviews/${id}`}>{reference}</Go>
                  </span>
                ),
                Title: (review) => (
                  <>
                    {review.title}
                    <OtherHeadline review={review} />
                  </>
                ),
                State: ({ state }) => state,
                Status: ({ status }) => <Status>{status}</Status>,
                '#Indicated': (review) => headlineOf(review, '/indicated'),
                '#Selected': (review) => headlineOf(review, '/selected'),
                Findings: ({ id, openFindings }) =>
                  openFindings > 0 && (
                    <Go to={`/reviews/${id}/findings`}>
                      <span className="status open">{openFindings} open</span>
                    </Go>
                  ),
                'Awaits you': (review) => <NextTask review={review} />,
              }}
            />
            <Pager page={page} />
          </>
        )}
      </Loaded>
      {mayOpen && <OpenReview ref={form} />}
    </>
  );
}

function OpenReview({ ref }: { ref: Ref<HTMLElement> }): ReactNode {
  const navigate = useNavigate();
  const programs = useGet('/programs', {});
  const open = useWrite((values: Values, idempotencyKey) =>
    api.post('/reviews', {
      idempotencyKey,
      body: {
        program: values.get('dataOnly') + values.get('program'),
        state: values.get('state').toUpperCase(),
        ...detailsOf(values),
      },
    }),
  );
  const showData = ({ id }: Review): void => void navigate(`/reviews/${id}/data`);
  return (
    <section ref={ref}>
      <h2>Open a review</h2>
      <Form
        submit="Open"
        state={open}
        onSubmit={(values) => open.mutate(values, { onSuccess: showData })}
      >
        <Field
          label="Program"
          name="program"
          options={programs.data?.items.map(({ name }) => name) ?? []}
          required
        />
        <Field label="State" name="state" maxLength={2} placeholder="MT" required />
        <DetailFields />
        <DataOnlyField />
      </Form>
      <Failure error={programs.error} />
    </section>
  );
}
