import { z } from 'zod';
import { FILING_STATUSES } from './filing-status.js';
import { fileShape } from './load-shapes.js';
import { Refusal } from './refusal.js';

/** Where a review's rates come from, if they were taken from a bureau's evidence pack. */
export const receivedShape = z
  .object({
    origin: z.string().describe("The name of the bureau's ledger."),
    key: z.string().describe('The verifier key that the pack was checked with.'),
    checkpoint: z.string().describe("The bureau's signed checkpoint."),
    review: z.string().describe("The review's id in the bureau's ledger."),
    program: z.string().describe("The bureau's program."),
    version: z.int().describe('The submitted version whose rates were taken.'),
    submittedAt: z.int().describe("That version's position in the bureau's ledger."),
    position: z.int().describe('The moment that the pack shows.'),
    status: z.enum(FILING_STATUSES).describe("Of the bureau's filing, at that moment."),
    pack: fileShape,
  })
  .meta({ id: 'Received' });
export type Received = z.infer<typeof receivedShape>;

/** Such as "version 1 in the ledger example.com/rates, at its position 40". */
export function describeReceived({ version, origin, submittedAt }: Received): string {
  return `version ${version} in the ledger ${origin}, at its position ${submittedAt}`;
}

/** Whether two packs hold one submission. Packs that were fetched at different times can. */
export function isSameSubmission(one: Received, other: Received): boolean {
  return (
    one.origin === other.origin && one.review === other.review && one.version === other.version
  );
}

/** Refuses a change to rates that stand on a bureau's signature. */
export function requireNotReceived({
  received,
}: {
  readonly received?: Received | undefined;
}): void {
  if (!received) return;
  throw new Refusal(
    'conflict',
    `This review holds the rates that ${received.origin} signed, so they cannot be changed. ` +
      'Record other rates in a review of their own.',
  );
}
