import type { Client } from '#client';
import type { Role } from './demo-state.js';

export type ClientOf = (role: Role) => Client;

/** A review of the demo, and the means to take it further. */
export interface DemoReview {
  readonly as: ClientOf;
  readonly path: { review: string };
  /** A step's idempotency key. A demo that was cut short by any release resumes by these. */
  readonly keyOf: (step: string) => string;
}

/** Takes a review from its submission to rates in force. */
export async function fileAndImplement(
  { as, path, keyOf }: DemoReview,
  effectiveDate: string,
): Promise<void> {
  await as('approver').post('/reviews/{review}/filing/submission', {
    path,
    body: {},
    idempotencyKey: keyOf('filing/submission'),
  });
  await as('regulator').post('/reviews/{review}/filing/approval', {
    path,
    body: { note: 'A step of the demo, not the record of a real decision.' },
    idempotencyKey: keyOf('filing/approval'),
  });
  await as('approver').post('/reviews/{review}/filing/implementation', {
    path,
    body: { effectiveDate },
    idempotencyKey: keyOf('filing/implementation'),
  });
}
