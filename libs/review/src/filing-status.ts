/** What people are shown: the stage, or that the filing is being amended or is in use. */
export const FILING_STATUSES = [
  'draft',
  'submitted',
  'objected',
  'amending',
  'approved',
  'disapproved',
  'withdrawn',
  'implemented',
  'informational',
  'received',
  'rescinded',
] as const;
export type FilingStatus = (typeof FILING_STATUSES)[number];
