import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { TableData } from '#figures';
import { requireDownload } from '#indication';
import { Catalogue } from '#programs';
import { basisOf, requireComplete, requirePinnedProgram } from '#review';
import { isStaff } from '../platform/caller.js';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { confidential } from './confidentiality.js';
import { Reviews, type OfReviewAsOf } from './reviews.js';

export const downloadShape = z.object({ name: z.string(), description: z.string() });
export type DownloadItem = z.infer<typeof downloadShape>;

/** Those that the caller may have. An incomplete review has none. */
export class ListDownloads extends Read<OfReviewAsOf, List<DownloadItem>> {}

@QueryHandler(ListDownloads)
export class ListDownloadsHandler implements IQueryHandler<ListDownloads> {
  constructor(
    private readonly reviews: Reviews,
    private readonly catalogue: Catalogue,
  ) {}

  async execute(query: ListDownloads): Promise<List<DownloadItem>> {
    const { position, review } = await this.reviews.read(query);
    if (!review.indication) return { position, items: [] };
    const { downloads = [] } = requirePinnedProgram(this.catalogue, basisOf(review));
    const allowed = downloads.filter((each) => !each.confidential || isStaff(query.user));
    return { position, items: allowed.map(({ name, description }) => ({ name, description })) };
  }
}

export interface DownloadedTable extends TableData {
  /** For its file, without an ending. */
  readonly name: string;
}

export class GetDownload extends Read<OfReviewAsOf & { download: string }, DownloadedTable> {}

@QueryHandler(GetDownload)
export class GetDownloadHandler implements IQueryHandler<GetDownload> {
  constructor(
    private readonly reviews: Reviews,
    private readonly catalogue: Catalogue,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: GetDownload): Promise<DownloadedTable> {
    const { position, review } = await this.reviews.read(query);
    const basis = basisOf(review);
    const program = requirePinnedProgram(this.catalogue, basis);
    const wanted = requireDownload(program, query.request.download);
    if (wanted.confidential && !isStaff(query.user)) {
      throw confidential(`The download ${wanted.name}`);
    }
    requireComplete(review);
    const table = await this.calculator.download(basis, wanted.name);
    return { ...table, name: `${review.details.reference}-at-${position}-${wanted.name}` };
  }
}
