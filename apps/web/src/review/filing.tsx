import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useGet, useWrite } from '../api/hooks';
import { useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { useMay } from '../state/user';
import { Download } from '../ui/download';
import { FindingList, notAmong } from '../ui/findings';
import { Form, type Values } from '../ui/form';
import { Go } from '../ui/go';
import { DetailFields, detailsOf } from '../ui/review-details';
import { Loaded, Warnings } from '../ui/states';
import { Table } from '../ui/table';
import { when } from '../ui/values';
import { Baselines } from './baselines';
import { ObjectionItems, StepFiles, SubmissionZip } from './filing-record';
import { FilingStep } from './filing-step';

type Step = Schemas['Filing']['steps'][number];
type Version = Schemas['Filing']['versions'][number];

interface FilingProps {
  readonly review: Review;
  readonly filing: Schemas['Filing'];
}

const REPORTS = [
  { label: 'Report (PDF)', format: 'pdf', form: 'full' },
  { label: 'Short report (PDF)', format: 'pdf', form: 'short' },
  { label: 'Report (HTML)', format: 'html', form: 'full' },
  { label: 'Workbook', format: 'xlsx', form: 'full' },
] as const;

export function Filing({ review }: { review: Review }): ReactNode {
  const query = useGet('/reviews/{review}/filing', useReviewParams());
  return (
    <Loaded query={query}>
      {(filing) => (
        <div className="halves filing">
          <section>
            <StepsSoFar review={review} filing={filing} />
            <Documents review={review} />
          </section>
          <NextSteps review={review} filing={filing} />
        </div>
      )}
    </Loaded>
  );
}

function StepsSoFar({ review, filing }: FilingProps): ReactNode {
  return (
    <>
      <h2>Steps so far</h2>
      <Warnings items={notAmong(review.findings, filing.warnings)} />
      <Table
        label="Steps"
        rows={filing.steps}
        empty="It has not been submitted."
        columns={{
          ...(filing.steps.some(({ businessDate }) => businessDate) && {
            Dated: ({ businessDate }: Step) => <span className="whole">{businessDate}</span>,
          }),
          Recorded: ({ recordedAt }) => <span className="whole">{when(recordedAt)}</span>,
          Step: ({ summary, attachments }) => (
            <>
              {summary} <StepFiles files={attachments} />
            </>
          ),
        }}
      />
      <Table
        label="Versions"
        rows={filing.versions}
        columns={{
          Version: ({ version, position }) => (
            <Go to={`/reviews/${review.id}`} query={{ asOf: `${position}` }}>
              Version {version}
            </Go>
          ),
          Submitted: ({ actor, recordedAt }) => `${actor.name}, ${when(recordedAt)}`,
          'Tracking number': ({ trackingNumber }) => trackingNumber ?? '–',
          'Open findings': ({ findings }) => findings?.length ?? 'Not recorded',
          'To send': ({ version }) => <SubmissionZip version={version} />,
        }}
      />
      {filing.objections.map((each) => (
        <ObjectionItems key={each.objection} {...each} />
      ))}
      {filing.versions.map((each) => (
        <OpenAtSubmission key={each.version} {...each} />
      ))}
    </>
  );
}

function OpenAtSubmission({ version, findings = [] }: Version): ReactNode {
  if (findings.length === 0) return null;
  return (
    <details>
      <summary>The findings of version {version}</summary>
      <FindingList title="Open when it was submitted" findings={findings} />
    </details>
  );
}

export function Documents({ review }: { review: Review }): ReactNode {
  const { path, query } = useReviewParams();
  const reports = review.complete ? REPORTS : [];
  return (
    <>
      <h2>Documents, at the moment shown</h2>
      <div className="fields">
        {reports.map(({ label, format, form }) => (
          <Download
            key={label}
            label={label}
            get={() =>
              api.download('/reviews/{review}/report', { path, query: { ...query, format, form } })
            }
          />
        ))}
        <Download
          label="Evidence pack"
          get={() => api.download('/reviews/{review}/evidence', { path, query })}
        />
      </div>
    </>
  );
}

function NextSteps({ review, filing }: FilingProps): ReactNode {
  const { steps, nextSteps, position } = filing;
  const mayOpenSuccessor = useMay('actuary') && review.complete;
  const proposals = nextSteps.includes('correction') ? (['correction-proposal'] as const) : [];
  return (
    <section>
      <h2>Next step</h2>
      <p className="muted">
        Allowed now: {nextSteps.join(', ') || 'nothing more'}. You see the steps that are yours to
        take.
      </p>
      {[...proposals, ...nextSteps].map((step) => (
        <FilingStep
          key={`${step} ${steps.length}`}
          step={step}
          review={review}
          shownAt={position}
          toAnswer={filing.objections.find(({ unanswered }) => unanswered.length > 0)}
        />
      ))}
      {mayOpenSuccessor && <Successor />}
      <Baselines review={review} />
    </section>
  );
}

function Successor(): ReactNode {
  const { path } = useReviewParams();
  const navigate = useNavigate();
  const open = useWrite((values: Values, idempotencyKey) =>
    api.post('/reviews/{review}/successor', { path, body: detailsOf(values), idempotencyKey }),
  );
  const showData = ({ id }: Review): void => void navigate(`/reviews/${id}/data`);
  return (
    <details className="card">
      <summary>Start next year's review…</summary>
      <Form
        submit="Start"
        state={open}
        onSubmit={(values) => open.mutate(values, { onSuccess: showData })}
      >
        <DetailFields />
      </Form>
    </details>
  );
}
