import type { ReviewFact } from './events.js';
import type { NumberedText } from './step-shapes.js';

const STEP_TYPES = [
  'FilingSubmitted',
  'ObjectionRaised',
  'ObjectionAnswered',
  'AmendmentOpened',
  'FilingApproved',
  'FilingDisapproved',
  'FilingWithdrawn',
  'FilingImplemented',
  'CircularReceived',
  'CorrectionProposed',
  'ImplementationCorrected',
  'ImplementationRescinded',
  'ClosedAsInformational',
  'BaselineSet',
  'BaselineRescinded',
] as const;

/** The steps that pass between the filer and the regulator. */
const CORRESPONDENCE_TYPES: readonly string[] = [
  'FilingSubmitted',
  'ObjectionRaised',
  'ObjectionAnswered',
  'FilingApproved',
  'FilingDisapproved',
  'FilingWithdrawn',
];

/** An event that is a step of a filing. */
export type StepFact = Extract<ReviewFact, { type: (typeof STEP_TYPES)[number] }>;

/** Whether an event is a step of a filing. */
export function isStep<Fact extends ReviewFact>(fact: Fact): fact is Fact & StepFact {
  return STEP_TYPES.some((type) => type === fact.type);
}

/** Whether a step's files were sent to the regulator or came from them. */
export function isCorrespondence({ type }: ReviewFact): boolean {
  return CORRESPONDENCE_TYPES.includes(type);
}

/** A step's dates and the numbers of its items, in a few words each. None if it has none. */
export function stepRemarks(step: StepFact): string[] {
  const { businessDate } = step.payload;
  const remarks = businessDate ? [`dated ${businessDate}`] : [];
  if (step.type === 'ObjectionRaised') {
    const { items, dueDate } = step.payload;
    if (items) remarks.push(describeNumbers(items));
    if (dueDate) remarks.push(`due ${dueDate}`);
  }
  if (step.type === 'ObjectionAnswered' && step.payload.answers) {
    const { answers, objection } = step.payload;
    remarks.push(`answers ${describeNumbers(answers)} of objection ${objection}`);
  }
  return remarks;
}

/** A line for each item that a step raises or answers. */
export function itemLines({ type, payload }: ReviewFact): string[] {
  const lines = (heading: string, items: readonly NumberedText[] = []): string[] =>
    items.map(({ number, text }) => `${heading} ${number}: ${text}`);
  if (type === 'ObjectionRaised') return lines('Item', payload.items);
  return type === 'ObjectionAnswered' ? lines('Answer to item', payload.answers) : [];
}

function describeNumbers(items: readonly NumberedText[]): string {
  const numbers = items.map(({ number }) => number).join(', ');
  return items.length === 1 ? `item ${numbers}` : `items ${numbers}`;
}
