import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { counted } from '#figures';
import { Refusal, rowsSummedIn } from '#review';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Reviews, type OfReviewAsOf } from './reviews.js';
import { RowWays } from './row-ways.js';
import { requireTable } from './table.queries.js';

export const summedRowShape = z.object({ row: z.int().describe('In the file.') });
export type SummedRowItem = z.infer<typeof summedRowShape>;

/**
 * Every row of the file behind one row of a table. `index` is that row's place in key order, from
 * 0.
 */
export class ListSummedRows extends Read<
  OfReviewAsOf & { table: string; index: string },
  List<SummedRowItem>
> {}

@QueryHandler(ListSummedRows)
export class ListSummedRowsHandler implements IQueryHandler<ListSummedRows> {
  constructor(
    private readonly reviews: Reviews,
    private readonly ways: RowWays,
  ) {}

  async execute(query: ListSummedRows): Promise<List<SummedRowItem>> {
    const { position, review } = await this.reviews.read(query);
    const table = requireTable(review, query.request.table);
    const index = Number(query.request.index);
    if (!/^\d+$/.test(query.request.index) || index >= table.rows) {
      const wanted = JSON.stringify(query.request.index);
      throw new Refusal(
        'not-found',
        `The table ${table.name} has no index ${wanted}. It has ${counted(table.rows, 'row')}, from 0.`,
      );
    }
    const [way] = (await this.ways.of(query.user, review, table))(index);
    if (!way) return { position, items: [] };
    const { sums, inFile } = way.file;
    const rows = sums
      ? rowsSummedIn(sums, [way.index]).rows
      : inFile.slice(way.index, way.index + 1);
    return { position, items: rows.map((row) => ({ row })) };
  }
}
