import type { Finding } from '#figures';
import { counted } from '#figures';
import {
  identify,
  isOpen,
  ownFindings,
  type FindingsAtFreeze,
  type IdentifiedFinding,
  type Indication,
  type Recomputed,
  type Review,
  type ReviewEvent,
  type ReviewPayloads,
} from '#review';

/**
 * What is wrong with an event's account of the review's findings, if anything. `review` is from
 * before the event. The ledger's findings rest on other reviews, so those that are named are
 * checked, but they are not found again.
 */
export function findingFault(review: Review, event: ReviewEvent): string | undefined {
  switch (event.type) {
    case 'FindingAcknowledged':
      return acknowledgmentFault(review, event.payload);
    case 'FilingSubmitted':
    case 'CircularReceived':
    case 'ClosedAsInformational':
      return freezeFault(review, event.payload);
    default:
      return undefined;
  }
}

function acknowledgmentFault(
  review: Review,
  { finding, reason }: ReviewPayloads['FindingAcknowledged'],
): string | undefined {
  if (!isOpen(review.filing)) return 'this acknowledges a finding of a review that was frozen.';
  if (!reason.trim()) return 'this acknowledges a finding without a reason.';
  if (isGenuine(finding, ownFindings(review))) return undefined;
  return 'this acknowledges a finding that the review did not have.';
}

function freezeFault(
  review: Review,
  { findings, acknowledged = [] }: FindingsAtFreeze,
): string | undefined {
  const isOfFirstRelease =
    review.indication?.checksVersion === undefined && review.findings.acknowledged.size === 0;
  if (!findings) {
    return isOfFirstRelease ? undefined : 'this does not say which findings were open.';
  }

  const own = ownFindings(review);
  const invented = findings.find((finding) => !isGenuine(finding, own));
  if (invented) return `this names a finding that the review did not have (${invented.id}).`;
  const unacknowledged = acknowledged.find((id) => !review.findings.acknowledged.has(id));
  if (unacknowledged) {
    return `this gives the finding ${unacknowledged} as acknowledged, but it was open.`;
  }
  const named = new Set([...findings.map(({ id }) => id), ...acknowledged]);
  const hidden = own.find(({ id }) => !named.has(id));
  return hidden && `this leaves out the finding ${hidden.id} (${hidden.kind}).`;
}

function isGenuine(finding: IdentifiedFinding, own: readonly IdentifiedFinding[]): boolean {
  if (identify(finding, finding.source).id !== finding.id) return false;
  return finding.source === 'ledger' || own.some(({ id }) => id === finding.id);
}

/** How an indication's findings compare with those that this release finds. */
export type FindingsComparison = { readonly fault: string } | 'same' | 'of-other-checks';

/**
 * Under the same version of the checks, an indication must record the same kinds of finding about
 * the same figures and tables. A release may reword a message without raising the version.
 */
export function compareFindings(
  recorded: Indication,
  computed: Pick<Recomputed, 'checksVersion' | 'findings'>,
): FindingsComparison {
  if (recorded.checksVersion !== computed.checksVersion) return 'of-other-checks';
  const { findings = [] } = recorded;
  const missing = firstExtra(computed.findings, findings, subjectOf);
  if (missing) return { fault: `this indication leaves out a finding: ${missing.message}` };
  const invented = firstExtra(findings, computed.findings, subjectOf);
  if (invented) {
    const { message } = invented;
    return { fault: `this indication has a finding that the checks do not give: ${message}` };
  }
  const reworded = firstExtra(findings, computed.findings, ({ message }) => message);
  return reworded ? 'of-other-checks' : 'same';
}

function subjectOf({ kind, figure, table }: Finding): string {
  return JSON.stringify([kind, figure, table]);
}

/** The first of `some` that has no counterpart of its own among `others`. */
function firstExtra(
  some: readonly Finding[],
  others: readonly Finding[],
  keyOf: (finding: Finding) => string,
): Finding | undefined {
  const unmatched = others.map(keyOf);
  for (const finding of some) {
    const index = unmatched.indexOf(keyOf(finding));
    if (index < 0) return finding;
    unmatched.splice(index, 1);
  }
  return undefined;
}

export interface FindingCounts {
  readonly acknowledgments: number;
  /** The indications whose findings came from another release's checks. */
  readonly ofOtherChecks: number;
}

/** What a verification says of findings. */
export function findingsVerified({ acknowledgments, ofOtherChecks }: FindingCounts): string {
  const named = acknowledgments === 0 ? '' : ', and each acknowledgment names one';
  const checked = `No submission hides a recorded finding${named}.`;
  if (ofOtherChecks === 0) return checked;
  return (
    `${checked} The findings of ${counted(ofOtherChecks, 'indication')} are from another release's checks, ` +
    'and stand as recorded.'
  );
}
