import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Ledger } from '#ledger';
import {
  closeAsInformational,
  correctImplementation,
  day,
  implementFiling,
  longText,
  proposeCorrection,
  raiseObjection,
  receiveCircular,
  Refusal,
  rescindBaseline,
  rescindImplementation,
  respondToObjection,
  setBaseline,
  shortText,
  storeAttachments,
  submitFiling,
  takeStep,
  withStepRecord,
  type IncomingFile,
  type Review,
  type ReviewDecision,
  type ReviewFact,
} from '#review';
import { regulates, type User } from '../platform/caller.js';
import { dayOf } from '../platform/days.js';
import { Write } from '../platform/messages.js';
import type { Outcome } from '../platform/recorder.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { RateBook } from '../rates/index.js';
import { FindingsSource, reasonBody, Reviews, type OfReview } from '../reviews/index.js';
import { filingView, type FilingView } from './filing-view.js';
import { ReportKeeper } from './kept-report.js';
import { Publishing } from './publishing.js';

const MOST_ITEMS = 200;
const HIGHEST_NUMBER = 9999;

const dated = z.strictObject({
  businessDate: day.optional().describe('The day on which it happened. Not in the future.'),
});
const note = dated.extend({ note: longText });
const optionalNote = dated.extend({ note: longText.nullable().default(null) });
const reasoned = dated.extend(reasonBody.shape);

const number = z.int().min(1).max(HIGHEST_NUMBER);
const answer = z.strictObject({ number, text: longText });
const item = answer.extend({ number: number.optional().describe('Default: the next.') });

/** What each step takes. */
export const stepBodies = {
  submission: optionalNote.extend({
    trackingNumber: shortText.nullable().default(null),
    keepReport: z.boolean().optional().describe('Keep the PDF. The strict policy always does.'),
  }),
  objection: note.extend({
    items: z.array(item).min(1).max(MOST_ITEMS).optional(),
    dueDate: day.optional().describe('When the response is due.'),
  }),
  response: note.extend({
    answers: z.array(answer).min(1).max(MOST_ITEMS).optional(),
    objection: number.optional().describe('Whose items are answered, if several have open ones.'),
  }),
  amendment: note,
  approval: optionalNote,
  disapproval: note,
  withdrawal: note,
  implementation: dated.extend({
    effectiveDate: day,
    fileAndUseBasis: longText
      .nullable()
      .default(null)
      .describe('The rule that allows use without approval.'),
  }),
  receipt: dated.extend({ effectiveDate: day.describe('The advisory date.') }),
  'correction-proposal': reasoned.extend({ effectiveDate: day }),
  correction: reasoned.extend({ effectiveDate: day }),
  rescission: reasoned,
  closure: optionalNote,
  baseline: dated.extend({ reference: shortText, effectiveDate: day }),
  'baseline-rescission': reasoned.extend({ reference: shortText }),
};

export type StepName = keyof typeof stepBodies;
export type StepRequest = {
  [Name in StepName]: OfReview & { step: Name; files: readonly IncomingFile[] } & z.infer<
      (typeof stepBodies)[Name]
    >;
}[StepName];

const REGULATORS_STEPS: readonly StepName[] = ['objection', 'approval', 'disapproval'];
const PUBLISHING_STEPS: readonly StepName[] = [
  'implementation',
  'receipt',
  'correction',
  'baseline',
];

export class TakeFilingStep extends Write<StepRequest, FilingView> {}

@CommandHandler(TakeFilingStep)
export class TakeFilingStepHandler implements ICommandHandler<TakeFilingStep> {
  constructor(
    private readonly reviews: Reviews,
    private readonly book: RateBook,
    private readonly publishing: Publishing,
    private readonly findings: FindingsSource,
    private readonly calculator: CalculatorThreads,
    private readonly keeper: ReportKeeper,
    private readonly ledger: Ledger,
  ) {}

  async execute(command: TakeFilingStep): Promise<FilingView> {
    const record = (): Promise<Outcome<ReviewFact>> => this.record(command);
    const isPublishing = PUBLISHING_STEPS.includes(command.request.step);
    const outcome = await (isPublishing ? this.publishing.inTurn(record) : record());
    const at = await this.reviews.after(outcome, command.writer.user);
    return filingView(at, await this.reviews.history(at));
  }

  private record(command: TakeFilingStep): Promise<Outcome<ReviewFact>> {
    const { files, ...fields } = command.request;
    const stored = storeAttachments(files);
    const attachments = files.length > 0 ? stored.attachments : undefined;
    const record = { businessDate: fields.businessDate, attachments };
    // A retry is told from another request by the files' names and digests.
    const request = { ...fields, attachments };

    return this.reviews.record({ writer: command.writer, request }, async (review) => {
      const today = dayOf(this.ledger.clock());
      const step = withStepRecord(review, await this.decide(review, command), record, today);
      const decided = { ...step, contents: [...(step.contents ?? []), ...stored.contents] };
      if (fields.step !== 'submission') return decided;
      return this.keeper.keep(review, decided, fields.keepReport);
    });
  }

  private async decide(
    review: Review,
    { writer: { actor, user }, request }: TakeFilingStep,
  ): Promise<ReviewDecision> {
    if (user && REGULATORS_STEPS.includes(request.step)) requireDecider(user, review.details.state);

    switch (request.step) {
      case 'submission': {
        const eve = this.book.eveOf(review.details.effectiveDate);
        const inForce = await this.book.inForceFor(review, eve);
        const findings = await this.findings.now(review);
        const predecessors = await this.reviews.predecessorsOf(review);
        const submission = { ...request, actor, findings, predecessors };
        return submitFiling(review, submission, inForce, this.calculator);
      }
      case 'objection':
        return raiseObjection(review, request);
      case 'response':
        return respondToObjection(review, request);
      case 'implementation':
        return implementFiling(review, request, await this.publishing.filedAmong(review));
      case 'receipt': {
        const findings = await this.findings.now(review);
        const predecessors = await this.reviews.predecessorsOf(review);
        return receiveCircular(
          review,
          { ...request, actor, findings, predecessors },
          (rates) => this.publishing.editionsOf(rates, review),
          this.calculator,
        );
      }
      case 'correction-proposal':
        return proposeCorrection(review, request, await this.publishing.filedAmong(review));
      case 'correction':
        return correctImplementation(review, request, await this.publishing.filedAmong(review));
      case 'rescission':
        return rescindImplementation(review, request.reason);
      case 'closure':
        return closeAsInformational(review, request.note, await this.findings.now(review));
      case 'baseline': {
        const editions = await this.publishing.editionsAround(review);
        return setBaseline(review, request, editions, this.calculator);
      }
      case 'baseline-rescission':
        return rescindBaseline(review, request.reference, request.reason);
      default:
        return takeStep(review, request.step, request.note);
    }
  }
}

function requireDecider(user: User, state: string): void {
  if (user.roles.includes('compliance') || regulates(user, state)) return;
  throw new Refusal('forbidden', `Only the regulator of ${state}, or compliance, records that.`);
}
