import { Controller, Param, Query, Req, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiBody, ApiConsumes, type SchemaObject } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { XLSX_TYPE } from '#xlsx';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import { download, type CsvColumns } from '../platform/http/files.js';
import {
  answerList,
  listQuery,
  pageShape,
  pinned,
  type ListQuery,
  type Page,
} from '../platform/http/lists.js';
import { invalidFields } from '../platform/http/problems.js';
import {
  API,
  ReadRoute,
  SignedIn,
  TrialRoute,
  WriteRoute,
  Writing,
} from '../platform/http/route.js';
import { readUpload, type Upload } from '../platform/http/upload.js';
import type { Writer } from '../platform/messages.js';
import { dryRunShape, TryLoad, type DryRun } from './dry-run.query.js';
import { dryRunFields, loadFields, REPEATED_FIELDS } from './load-fields.js';
import { LoadTables } from './load.commands.js';
import { NamesFigures } from './names-figures.js';
import { reviewShape, tableShape, type ReviewView, type TableView } from './review-view.js';
import { GetReview } from './review.queries.js';
import { ListSummedRows, summedRowShape, type SummedRowItem } from './summed-rows.query.js';
import {
  GetFile,
  GetInputs,
  GetTable,
  ListLoads,
  loadItemShape,
  rowShape,
  type LoadItem,
  type RowItem,
} from './table.queries.js';

/** So that a guess such as ?dryRun=true is refused, and not recorded. */
const noQuery = z.strictObject({});
const FILE = ['application/octet-stream'];
const tableRowsShape = pageShape(rowShape).extend({
  table: tableShape,
  columns: z.array(z.string()),
});
export const loadSchema = {
  ...z.toJSONSchema(loadFields, { io: 'input', target: 'openapi-3.0' }),
  additionalProperties: {
    type: 'string',
    format: 'binary',
    description:
      'A file, named after its table; or `workbook`, with a sheet per table; or `attachment`, which is kept unread and may be repeated.',
  },
} as SchemaObject;

@Controller(`${API}/reviews/:review`)
export class TablesController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @NamesFigures()
  @WriteRoute('loads', {
    summary: 'Load one or many tables',
    allow: ['actuary'],
    answer: reviewShape,
  })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: loadSchema })
  async load(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Query({ schema: noQuery }) _query: unknown,
    @Req() request: FastifyRequest,
  ): Promise<ReviewView> {
    const upload = await uploadWith(loadFields, request);
    return this.commands.execute(new LoadTables(writer, { review, ...upload }));
  }

  @NamesFigures()
  @TrialRoute('load-previews', {
    summary: 'A dry run of a load; records nothing',
    allow: ['actuary'],
    answer: dryRunShape,
  })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: { ...loadSchema, required: [] } })
  async dryRun(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Req() request: FastifyRequest,
  ): Promise<DryRun> {
    const upload = await uploadWith(dryRunFields, request);
    return this.queries.execute(new TryLoad(user, { review, ...upload }));
  }

  @ReadRoute('inputs', {
    summary: 'The tables and overrides as one workbook',
    allow: REVIEW_READERS,
    answer: [XLSX_TYPE],
  })
  async inputs(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<StreamableFile> {
    const { bytes, name } = await this.queries.execute(new GetInputs(user, { review, ...query }));
    return download(bytes, name, XLSX_TYPE);
  }

  @ReadRoute('loads', {
    summary: 'Every load of the review',
    allow: REVIEW_READERS,
    answer: pageShape(loadItemShape),
  })
  async loads(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<LoadItem> | StreamableFile> {
    const loads = await this.queries.execute(new ListLoads(user, { review, ...pinned(query) }));
    return answerList('loads', loads, query, {
      position: (load) => load.position,
      recordedAt: (load) => load.recordedAt,
      actor: (load) => load.actor.name,
      source: (load) => load.source,
      reason: (load) => load.reason,
      tables: (load) => load.tables.map(({ name }) => name).join(' '),
    });
  }

  @ReadRoute('tables', {
    summary: 'The tables in use',
    allow: REVIEW_READERS,
    answer: pageShape(tableShape),
  })
  async tables(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<TableView> | StreamableFile> {
    const { position, tables } = await this.queries.execute(
      new GetReview(user, { review, ...pinned(query) }),
    );
    return answerList('tables', { position, items: tables }, query, {
      table: (table) => table.name,
      rows: (table) => table.rows,
      file: (table) => table.file.name,
      digest: (table) => table.file.digest,
      load: (table) => table.load.position,
    });
  }

  @ReadRoute('tables/:table', {
    summary: 'The rows of a table',
    allow: REVIEW_READERS,
    answer: tableRowsShape,
  })
  async table(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Param('table') table: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<RowItem> | StreamableFile> {
    const rows = await this.queries.execute(
      new GetTable(user, { review, table, ...pinned(query) }),
    );
    return answerList(table, rows, query, valueColumns(rows.columns));
  }

  @ReadRoute('tables/:table/summed-rows/:index', {
    summary: 'The rows of the file that one row of a table sums',
    allow: REVIEW_READERS,
    answer: pageShape(summedRowShape),
  })
  async summedRows(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Param('table') table: string,
    @Param('index') index: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<SummedRowItem> | StreamableFile> {
    const rows = await this.queries.execute(
      new ListSummedRows(user, { review, table, index, ...pinned(query) }),
    );
    return answerList(`${table}-${index}-rows`, rows, query, { row: ({ row }) => row });
  }

  @ReadRoute('tables/:table/file', {
    summary: 'The file that a table was read from',
    allow: REVIEW_READERS,
    answer: FILE,
  })
  async fileOfTable(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Param('table') table: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<StreamableFile> {
    const { bytes, name } = await this.queries.execute(
      new GetFile(user, { review, table, ...query }),
    );
    return download(bytes, name);
  }

  @ReadRoute('files/:digest', {
    summary: 'An original file or an attachment, by its SHA-256',
    allow: REVIEW_READERS,
    answer: FILE,
  })
  async file(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Param('digest') digest: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<StreamableFile> {
    const { bytes, name } = await this.queries.execute(
      new GetFile(user, { review, digest, ...query }),
    );
    return download(bytes, name);
  }
}

function valueColumns(names: readonly string[]): CsvColumns<RowItem> {
  return Object.fromEntries(names.map((name) => [name, (row: RowItem) => row.values[name]]));
}

export async function uploadWith<Fields>(
  shape: z.ZodType<Fields>,
  request: FastifyRequest,
): Promise<Fields & Pick<Upload, 'files'>> {
  const { fields, files } = await readUpload(request, REPEATED_FIELDS);
  const parsed = shape.safeParse(fields);
  if (!parsed.success) throw invalidFields(parsed.error.issues);
  return { ...parsed.data, files };
}
