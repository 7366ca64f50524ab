import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Recent } from '#indication';
import {
  asWarning,
  attachmentShape,
  basisOf,
  fileShape,
  FILING_STATUSES,
  findingShape,
  hasBeenFiled,
  headlineShape,
  indicationShape,
  leftOutShape,
  loadDoubts,
  moduleShape,
  needsAnotherLook,
  optionalDetails,
  provenanceShape,
  readingShape,
  receivedShape,
  Refusal,
  stampShape,
  statusOf,
  versionChangesShape,
  warningShape,
  type Review,
  type ReviewFact,
  type ReviewFinding,
  type TableInUse,
} from '#review';
import type { Outcome } from '../platform/recorder.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { FindingsSource } from './findings-source.js';
import { Naming } from './naming.js';
import { Reviews, type ReviewAt } from './reviews.js';

export const loadShape = stampShape
  .extend({
    ...provenanceShape.shape,
    warnings: z.array(warningShape).readonly(),
    leftOut: z.array(leftOutShape).readonly().describe('The files and sheets that are no table.'),
    changes: versionChangesShape.optional(),
  })
  .meta({ id: 'Load' });

export const tableShape = z
  .object({
    name: z.string(),
    digest: z.string(),
    rows: z.int(),
    file: fileShape,
    reading: readingShape.optional(),
    load: loadShape,
    links: z
      .array(z.object({ id: z.string(), rows: z.int() }))
      .optional()
      .describe(
        'Its linked parts, if any. `file` and `load` are of its loaded part, or else of its first link.',
      ),
  })
  .meta({ id: 'Table' });
export type TableView = z.infer<typeof tableShape>;

export const attachedFileShape = attachmentShape
  .extend({ source: z.string(), reason: z.string(), attached: stampShape })
  .meta({ id: 'Attachment' });

export const reviewShape = z
  .object({
    position: z.int(),
    id: z.string(),
    program: z.string(),
    programTitle: z.string().optional(),
    state: z.string(),
    reference: z.string(),
    title: z.string(),
    effectiveDate: z.string().nullable(),
    ...optionalDetails.shape,
    methodVersion: z.int(),
    module: moduleShape.optional(),
    received: receivedShape.optional(),
    status: z.enum(FILING_STATUSES),
    version: z.int().describe('The latest submitted version; 0 before the first.'),
    basedOn: z.object({ review: z.string(), reference: z.string(), position: z.int() }).nullable(),
    opened: stampShape,
    changed: stampShape,
    complete: z.boolean(),
    lacks: z
      .array(z.string())
      .readonly()
      .describe('What an incomplete review needs in order to compute.'),
    headline: z.array(headlineShape.extend({ value: z.number() })),
    warnings: z.array(warningShape),
    findings: z
      .array(findingShape)
      .describe('What computes but needs a look, acknowledged or not.'),
    indication: indicationShape
      .omit({ headline: true, warnings: true, findings: true })
      .extend({ computed: stampShape })
      .nullable(),
    tables: z.array(tableShape),
    attachments: z.array(attachedFileShape).readonly(),
    overrides: z.object({ pending: z.int(), approved: z.int(), needAnotherLook: z.int() }),
  })
  .meta({ id: 'Review' });
export type ReviewView = z.infer<typeof reviewShape>;

export function tableView({
  name,
  digest,
  rows,
  file,
  reading,
  load,
  links,
}: TableInUse): TableView {
  const linked = links.map((link) => ({ id: link.id, rows: link.rows }));
  return {
    name,
    digest,
    rows,
    file,
    reading,
    load: { ...load, warnings: load.warnings.map(asWarning) },
    ...(linked.length > 0 && { links: linked }),
  };
}

const BASES_KEPT = 500;

/** Shows a review as every answer about one does. */
@Injectable()
export class ReviewViews {
  /** By basis, which all empty reviews of a program and state share. */
  private readonly lacks = new Recent<readonly string[]>(BASES_KEPT);

  constructor(
    private readonly reviews: Reviews,
    private readonly calculator: CalculatorThreads,
    private readonly findings: FindingsSource,
    private readonly naming: Naming,
  ) {}

  async of(at: ReviewAt): Promise<ReviewView> {
    const lacks = await this.lacksOf(at.review);
    const findings = await this.findings.at(at);
    const programTitle = this.naming.titleOf(at.review.details.program);
    return { ...reviewView(at, lacks, findings), programTitle, basedOn: await this.basedOn(at) };
  }

  /** A regulator is told of an earlier review only if it has been filed. */
  private async basedOn({ review, submitted }: ReviewAt): Promise<ReviewView['basedOn']> {
    const earlier = await this.reviews.predecessorOf(review);
    if (!earlier || !review.basedOn) return null;
    const isForRegulator = submitted !== undefined;
    if (isForRegulator && !hasBeenFiled(earlier)) return null;
    const { position } = review.basedOn;
    return { review: earlier.id, reference: earlier.details.reference, position };
  }

  /** The review as a command left it. */
  async after(outcome: Outcome<ReviewFact>): Promise<ReviewView> {
    const at = await this.reviews.after(outcome);
    return this.of(at);
  }

  /** What an incomplete review needs in order to compute. */
  async lacksOf(review: Review): Promise<readonly string[]> {
    if (review.indication) return [];
    try {
      const basis = basisOf(review);
      return await this.lacks.get(JSON.stringify(basis), async () => {
        const outcome = await this.calculator.indicate(basis, []);
        return outcome.complete ? [] : outcome.lacks;
      });
    } catch (error) {
      // A review stays readable without its program's module.
      if (error instanceof Refusal) return [error.message];
      throw error;
    }
  }
}

function reviewView(
  { position, review }: ReviewAt,
  lacks: readonly string[],
  findings: ReviewFinding[],
): Omit<ReviewView, 'basedOn'> {
  const { id, details, methodVersion, opened, changed, indication, overrides } = review;
  const headline = indication?.headline ?? [];
  return {
    position,
    id,
    ...details,
    methodVersion,
    module: review.module,
    received: review.received,
    status: statusOf(review.filing),
    version: review.filing.versions.length,
    opened,
    changed,
    complete: indication !== undefined,
    lacks,
    headline: headline.map((figure) => ({ ...figure, value: Number(figure.shown) })),
    warnings: [...loadDoubts(review).map(asWarning), ...(indication?.warnings ?? [])],
    findings,
    indication: reviewShape.shape.indication.parse(indication ?? null),
    tables: [...review.tables.values()].map(tableView),
    attachments: review.attachments,
    overrides: {
      pending: overrides.pending.size,
      approved: overrides.approved.size,
      needAnotherLook: [...overrides.approved.values()].filter(needsAnotherLook).length,
    },
  };
}
