import { Controller, Param, Query, Req, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiBody, ApiConsumes, type SchemaObject } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { REVIEW_READERS, type User } from '../access/access.js';
import { asOfQuery, type AsOfQuery } from '../core/as-of.js';
import type { Writer } from '../core/messages.js';
import { download } from '../http/files.js';
import { answerList, listQuery, pageShape, pinned, type ListQuery, type Page } from '../http/lists.js';
import { invalidFields } from '../http/problems.js';
import { API, ReadRoute, SignedIn, WriteRoute, Writing } from '../http/route.js';
import { readUpload } from '../http/upload.js';
import { reviewShape, tableShape, type ReviewView, type TableView } from './review-view.js';
import { loadFields, LoadTables } from './review.commands.js';
import { GetReview } from './review.queries.js';
import { GetFile, GetTable, ListLoads, loadItemShape, rowShape, type LoadItem, type RowItem } from './table.queries.js';

const FILE = ['application/octet-stream'];
const tableRowsShape = pageShape(rowShape).extend({ table: tableShape, columns: z.array(z.string()) });
const loadSchema = {
  ...z.toJSONSchema(loadFields, { io: 'input', target: 'openapi-3.0' }),
  additionalProperties: { type: 'string', format: 'binary', description: 'A file, named after its table.' },
} as SchemaObject;

@Controller(`${API}/reviews/:review`)
export class TablesController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @WriteRoute('loads', { summary: 'Load one or many tables', allow: ['actuary'], answer: reviewShape })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: loadSchema })
  async load(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Req() request: FastifyRequest,
  ): Promise<ReviewView> {
    const { fields, files } = await readUpload(request);
    const parsed = loadFields.safeParse(fields);
    if (!parsed.success) throw invalidFields(parsed.error.issues);
    return this.commands.execute(new LoadTables(writer, { review, ...parsed.data, files }));
  }

  @ReadRoute('loads', { summary: 'Every load of the review', allow: REVIEW_READERS, answer: pageShape(loadItemShape) })
  async loads(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<LoadItem> | StreamableFile> {
    return answerList('loads', await this.queries.execute(new ListLoads(user, { review, ...pinned(query) })), query, {
      position: (load) => load.position,
      recordedAt: (load) => load.recordedAt,
      actor: (load) => load.actor.name,
      source: (load) => load.source,
      reason: (load) => load.reason,
      tables: (load) => load.tables.map(({ name }) => name).join(' '),
    });
  }

  @ReadRoute('tables', { summary: 'The tables in use', allow: REVIEW_READERS, answer: pageShape(tableShape) })
  async tables(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<TableView> | StreamableFile> {
    const { position, tables } = await this.queries.execute(new GetReview(user, { review, ...pinned(query) }));
    return answerList('tables', { position, items: tables }, query, {
      table: (table) => table.name,
      rows: (table) => table.rows,
      file: (table) => table.file.name,
      digest: (table) => table.file.digest,
      load: (table) => table.load.position,
    });
  }

  @ReadRoute('tables/:table', { summary: 'The rows of a table', allow: REVIEW_READERS, answer: tableRowsShape })
  async table(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Param('table') table: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<RowItem> | StreamableFile> {
    const rows = await this.queries.execute(new GetTable(user, { review, table, ...pinned(query) }));
    const columns = rows.columns.map((name) => [name, (row: RowItem) => row.values[name]] as const);
    return answerList(table, rows, query, Object.fromEntries(columns));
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
    const { bytes, name } = await this.queries.execute(new GetFile(user, { review, table, ...query }));
    return download(bytes, name);
  }

  @ReadRoute('files/:digest', { summary: 'An original file, by its SHA-256', allow: REVIEW_READERS, answer: FILE })
  async file(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Param('digest') digest: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<StreamableFile> {
    const { bytes, name } = await this.queries.execute(new GetFile(user, { review, digest, ...query }));
    return download(bytes, name);
  }
}
