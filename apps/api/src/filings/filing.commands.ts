import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  closeAsInformational,
  correctImplementation,
  day,
  implementFiling,
  longText,
  proposeCorrection,
  receiveCircular,
  Refusal,
  rescindBaseline,
  rescindImplementation,
  setBaseline,
  shortText,
  submitFiling,
  takeStep,
  type Review,
  type ReviewDecision,
  type ReviewFact,
} from '#review';
import { regulates, type User } from '../platform/caller.js';
import { Write } from '../platform/messages.js';
import type { Outcome } from '../platform/recorder.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { RateBook } from '../rates/index.js';
import { FindingsSource, reasonBody, Reviews, type OfReview } from '../reviews/index.js';
import { filingView, type FilingView } from './filing-view.js';
import { Publishing } from './publishing.js';

const note = z.strictObject({ note: longText });
const optionalNote = z.strictObject({ note: longText.nullable().default(null) });

/** What each step takes. */
export const stepBodies = {
  submission: optionalNote.extend({ trackingNumber: shortText.nullable().default(null) }),
  objection: note,
  response: note,
  amendment: note,
  approval: optionalNote,
  disapproval: note,
  withdrawal: note,
  implementation: z.strictObject({
    effectiveDate: day,
    fileAndUseBasis: longText
      .nullable()
      .default(null)
      .describe('The rule that allows use without approval.'),
  }),
  receipt: z.strictObject({ effectiveDate: day.describe('The advisory date.') }),
  'correction-proposal': reasonBody.extend({ effectiveDate: day }),
  correction: reasonBody.extend({ effectiveDate: day }),
  rescission: reasonBody,
  closure: optionalNote,
  baseline: z.strictObject({ reference: shortText, effectiveDate: day }),
  'baseline-rescission': reasonBody.extend({ reference: shortText }),
};

export type StepName = keyof typeof stepBodies;
export type StepRequest = {
  [Name in StepName]: OfReview & { step: Name } & z.infer<(typeof stepBodies)[Name]>;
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
  ) {}

  async execute(command: TakeFilingStep): Promise<FilingView> {
    const record = (): Promise<Outcome<ReviewFact>> =>
      this.reviews.record(command, (review) => this.decide(review, command));
    const isPublishing = PUBLISHING_STEPS.includes(command.request.step);
    const outcome = await (isPublishing ? this.publishing.inTurn(record) : record());
    const at = await this.reviews.after(outcome, command.writer.user);
    return filingView(at, await this.reviews.history(at));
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
