import type { ReactNode } from 'react';
import { stepBody, type Schemas } from '#client';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import type { Review } from '../state/review';
import { useMay, type Role } from '../state/user';
import { FindingList, isOpenFinding } from '../ui/findings';
import { Field, Form, type Values } from '../ui/form';
import { AnswerFields, answersIn, ItemsField, itemsIn, type Objection } from './filing-record';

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
  dueDate: 'Response due',
  businessDate: 'Dated',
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
  objection: { action: 'Object', roles: DECIDERS, required: ['note'], optional: ['dueDate'] },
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
  /** The earliest objection with unanswered items. */
  readonly toAnswer?: Objection | undefined;
}

/** The form of a filing's next step, if it is the user's to take. */
export function FilingStep({ step, review, shownAt, toAnswer }: Props): ReactNode {
  const { action, roles, required = [], optional = [], recordsOpenFindings } = STEPS[step];
  const fields: FieldName[] = [...required, ...optional, 'businessDate'];
  const bodyOf = (values: Values): object => ({
    ...Object.fromEntries(fields.map((name) => [name, values.optional(name)])),
    ...(step === 'submission' && { keepReport: values.get('keepReport') !== '' }),
    ...(step === 'objection' && itemsIn(values)),
    ...(step === 'response' && toAnswer && answersIn(values, toAnswer)),
  });
  const mayTake = useMay(...roles);
  const take = useWrite((values: Values, idempotencyKey) =>
    api.post(`/reviews/{review}/filing/${step}`, {
      path: { review: review.id },
      body: stepBody(bodyOf(values), values.files('attachment')),
      ifMatch: shownAt,
      idempotencyKey,
    }),
  );
  if (!mayTake) return null;

  const inputs: Partial<Record<FieldName, object>> = {
    effectiveDate: { type: 'date', defaultValue: review.effectiveDate ?? '' },
    dueDate: { type: 'date' },
    businessDate: { type: 'date' },
  };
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
            {...(inputs[name] ?? { size: 30 })}
          />
        ))}
        {step === 'objection' && <ItemsField />}
        {step === 'response' && toAnswer && <AnswerFields {...toAnswer} />}
        <Field label="Attachments" name="attachment" type="file" multiple />
        {step === 'submission' && (
          <Field label="Keep the PDF" name="keepReport" type="checkbox" defaultChecked />
        )}
      </Form>
    </details>
  );
}
