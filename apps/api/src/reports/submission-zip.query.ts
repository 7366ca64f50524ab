import { QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { submissionZip, type RateInForce } from '#reports';
import {
  basisOf,
  Refusal,
  requireComplete,
  type Attachment,
  type FilingVersion,
  type Review,
} from '#review';
import type { SourceFile } from '#tables';
import { standInRegulator, type User } from '../platform/caller.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { GetEvidence, LedgerAffairs } from '../proofs/index.js';
import { RateBook } from '../rates/index.js';
import {
  Confidentiality,
  Records,
  Reviews,
  type OfReviewAsOf,
  type ReviewAt,
} from '../reviews/index.js';
import { Renderer } from './renderer.js';
import { GetReportHandler } from './report.query.js';

interface ZipRequest extends OfReviewAsOf {
  /** Whether to add what holds a confidential table. */
  readonly withConfidential: boolean;
}

/** The latest version at a moment, with all that is sent with it. */
export class GetSubmissionZip extends Read<ZipRequest, SourceFile> {}

@QueryHandler(GetSubmissionZip)
export class GetSubmissionZipHandler implements IQueryHandler<GetSubmissionZip> {
  constructor(
    private readonly queries: QueryBus,
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly reports: GetReportHandler,
    private readonly renderer: Renderer,
    private readonly confidentiality: Confidentiality,
    private readonly affairs: LedgerAffairs,
    private readonly moments: Moments,
    private readonly book: RateBook,
  ) {}

  async execute(query: GetSubmissionZip): Promise<SourceFile> {
    const { review } = await this.reviews.read(query);
    const submitted = review.filing.versions.at(-1);
    if (!submitted) throw new Refusal('conflict', 'The review has not been submitted by then.');

    // Whoever asks, the zip is written for the regulator, at the moment of the submission.
    const reader = standInRegulator(review.details.state);
    const at = await this.reviews.seenBy(reader, review.id, submitted.position);
    const withheld = this.confidentiality.withheldFrom(reader, at.review);
    const isWhole = withheld.length === 0 || query.request.withConfidential;

    const bytes = submissionZip({
      about: aboutZip(at.review, submitted, confidentialLines(withheld, isWhole)),
      documents: [
        ...(await this.keptReport(submitted)),
        ...(await this.rendered(at, reader)),
        ...(isWhole ? [await this.pack(at, reader)] : []),
      ],
      attachments: await this.read([
        ...(await this.sentWith(at)),
        ...(isWhole ? at.review.attachments : []),
      ]),
    });
    await this.affairs.handOver(query.user, at, 'a submission as a zip', bytes);
    return { name: `${review.details.reference}-v${submitted.version}-submission.zip`, bytes };
  }

  private keptReport({ report }: FilingVersion): Promise<SourceFile[]> {
    return this.read(report ? [{ ...report, name: 'report-as-submitted.pdf' }] : []);
  }

  private rendered(at: ReviewAt, reader: User): Promise<SourceFile[]> {
    return this.renderer.render<SourceFile[]>(async () => ({
      particulars: await this.reports.particularsOf(at, reader, false),
      form: 'submission',
      inForce: await this.replacedBy(at),
      basis: basisOf(at.review),
      figuresDigest: requireComplete(at.review).figuresDigest,
    }));
  }

  /** The rates in force on the eve of the effective date, as known at the submission. */
  private async replacedBy({ review: { details }, position }: ReviewAt): Promise<RateInForce[]> {
    if (!details.effectiveDate) return [];
    const view = await this.moments.view({ position });
    const rates = await this.book.manualOf(view, details, this.book.eveOf(details.effectiveDate));
    return rates.map(({ kind, program, applies_to: of, shown }) => ({ kind, program, of, shown }));
  }

  private async pack({ review, position }: ReviewAt, reader: User): Promise<SourceFile> {
    const request = { review: review.id, asOf: { position } };
    const { bytes } = await this.queries.execute(new GetEvidence(reader, request));
    return { name: 'evidence.zip', bytes };
  }

  private async sentWith(at: ReviewAt): Promise<readonly Attachment[]> {
    const history = await this.reviews.history(at);
    return history.findLast((event) => event.type === 'FilingSubmitted')?.payload.attachments ?? [];
  }

  private async read(files: readonly Attachment[]): Promise<SourceFile[]> {
    const contents = await this.records.read(files.map(({ digest }) => digest));
    return files.map(({ name }, index) => ({ name, bytes: contents[index] as Uint8Array }));
  }
}

function confidentialLines(withheld: readonly string[], isWhole: boolean): string[] {
  if (withheld.length === 0) return [];
  const tables = withheld.join(', ');
  if (isWhole) return [`CONFIDENTIAL: evidence.zip holds the rows of: ${tables}.`];
  return [`The evidence pack and the data's attachments are left out. Confidential: ${tables}.`];
}

function aboutZip(
  { details }: Review,
  { version, trackingNumber, position, recordedAt, report }: FilingVersion,
  confidential: readonly string[],
): string[] {
  return [
    `${details.title} (${details.reference}, ${details.state}), version ${version}`,
    `Submitted at ${recordedAt}, at position ${position} of the ledger.`,
    ...(trackingNumber ? [`Tracking number: ${trackingNumber}`] : []),
    '',
    report
      ? "report-as-submitted.pdf is the file whose digest is in the submission's event."
      : 'No PDF was kept with this submission.',
    'The memorandum, exhibits and workbook were written for this zip, from the figures submitted.',
    ...confidential,
    '',
    'To check the files: sha256sum -c SHA256SUMS',
    'To check an evidence pack: rateledger verify evidence.zip --key KEY',
  ];
}
