import { Injectable } from '@nestjs/common';
import { counted } from '#figures';
import {
  basisOf,
  contributorsTo,
  filingOf,
  nextSteps,
  openFindings,
  stampOf,
  type Review,
  type ReviewEventOf,
} from '#review';
import type { User } from '../platform/caller.js';
import type { View } from '../platform/moments.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { FindingsSource, Reviews, type ReviewAt, type ReviewSummary } from '../reviews/index.js';
import { BLANK, refusalOf, type Candidate } from './candidate.js';
import { Involvement } from './involvement.js';
import { aboutReview } from './wording.js';
import type { Waiting } from './work-shapes.js';

/** The steps of a filing that need a second person: corrections, and receipts of circulars. */
@Injectable()
export class WaitingSteps {
  constructor(
    private readonly reviews: Reviews,
    private readonly involvement: Involvement,
    private readonly findings: FindingsSource,
    private readonly calculator: CalculatorThreads,
  ) {}

  async corrections(user: User, view: View): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    for (const [id, event] of await this.involvement.corrections(view)) {
      if (event.actor.id === user.id) continue;
      const { review } = await this.reviews.at(id, view.position);
      if (!nextSteps(review.filing).includes('correction')) continue;
      const waiting = correctionOf(review, event);
      candidates.push({ proposed: waiting.proposed, describe: () => Promise.resolve(waiting) });
    }
    return candidates;
  }

  async receipts(
    user: User,
    view: View,
    summaries: readonly ReviewSummary[],
  ): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    for (const { id, program, status, complete } of summaries) {
      if (status !== 'draft' || !complete || !filingOf(program).isCircular) continue;
      const at = await this.reviews.at(id, view.position);
      const predecessors = await this.reviews.predecessorsOf(at.review);
      if (contributorsTo(at.review, predecessors).has(user.id)) continue;
      candidates.push({ proposed: at.review.changed, describe: () => this.receiptOf(at) });
    }
    return candidates;
  }

  private async receiptOf(at: ReviewAt): Promise<Waiting> {
    const { review } = at;
    const { reference, state, effectiveDate } = review.details;
    const consequences: string[] = [];
    const obstacle = await refusalOf(async () => {
      const { rates } = await this.calculator.advisory(basisOf(review));
      consequences.push(
        `Puts ${counted(rates.length, 'rate')} in force in ${state} as advisory, and freezes the circular.`,
        'Companies that have elected to adopt automatically will use them.',
      );
    });
    const open = openFindings(await this.findings.at(at));
    const sources = new Set([...review.tables.values()].map(({ load }) => load.source));
    return {
      ...BLANK,
      ...aboutReview(review),
      id: review.id,
      kind: 'receipt',
      title: `Put the circular ${reference} in force`,
      reason: `Loaded from: ${[...sources].join('; ')}`,
      proposed: review.changed,
      consequences: [...consequences, ...open.map(({ message }) => `Open finding: ${message}`)],
      effectiveDate,
      obstacle,
    };
  }
}

function correctionOf(review: Review, event: ReviewEventOf<'CorrectionProposed'>): Waiting {
  const { effectiveDate, reason } = event.payload;
  return {
    ...BLANK,
    ...aboutReview(review),
    id: review.id,
    kind: 'correction',
    title: `Correct the effective date to ${effectiveDate}`,
    reason,
    proposed: stampOf(event),
    consequences: [
      `Its rates apply from ${effectiveDate}, in place of ${review.filing.effectiveDate}.`,
    ],
    effectiveDate,
  };
}
