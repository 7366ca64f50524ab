import { z } from 'zod';
import { effectShape, FILING_STATUSES, headlineShape, movementShape, stampShape } from '#review';
import { attestationShape } from '../attestations/index.js';
import { exceptionShape } from '../controls/index.js';
import { openObjectionShape } from '../filings/index.js';
import { asOfQuery } from '../platform/as-of.js';
import { checkShape } from '../proofs/index.js';

const LISTED_BY_DEFAULT = 25;
const MOST_LISTED = 1000;

export const workQuery = asOfQuery.extend({
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .max(MOST_LISTED)
    .default(LISTED_BY_DEFAULT)
    .describe('The most items in each list.'),
});
export type WorkQuery = z.infer<typeof workQuery>;

/** The start of a list, and how long the whole is. */
export interface Part<Item> {
  readonly total: number;
  readonly items: Item[];
}

/** The first `limit` of a list, each made into an item. Only those cost anything. */
export async function firstOf<Source, Item>(
  all: readonly Source[],
  limit: number,
  itemOf: (source: Source) => Item | Promise<Item>,
): Promise<Part<Item>> {
  const items: Item[] = [];
  for (const source of all.slice(0, limit)) items.push(await itemOf(source));
  return { total: all.length, items };
}

function partOf<Item extends z.ZodType>(item: Item): z.ZodType<Part<z.infer<Item>>> {
  return z.object({ total: z.int(), items: z.array(item) });
}

const ofReview = z.object({ review: z.string(), reference: z.string(), state: z.string() });

const waitingShape = ofReview
  .extend({
    id: z.string().describe("The proposal's. A correction or a receipt has its review's."),
    kind: z.enum(['override', 'set', 'adoption', 'correction', 'receipt']),
    review: z.string().nullable().describe('Null for an adoption.'),
    company: z.string().nullable().describe('For an adoption.'),
    title: z.string(),
    reason: z.string(),
    proposed: stampShape,
    selections: z.array(
      z.object({
        figure: z.string(),
        value: z.number().nullable(),
        text: z.string(),
        formula: z.string().nullable().describe('What the formula gives, for people.'),
      }),
    ),
    effect: effectShape.nullable().describe('For selections: what approving them alone would do.'),
    moved: z.boolean().describe('The effect is not the one that its proposer saw.'),
    consequences: z.array(z.string()).describe('For the other kinds: the effect, in words.'),
    effectiveDate: z.string().nullable(),
    obstacle: z.string().nullable().describe('Why it cannot be approved as it stands.'),
  })
  .meta({ id: 'Waiting' });
export type Waiting = z.infer<typeof waitingShape>;

const ownReviewShape = ofReview.extend({
  title: z.string(),
  status: z.enum(FILING_STATUSES),
  headline: z.array(headlineShape),
  pending: z.int().describe('Overrides that await approval.'),
  openFindings: z.int(),
  findings: z.array(z.string()).describe('The first few that are open.'),
  changed: stampShape,
});
export type OwnReview = z.infer<typeof ownReviewShape>;

const rejectedShape = ofReview.extend({
  review: z.string().nullable().describe('Null for an adoption.'),
  figure: z.string().nullable(),
  title: z.string(),
  reason: z.string().describe('For the rejection.'),
  rejected: stampShape,
});
export type Rejected = z.infer<typeof rejectedShape>;

const unansweredShape = ofReview.extend({
  thread: z.string(),
  text: z.string().describe("The thread's last comment."),
  made: stampShape,
});
export type Unanswered = z.infer<typeof unansweredShape>;

const filedShape = ofReview.extend({
  title: z.string(),
  status: z.enum(FILING_STATUSES),
  version: z.int(),
  submitted: stampShape,
  headline: z.array(headlineShape).describe('Of that version.'),
  sinceLast: z
    .object({
      headline: z.array(movementShape).describe('Those figures that moved.'),
      method: z
        .object({ before: z.int(), after: z.int() })
        .nullable()
        .describe('Its version, if that differs.'),
      tables: z.array(z.string()).describe('Those whose data differs.'),
      overrides: z.array(z.string()).describe('What differs, in words.'),
    })
    .nullable()
    .describe('Against the version before. Null for a first version.'),
});
export type Filed = z.infer<typeof filedShape>;

export const workShape = z
  .object({
    position: z.int().describe('Send it as `If-Match` with a decision.'),
    approver: z
      .object({
        waiting: partOf(waitingShape),
        toImplement: partOf(ofReview.extend({ title: z.string() })).describe(
          'Filings that their regulator has approved.',
        ),
      })
      .nullable(),
    actuary: z
      .object({
        reviews: partOf(ownReviewShape),
        rejected: partOf(rejectedShape),
        objections: partOf(openObjectionShape),
        comments: partOf(unansweredShape),
      })
      .nullable(),
    compliance: z
      .object({
        checks: z
          .array(checkShape)
          .describe("This instance's latest of each kind, whatever `asOf` is."),
        attestations: z.array(attestationShape).describe("Each outsider's furthest."),
        exceptions: partOf(exceptionShape),
      })
      .nullable(),
    regulator: z.object({ filings: partOf(filedShape) }).nullable(),
  })
  .describe('A part is null unless the caller has its role.')
  .meta({ id: 'Work' });
export type Work = z.infer<typeof workShape>;
