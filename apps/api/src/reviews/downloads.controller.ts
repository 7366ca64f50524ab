import { Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { CellValue } from '#figures';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import { csvDownload, fieldColumns } from '../platform/http/files.js';
import {
  answerList,
  LARGEST_PAGE,
  listQuery,
  pageShape,
  pinned,
  type ListQuery,
  type Page,
} from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn } from '../platform/http/route.js';
import {
  downloadShape,
  GetDownload,
  ListDownloads,
  type DownloadItem,
} from './download.queries.js';

type Values = readonly CellValue[];

@Controller(`${API}/reviews/:review`)
export class DownloadsController {
  constructor(private readonly queries: QueryBus) {}

  @ReadRoute('downloads', {
    summary: 'The results that are too many to be figures',
    allow: REVIEW_READERS,
    answer: pageShape(downloadShape),
  })
  async list(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<DownloadItem> | StreamableFile> {
    const list = await this.queries.execute(new ListDownloads(user, { review, ...pinned(query) }));
    return answerList('downloads', list, query, fieldColumns(['name', 'description']));
  }

  @ReadRoute('downloads/:download', {
    summary: 'One download, as CSV',
    allow: REVIEW_READERS,
    answer: ['text/csv'],
  })
  async one(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Param('download') download: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<StreamableFile> {
    const request = { review, download, ...query };
    const { name, columns, rows } = await this.queries.execute(new GetDownload(user, request));
    const readers = columns.map((column, at) => [column, (row: Values) => row[at]] as const);
    return csvDownload(name, Object.fromEntries(readers), inBatches(rows));
  }
}

/** So that other requests are answered between them. */
function* inBatches(rows: readonly Values[]): Generator<readonly Values[]> {
  for (let start = 0; start < rows.length; start += LARGEST_PAGE) {
    yield rows.slice(start, start + LARGEST_PAGE);
  }
}
