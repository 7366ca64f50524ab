import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import type { Review } from '../state/review';
import { useMay, type Role } from '../state/user';
import { FindingList, isOpenFinding } from '../ui/findings';
import { Field, Form, type Values } from '../ui/form';

type Step = Schemas['Filing']['nextSteps'][number] | 'correction-proposal';
type FieldName = keyof typeof LABELS;

interface StepDefinition {
  readonly action: string;
  readonly roles: readonly Role[];
  readonly required?: readonly FieldName[];
  readonly optional?: readonly FieldName[];
  readonly recordsOpenFindings?: boolean;
}

const LABELS = {
  note: 'Note',
  reason: 'Reason',
  trackingNumber: 'Tracking number',
  effectiveDate: 'Effective date',
  fileAndUseBasis: 'File-and-use basis, if not approved',
};

const DECIDERS: Role[] = ['regulator', 'compliance'];

const STEPS: Record<Step, StepDefinition> = {
  submission: {
    action: 'Submit',
    roles: ['approver'],
    optional: ['note', 'trackingNumber'],
    recordsOpenFindings: true,
  },
  receipt: {
    action: 'Put the circular in force',
    roles: ['approver'],
    required: ['effectiveDate'],
    recordsOpenFindings: true,
  },
  objection: { action: 'Object', roles: DECIDERS, required: ['note'] },
  response: { action: 'Respond', roles: ['actuary'], required: ['note'] },
  amendment: { action: 'Amend', roles: ['actuary'], required: ['note'] },
  approval: { action: 'Approve the filing', roles: DECIDERS, optional: ['note'] },
  disapproval: { action: 'Disapprove', roles: DECIDERS, required: ['note'] },
  withdrawal: { action: 'Withdraw the filing', roles: ['actuary'], required: ['note'] },
  implementation: {
    action: 'Implement',
    roles: ['approver'],
    required: ['effectiveDate'],
    optional: ['fileAndUseBasis'],
  },
  'correction-proposal': {
    action: 'Propose another date',
    roles: ['actuary', 'approver'],
    required: ['effectiveDate', 'reason'],
  },
  correction: {
    action: 'Correct the date',
    roles: ['approver'],
    required: ['effectiveDate', 'reason'],
  },
  rescission: { action: 'Rescind', roles: ['approver'], required: ['reason'] },
  closure: {
    action: 'Close as informational',
    roles: ['approver'],
    optional: ['note'],
    recordsOpenFindings: true,
  },
};

interface Props {
  readonly step: Step;
  readonly review: Review;
  /** The position of the filing on the page. */
  readonly shownAt: number;
}

/** The form of a filing's next step, if it is the user's to take. */
export function FilingStep({ step, review, shownAt }: Props): ReactNode {
  const { action, roles, required = [], optional = [], recordsOpenFindings } = STEPS[step];
  const fields = [...required, ...optional];
  const mayTake = useMay(...roles);
  const take = useWrite((values: Values, idempotencyKey) =>
    api.post(`/reviews/{review}/filing/${step}`, {
      path: { review: review.id },
      body: Object.fromEntries(fields.map((name) => [name, values.optional(name)])),
      ifMatch: shownAt,
      idempotencyKey,
    }),
  );
  if (!mayTake) return null;

  const dateInput = { type: 'date', defaultValue: review.effectiveDate ?? '' };
  return (
    <details className="card">
      <summary>{action}…</summary>
      {recordsOpenFindings && (
        <FindingList
          title="These findings will be recorded as open"
          findings={review.findings.filter(isOpenFinding)}
        />
      )}
      <Form submit={action} state={take} onSubmit={take.mutate}>
        {fields.map((name) => (
          <Field
            key={name}
            label={LABELS[name]}
            name={name}
            required={required.includes(name)}
            {...(name === 'effectiveDate' ? dateInput : { size: 30 })}
          />
        ))}
      </Form>
    </details>
  );
}
