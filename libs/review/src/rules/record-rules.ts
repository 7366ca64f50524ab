import type { IncomingFile } from '../attachable.js';
import { storeAttachments } from '../attachments.js';
import type { ReviewFact } from '../events.js';
import { unansweredIn, type Objection } from '../objections.js';
import { Refusal } from '../refusal.js';
import type { Review } from '../review.js';
import { isStep, type StepFact } from '../step-record.js';
import type { NumberedText, StepRecord } from '../step-shapes.js';
import { only, type ReviewDecision } from './decision.js';
import { requireStep } from './filing-rules.js';

/** A request to record an objection. */
export interface ObjectionLetter {
  readonly note: string;
  /** An item without a number follows the one before it. */
  readonly items?: readonly { number?: number | undefined; text: string }[] | undefined;
  readonly dueDate?: string | undefined;
}

/** A request to record a response. */
export interface ResponseLetter {
  readonly note: string;
  readonly answers?: readonly NumberedText[] | undefined;
  /** Whose items are answered. It is needed only while several objections have unanswered ones. */
  readonly objection?: number | undefined;
}

/** Records an objection to the latest version. `withStepRecord` checks its numbers and dates. */
export function raiseObjection(
  review: Review,
  { note, items, dueDate }: ObjectionLetter,
): ReviewDecision {
  requireStep(review, 'objection');
  const version = review.filing.versions.length;
  const payload = { version, note, dueDate, items: items && numbered(items) };
  return only({ type: 'ObjectionRaised', payload });
}

function numbered(items: NonNullable<ObjectionLetter['items']>): NumberedText[] {
  const all: NumberedText[] = [];
  for (const { number, text } of items) {
    const next = (all.at(-1)?.number ?? 0) + 1;
    all.push({ number: number ?? next, text });
  }
  return all;
}

/** Records a response. Refuses answers that could be to more than one objection. */
export function respondToObjection(
  review: Review,
  { note, answers, objection }: ResponseLetter,
): ReviewDecision {
  requireStep(review, 'response');
  if (objection !== undefined && !answers) {
    throw new Refusal('invalid', 'objection: is only for a response with answers.');
  }
  const { versions, objections = [] } = review.filing;
  const answered = answers && (objection ?? objectionMeant(objections));
  const payload = { version: versions.length, note, answers, objection: answered };
  return only({ type: 'ObjectionAnswered', payload });
}

function objectionMeant(objections: readonly Objection[]): number {
  const open = objections.filter((each) => unansweredIn(each).length > 0);
  if (open.length <= 1) return open[0]?.objection ?? objections.length;
  const numbers = open.map(({ objection }) => objection).join(', ');
  throw new Refusal('invalid', `objection: say which is answered. These are open: ${numbers}.`);
}

/**
 * Adds a business date and attachments to the step that was decided. Refuses what `recordFault`
 * finds. The attachments' content is the caller's to add.
 */
export function withStepRecord(
  review: Review,
  decided: ReviewDecision,
  record: StepRecord,
  today: string,
): ReviewDecision {
  const facts = decided.facts.map((fact) => (isStep(fact) ? extended(fact, record) : fact));
  for (const fact of facts) {
    const fault = recordFault(review, fact, today);
    if (fault) throw new Refusal('invalid', fault);
  }
  return { ...decided, facts };
}

function extended(step: StepFact, record: StepRecord): ReviewFact {
  return { ...step, payload: { ...step.payload, ...record } } as ReviewFact;
}

/** Keeps a PDF, which shows the review at position `asOf`, in the submission that was decided. */
export function withKeptReport(
  decided: ReviewDecision,
  pdf: IncomingFile,
  asOf: number,
): ReviewDecision {
  const { attachments, contents } = storeAttachments([pdf]);
  const [report] = attachments.map((file) => ({ ...file, asOf }));
  const facts = decided.facts.map((fact) =>
    fact.type === 'FilingSubmitted' ? { ...fact, payload: { ...fact.payload, report } } : fact,
  );
  return { ...decided, facts, contents: [...(decided.contents ?? []), ...contents] };
}

/**
 * What is wrong with a step's dates, numbers or kept report, if anything. `review` is from before
 * the step, and `today` is the day in UTC on which it is recorded.
 */
export function recordFault(review: Review, fact: ReviewFact, today: string): string | undefined {
  if (!isStep(fact)) return undefined;
  const { businessDate } = fact.payload;
  if (businessDate && businessDate > today) {
    return `businessDate: ${businessDate} is in the future. The day in UTC is ${today}.`;
  }
  switch (fact.type) {
    case 'FilingSubmitted': {
      const { report } = fact.payload;
      const isStale = report && report.asOf < review.changed.position;
      return isStale ? 'report: is from before the last change to the review.' : undefined;
    }
    case 'ObjectionRaised': {
      const { dueDate, items = [] } = fact.payload;
      const isDueEarlier = dueDate && businessDate && dueDate < businessDate;
      if (isDueEarlier) return `dueDate: ${dueDate} is before the objection's date.`;
      return repeatFault('items', items);
    }
    case 'ObjectionAnswered': {
      const { answers, objection } = fact.payload;
      if (!answers) return undefined;
      return repeatFault('answers', answers) ?? unknownItemFault(review, objection, answers);
    }
    default:
      return undefined;
  }
}

function repeatFault(field: string, items: readonly NumberedText[]): string | undefined {
  const numbers = items.map(({ number }) => number);
  const repeated = numbers.find((number, index) => numbers.indexOf(number) < index);
  return repeated === undefined ? undefined : `${field}: the number ${repeated} is given twice.`;
}

function unknownItemFault(
  { filing }: Review,
  objection: number | undefined,
  answers: readonly NumberedText[],
): string | undefined {
  const answered = filing.objections?.find((each) => each.objection === objection);
  if (!answered) return `objection: the filing has no objection ${objection}.`;
  const known = answered.items.map(({ number }) => number);
  const unknown = answers.find(({ number }) => !known.includes(number));
  if (!unknown) return undefined;
  const has = known.join(', ') || 'none';
  return `answers: objection ${objection} has no item ${unknown.number}. It has: ${has}.`;
}
