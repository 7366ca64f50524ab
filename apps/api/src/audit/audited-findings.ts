import type { AuditedFinding } from '#reports';
import type { ReviewEvent } from '#review';

/** The finding that an event acknowledged, or those that were open when it froze its review. */
export function findingsIn(event: ReviewEvent): AuditedFinding[] {
  switch (event.type) {
    case 'FindingAcknowledged': {
      const { finding, reason } = event.payload;
      return withStanding(`Acknowledged: ${reason}`, [finding]);
    }
    case 'FilingSubmitted': {
      const { findings, version } = event.payload;
      return withStanding(`Open when version ${version} was submitted`, findings);
    }
    case 'CircularReceived':
      return withStanding('Open when the circular was put in force', event.payload.findings);
    case 'ClosedAsInformational':
      return withStanding('Open when the review was closed', event.payload.findings);
    default:
      return [];
  }
}

function withStanding(
  standing: string,
  findings: readonly { message: string }[] = [],
): AuditedFinding[] {
  return findings.map(({ message }) => ({ message, standing }));
}
