import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Notary } from '#ledger';
import { basisOf, requireComplete } from '#review';
import { GetReportToSubmit, type ComingVersion } from '../filings/index.js';
import { Reviews } from '../reviews/index.js';
import { Renderer } from './renderer.js';
import { GetReportHandler } from './report.query.js';

@QueryHandler(GetReportToSubmit)
export class GetReportToSubmitHandler implements IQueryHandler<GetReportToSubmit> {
  constructor(
    private readonly reviews: Reviews,
    private readonly reports: GetReportHandler,
    private readonly renderer: Renderer,
    private readonly notary: Notary,
  ) {}

  async execute({ user, request }: GetReportToSubmit): Promise<Uint8Array> {
    const { review, position, submitting } = request;
    const at = await this.reviews.read({ user, request: { review, asOf: { position } } });
    const pdf = await this.renderer.render(async () => {
      const particulars = await this.reports.particularsOf(at, user, false);
      const record = particulars.record && { ...particulars.record, status: statusOf(submitting) };
      return {
        particulars: { ...particulars, record, warnings: submitting.warnings },
        form: { format: 'pdf', short: false },
        basis: basisOf(at.review),
        figuresDigest: requireComplete(at.review).figuresDigest,
      };
    });
    this.notary.doubts.requireNone();
    return pdf;
  }
}

function statusOf({ version, trackingNumber }: ComingVersion): string {
  const status = `As submitted, version ${version}`;
  return trackingNumber ? `${status}, tracking number ${trackingNumber}` : status;
}
