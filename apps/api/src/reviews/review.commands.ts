import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { sha256 } from '#proofs';
import {
  day,
  loadTables,
  longText,
  openReview,
  requireOpen,
  requireProgram,
  ReviewCalculator,
  storeTables,
  upgradeMethod,
  type ReviewDetails,
} from '#review';
import { readTables } from '#tables';
import { Write } from '../core/messages.js';
import type { Upload } from '../http/upload.js';
import { reviewView, type ReviewView } from './review-view.js';
import { Reviews, type OfReview } from './reviews.js';

export class OpenReview extends Write<ReviewDetails, ReviewView> {}

@CommandHandler(OpenReview)
export class OpenReviewHandler implements ICommandHandler<OpenReview> {
  constructor(
    private readonly reviews: Reviews,
    private readonly calculator: ReviewCalculator,
  ) {}

  async execute(command: OpenReview): Promise<ReviewView> {
    const outcome = await this.reviews.open(command, () => openReview(command.request));
    return reviewView(await this.reviews.after(outcome), this.calculator);
  }
}

export const loadFields = z.strictObject({
  source: longText.describe('Where the data comes from.'),
  reason: longText,
  informationDate: day.nullable().default(null).describe('The day up to which the data reflects what was known.'),
  limitations: longText.nullable().default(null),
});

export class LoadTables extends Write<OfReview & z.infer<typeof loadFields> & Pick<Upload, 'files'>, ReviewView> {}

@CommandHandler(LoadTables)
export class LoadTablesHandler implements ICommandHandler<LoadTables> {
  constructor(
    private readonly reviews: Reviews,
    private readonly calculator: ReviewCalculator,
  ) {}

  async execute({ writer, request: { review: id, files, ...provenance } }: LoadTables): Promise<ReviewView> {
    const digests = files.map(({ table, file }) => [table, file.name, sha256(file.bytes)]);
    const request = { review: id, provenance, digests };
    const outcome = await this.reviews.record({ writer, request }, (review) => {
      requireOpen(review);
      const tables = readTables(requireProgram(review.details.program).tables, files);
      return loadTables(review, provenance, { ...storeTables(tables), warnings: [] }, this.calculator);
    });
    return reviewView(await this.reviews.after(outcome), this.calculator);
  }
}

export const reasonBody = z.strictObject({ reason: longText });
export type ReasonBody = z.infer<typeof reasonBody>;

export class UpgradeMethod extends Write<OfReview & ReasonBody, ReviewView> {}

@CommandHandler(UpgradeMethod)
export class UpgradeMethodHandler implements ICommandHandler<UpgradeMethod> {
  constructor(
    private readonly reviews: Reviews,
    private readonly calculator: ReviewCalculator,
  ) {}

  async execute(command: UpgradeMethod): Promise<ReviewView> {
    const outcome = await this.reviews.record(command, (review) => {
      const to = requireProgram(review.details.program).methods.length;
      return upgradeMethod(review, { to, reason: command.request.reason }, this.calculator);
    });
    return reviewView(await this.reviews.after(outcome), this.calculator);
  }
}
