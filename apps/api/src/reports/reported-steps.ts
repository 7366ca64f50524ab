import type { ReportedStep } from '#reports';
import { attachmentsIn, describeReviewFact, isStep, itemLines, type ReviewEvent } from '#review';

/** The steps of a filing among these events, each with its items and its files. */
export function reportedSteps(history: readonly ReviewEvent[]): ReportedStep[] {
  return history.filter(isStep).map((step) => {
    const files = attachmentsIn(step).map(({ name, digest }) => `File: ${name}, SHA-256 ${digest}`);
    const deed = `${step.actor.name} ${describeReviewFact(step)}`;
    const summary = [deed, ...itemLines(step), ...files].join('\n');
    return { time: step.time, businessDate: step.payload.businessDate, summary };
  });
}
