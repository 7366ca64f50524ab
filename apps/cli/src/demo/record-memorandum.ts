import type { DemoReview } from './demo-review.js';

/** What the demo's actuary writes for a filing. */
export interface DemoText {
  readonly filer: string;
  readonly line: string;
  readonly purpose: string;
}

const DATA =
  'This is an example, and is not for rating. Inputs that its source omits were inferred or made up.';

/** Fills in a review's cover and text, and signs it off. */
export async function writeAndSign(
  { as, path, keyOf }: DemoReview,
  { filer, line, purpose }: DemoText,
): Promise<void> {
  const actuary = as('actuary');
  // The demo of an earlier release may have been cut short after submitting it unsigned.
  const { status } = await actuary.get('/reviews/{review}', { path });
  if (status !== 'draft') return;

  await actuary.post('/reviews/{review}/cover', {
    path,
    body: { filer, line },
    idempotencyKey: keyOf('cover'),
  });
  const sections = [
    { section: 'purpose', text: purpose },
    { section: 'data', text: DATA },
  ] as const;
  for (const body of sections) {
    const idempotencyKey = keyOf(`memorandum/${body.section}`);
    await actuary.post('/reviews/{review}/memorandum', { path, body, idempotencyKey });
  }
  await actuary.post('/reviews/{review}/sign-off', {
    path,
    body: { credentials: 'FCAS, MAAA', statement: 'A step of the demo, not a real opinion.' },
    idempotencyKey: keyOf('sign-off'),
  });
}
