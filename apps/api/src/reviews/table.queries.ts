import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  attachmentsIn,
  isCorrespondence,
  basisOf,
  extractFile,
  Refusal,
  stampOf,
  type LoadedTable,
  type Review,
  type TableInUse,
} from '#review';
import type { SourceFile } from '#tables';
import { WORKBOOK_TABLE } from '#workbooks';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { Confidentiality } from './confidentiality.js';
import { viaShape } from './link-hop.js';
import { Records } from './records.js';
import { loadShape, tableShape, tableView, type TableView } from './review-view.js';
import { Reviews, type OfReviewAsOf, type ReviewAt } from './reviews.js';
import { RowWays, type Way } from './row-ways.js';

export const rowShape = z.object({
  row: z.int().describe('In the file. For a sum, its first row, or the header if it has none.'),
  index: z
    .int()
    .optional()
    .describe('For a sum of claims: what `summed-rows/{index}` takes to list its rows.'),
  sheet: z.string().optional().describe('For a rate of manual pages in a workbook.'),
  address: z.string().optional().describe('For a rate of manual pages: its cell, such as `C7`.'),
  link: z.string().optional().describe('For a linked row, whose `row` counts in `file`.'),
  file: z.string().optional().describe('For a linked row: the first file, or else the extract.'),
  via: viaShape.optional(),
  values: z.record(z.string(), z.union([z.string(), z.number(), z.null()])),
});
export type RowItem = z.infer<typeof rowShape>;

export interface TableRows extends List<RowItem> {
  readonly table: TableView;
  readonly columns: readonly string[];
}

export class GetTable extends Read<OfReviewAsOf & { table: string }, TableRows> {}

@QueryHandler(GetTable)
export class GetTableHandler implements IQueryHandler<GetTable> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly confidentiality: Confidentiality,
    private readonly ways: RowWays,
  ) {}

  async execute(query: GetTable): Promise<TableRows> {
    const { position, review } = await this.reviews.read(query);
    const table = requireTable(review, query.request.table);
    this.confidentiality.requireTable(query.user, review, table.name);
    const { columns, rows } = await this.records.table(table);
    const waysOfRow = await this.ways.of(query.user, review, table);
    const items = rows.map((values, index) => ({
      ...placeOf(waysOfRow(index)[0], index),
      values: Object.fromEntries(columns.map((column, at) => [column, values[at] ?? null])),
    }));
    // Sums have no place in the file, and a workbook has many rows 1, so they stay as recorded.
    const isInFileOrder = !table.loaded?.summedRowsDigest && table.name !== WORKBOOK_TABLE.name;
    const partOf = ({ link }: RowItem): number => table.links.findIndex(({ id }) => id === link);
    if (isInFileOrder) items.sort((a, b) => partOf(a) - partOf(b) || a.row - b.row);
    return { position, table: tableView(table), columns, items };
  }
}

/** @param index The row's place in the whole table. */
function placeOf(way: Way | undefined, index: number): Omit<RowItem, 'values'> {
  if (!way) return { row: 0 };
  const { file, via } = way;
  return {
    row: file.inFile[way.index] ?? 0,
    ...file.onPages?.[way.index],
    ...(file.sums && { index }),
    ...(via.length > 0 && { link: via[0]?.link, file: file.file.name, via }),
  };
}

export const loadItemShape = loadShape.extend({
  tables: z.array(tableShape.omit({ load: true, links: true })),
});
export type LoadItem = z.infer<typeof loadItemShape>;

export class ListLoads extends Read<OfReviewAsOf, List<LoadItem>> {}

@QueryHandler(ListLoads)
export class ListLoadsHandler implements IQueryHandler<ListLoads> {
  constructor(private readonly reviews: Reviews) {}

  async execute(query: ListLoads): Promise<List<LoadItem>> {
    const at = await this.reviews.read(query);
    const history = await this.reviews.history(at);
    const loads = history.filter((event) => event.type === 'TablesLoaded');
    const items = loads.map((load) =>
      loadItemShape.parse({ leftOut: [], ...stampOf(load), ...load.payload }),
    );
    return { position: at.position, items };
  }
}

/** An original file: the one behind a table, or any that the review had loaded, linked or attached. */
export class GetFile extends Read<
  OfReviewAsOf & ({ table: string } | { digest: string }),
  SourceFile
> {}

@QueryHandler(GetFile)
export class GetFileHandler implements IQueryHandler<GetFile> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly confidentiality: Confidentiality,
  ) {}

  async execute(query: GetFile): Promise<SourceFile> {
    const at = await this.reviews.read(query);
    const { request } = query;
    const isExchanged = 'digest' in request && (await this.wasExchanged(at, request.digest));
    if (!isExchanged) this.confidentiality.requireFiles(query.user, at.review);
    const file =
      'table' in request
        ? requireTable(at.review, request.table).file
        : await this.loadedFile(at, request.digest);
    const [bytes] = file ? await this.records.read([file.digest]) : [];
    if (!file || !bytes) {
      throw new Refusal('not-found', 'The review has no file with that digest at that moment.');
    }
    return { name: file.name, bytes };
  }

  /** What was sent to the regulator, or came from them, is no secret from them. */
  private async wasExchanged(at: ReviewAt, digest: string): Promise<boolean> {
    const history = await this.reviews.history(at);
    const exchanged = history.filter(isCorrespondence).flatMap(attachmentsIn);
    return exchanged.some((file) => file.digest === digest);
  }

  private async loadedFile(at: ReviewAt, digest: string): Promise<LoadedTable['file'] | undefined> {
    const pack = at.review.received?.pack;
    if (pack?.digest === digest) return pack;
    const history = await this.reviews.history(at);
    const loaded = history
      .filter((event) => event.type === 'TablesLoaded')
      .flatMap((load) => load.payload.tables)
      .map((table) => table.file);
    const extracts = history
      .filter((event) => event.type === 'TableLinked' || event.type === 'LinkRefreshed')
      .map(({ payload }) => extractFile(payload));
    const files = [...loaded, ...extracts, ...history.flatMap(attachmentsIn)];
    return files.find((file) => file.digest === digest);
  }
}

/** The review's tables as a workbook. One that was loaded whole is given back as it came. */
export class GetInputs extends Read<OfReviewAsOf, SourceFile> {}

@QueryHandler(GetInputs)
export class GetInputsHandler implements IQueryHandler<GetInputs> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly confidentiality: Confidentiality,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: GetInputs): Promise<SourceFile> {
    const { position, review } = await this.reviews.read(query);
    const own = review.tables.get(WORKBOOK_TABLE.name)?.file;
    const [ownBytes] = own ? await this.records.read([own.digest]) : [];
    if (own && ownBytes) return { name: own.name, bytes: ownBytes };

    const overrides = [...review.overrides.approved.values()].map(({ proposal }) => proposal);
    const bytes = await this.calculator.writeInputs({
      basis: basisOf(review),
      withheld: this.confidentiality.withheldFrom(query.user, review),
      details: review.details,
      overrides,
    });
    return { name: `${review.details.reference}-at-${position}-inputs.xlsx`, bytes };
  }
}

export function requireTable(review: Review, name: string): TableInUse {
  const table = review.tables.get(name);
  if (!table) {
    throw new Refusal(
      'not-found',
      `The review has no table ${JSON.stringify(name)} at that moment.`,
    );
  }
  return table;
}
