import { identify } from './finding-shapes.js';
import type { LedgerFinding } from './review-findings.js';

const SHORT_ID_LENGTH = 8;

/** How a link's source has moved away from what the link took. */
export interface SourceChange {
  /** The position since which the source has given what it gives now. */
  readonly position: number;
  /** Why the source gives nothing now, if so. It may name a draft. */
  readonly refusal?: string | undefined;
}

/**
 * The finding of a stale link. It is filed with the review, so it says when the source changed and
 * nothing else of it: no name, value or digest. The position gives each change a finding of its own.
 */
export function staleLinkFinding(
  link: { readonly id: string; readonly table: string; readonly position: number },
  change: SourceChange,
): LedgerFinding {
  const { id, table, position } = link;
  const seen =
    `The link ${id.slice(0, SHORT_ID_LENGTH)} took rows of ${table} at position ${position}, ` +
    `and its source changed at position ${change.position}.`;
  const cure =
    change.refusal === undefined
      ? 'Preview a refresh, and then refresh the link or acknowledge this.'
      : 'It gives those rows no more. Remove the link or acknowledge this.';
  const finding = identify({ kind: 'stale-link', table, message: `${seen} ${cure}` }, 'ledger');
  return { finding, since: change.position };
}
