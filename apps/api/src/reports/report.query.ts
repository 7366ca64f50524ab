import { QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { Particulars, ReportedFinding, ReportForm } from '#reports';
import {
  basisOf,
  currentPassages,
  requireComplete,
  type Override,
  type ReviewFinding,
} from '#review';
import type { SourceFile } from '#tables';
import { allowsMacros } from '#xlsx';
import { filingView, type FilingView } from '../filings/index.js';
import { ListFindings } from '../findings/index.js';
import type { User } from '../platform/caller.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { LedgerAffairs, Tree } from '../proofs/index.js';
import {
  Confidentiality,
  FirstFiles,
  Reviews,
  type OfReviewAsOf,
  type ReviewAt,
} from '../reviews/index.js';
import { Renderer } from './renderer.js';
import { ChangeFinder } from './reported-changes.js';
import { reportedData } from './reported-data.js';
import { reportedSteps } from './reported-steps.js';

export class GetReport extends Read<OfReviewAsOf & ReportForm, SourceFile> {}

@QueryHandler(GetReport)
export class GetReportHandler implements IQueryHandler<GetReport> {
  constructor(
    private readonly queries: QueryBus,
    private readonly reviews: Reviews,
    private readonly tree: Tree,
    private readonly moments: Moments,
    private readonly affairs: LedgerAffairs,
    private readonly renderer: Renderer,
    private readonly confidentiality: Confidentiality,
    private readonly firstFiles: FirstFiles,
    private readonly changes: ChangeFinder,
  ) {}

  async execute(query: GetReport): Promise<SourceFile> {
    const notFinal = this.moments.isNotFinal(query.request.asOf);
    const at = await this.reviews.read(query);
    const { figuresDigest } = requireComplete(at.review);
    const { format, short } = query.request;
    const bytes = await this.renderer.render(async () => ({
      particulars: await this.particularsOf(at, query.user, notFinal),
      form: { format, short },
      basis: basisOf(at.review),
      figuresDigest,
    }));

    const document = short ? `a short report in ${format}` : `a report in ${format}`;
    await this.affairs.handOver(query.user, at, document, bytes);
    // Excel opens a workbook that may hold macros only under its own ending.
    const ending = format === 'xlsx' && allowsMacros(bytes) ? 'xlsm' : format;
    return { name: `${at.review.details.reference}-at-${at.position}.${ending}`, bytes };
  }

  /** What a report says to this user besides the figures. */
  async particularsOf(at: ReviewAt, user: User, notFinal: boolean): Promise<Particulars> {
    const { review, position } = at;
    const filing = filingView(at, await this.reviews.history(at));
    const tables = [...review.tables.values()];
    const findings = await this.queries.execute(
      new ListFindings(user, { review: review.id, asOf: { position } }),
    );
    return {
      details: review.details,
      methodVersion: review.methodVersion,
      module: review.module,
      received: review.received,
      record: {
        id: review.id,
        ...this.tree.momentAt(position),
        notFinal,
        status: describeStatus(filing),
        steps: reportedSteps(await this.reviews.history(at)),
      },
      data: await reportedData(this.firstFiles, user, review),
      attachments: review.attachments,
      withheld: this.confidentiality.withheldFrom(user, review),
      leftOut: tables.flatMap(({ load }) => load.leftOut),
      selections: [...review.overrides.approved.values()].map(reportedSelection),
      sincePrevious: await this.changes.sincePrevious(at, user),
      sincePriorReview: await this.changes.sincePriorReview(at, user),
      passages: currentPassages(review.memorandum),
      rewordedAt: review.memorandum.rewordedAt,
      signOff: review.memorandum.signOff,
      findings: findings.items.map(reportedFinding),
      checked: requireComplete(review).checksVersion !== undefined,
      warnings: filing.warnings,
    };
  }
}

function describeStatus({ status, version, effectiveDate, versions }: FilingView): string {
  const parts = [status.charAt(0).toUpperCase() + status.slice(1)];
  if (version > 0) parts.push(`version ${version}`);
  if (effectiveDate) parts.push(`effective ${effectiveDate}`);

  const trackingNumber = versions.at(-1)?.trackingNumber;
  if (trackingNumber) parts.push(`tracking number ${trackingNumber}`);
  return parts.join(', ');
}

function reportedSelection(override: Override): Particulars['selections'][number] {
  const { figure, rationale, responsibleParty, set } = override.proposal;
  const { name } = override.proposed.actor;
  return {
    figure,
    rationale,
    set,
    proposer: responsibleParty === name ? name : `${name}, for ${responsibleParty}`,
    approver: override.approval?.actor.name ?? '',
  };
}

function reportedFinding({ acknowledgment, ...finding }: ReviewFinding): ReportedFinding {
  if (!acknowledgment) return { ...finding, acknowledgment };
  const { actor, recordedAt, reason } = acknowledgment;
  return { ...finding, acknowledgment: { by: actor.name, time: recordedAt, reason } };
}
