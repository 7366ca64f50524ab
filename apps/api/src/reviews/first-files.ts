import { Injectable } from '@nestjs/common';
import type { Factor } from '#extracts';
import { groupBy } from '#figures';
import type { Trace } from '#indication';
import {
  basisOf,
  byIdentity,
  rateIdentity,
  nothingIfRefused,
  type Review,
  type TableInUse,
} from '#review';
import type { User } from '../platform/caller.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import type { UsedRows } from './explained-rows.js';
import type { Explanation } from './explanation-shape.js';
import type { LinkHop } from './link-hop.js';
import { overrideView } from './override-view.js';
import { Reviews } from './reviews.js';
import { RowWays, type Way, type WaysOfRow } from './row-ways.js';

type Use = Trace['tables'][number];

/** All that some rows stand on, in this review and in others. */
export interface FilesBehind {
  readonly files: readonly UsedRows[];
  /** Those behind linked rates. */
  readonly overrides: NonNullable<Explanation['linkedOverrides']>;
}

/** A way from a row, with how many of the row's cells are used. */
interface UsedWay extends Way {
  readonly cells: number;
}

/** Finds the first files behind rows: through links, and on through the figures of linked rates. */
@Injectable()
export class FirstFiles {
  constructor(
    private readonly reviews: Reviews,
    private readonly ways: RowWays,
    private readonly calculator: CalculatorThreads,
  ) {}

  /** The ways from the rows of each table that is used, by its name. */
  async waysOf(user: User, review: Review, uses: readonly Use[]): Promise<Map<string, WaysOfRow>> {
    const names = new Set(uses.map(({ table }) => table));
    const tables = [...names].flatMap((name) => review.tables.get(name) ?? []);
    const named = tables.map(
      async (table) => [table.name, await this.ways.of(user, review, table)] as const,
    );
    return new Map(await Promise.all(named));
  }

  /** For all the rows of a table. */
  ofTable(user: User, review: Review, table: TableInUse): Promise<FilesBehind> {
    return this.ofReview(user, review, [wholeOf(table)]);
  }

  /** @param ways As `waysOf` gives them for `uses`. */
  async of(
    user: User,
    uses: readonly Use[],
    ways: ReadonlyMap<string, WaysOfRow>,
  ): Promise<FilesBehind> {
    const found: FilesBehind[] = [];
    for (const { table, sheet, rows, cellsInRows } of uses) {
      const waysOfRow = ways.get(table);
      const used = rows.flatMap((row, place) =>
        (waysOfRow?.(row) ?? []).map((way) => ({ ...way, cells: cellsInRows[place] ?? 0 })),
      );
      for (const alike of groupBy(used, routeOf).values()) {
        found.push(await this.atEndOf(user, alike, sheet));
      }
    }
    return {
      files: found.flatMap(({ files }) => files),
      overrides: found.flatMap(({ overrides }) => overrides),
    };
  }

  private async ofReview(user: User, review: Review, uses: readonly Use[]): Promise<FilesBehind> {
    return this.of(user, uses, await this.waysOf(user, review, uses));
  }

  /** For ways that share a route. */
  private async atEndOf(
    user: User,
    ways: UsedWay[],
    sheet: string | undefined,
  ): Promise<FilesBehind> {
    const [first] = ways;
    if (!first) return { files: [], overrides: [] };
    const via = first.via.map(withoutFigure);
    const factors = ways.flatMap(({ rate }) => rate?.factor ?? []);
    const further = await this.behindRates(user, factors, via);
    if (further) return further;

    const rows = ways.map(({ index }) => index);
    const cells = ways.reduce((sum, way) => sum + way.cells, 0);
    const toEnd = first.rate ? endingAtExtract(via) : via;
    return { files: [{ file: first.file, via: toEnd, sheet, cells, rows }], overrides: [] };
  }

  /** For rates of one review at one position. Nothing if the way cannot be followed into it. */
  private async behindRates(
    user: User,
    factors: readonly Factor[],
    via: readonly LinkHop[],
  ): Promise<FilesBehind | undefined> {
    if (!factors[0]) return undefined;
    const { review } = await this.reviews.at(factors[0].review, factors[0].position);
    const trace = await this.traceOf(review, factors).catch(nothingIfRefused);
    if (!trace?.tables.length) return undefined;

    const further = await this.ofReview(user, review, trace.tables);
    const own = trace.overridden.flatMap(({ figure, figureName, inEffect }) => {
      const override = review.overrides.approved.get(figure);
      return override ? { ...overrideView(override), figureName, inEffect, via: [] } : [];
    });
    const fromHere = <Each extends Pick<Way, 'via'>>(each: Each): Each => ({
      ...each,
      via: [...via, ...each.via],
    });
    return {
      files: further.files.map(fromHere),
      overrides: [...own, ...further.overrides].map(fromHere),
    };
  }

  private async traceOf(
    review: Review,
    factors: readonly Factor[],
  ): Promise<Pick<Trace, 'tables' | 'overridden'>> {
    const held = await this.rowsHolding(review, factors);
    const [figure, ...alongWith] = new Set(factors.flatMap((factor) => factor.figure ?? []));
    if (figure === undefined) return { tables: held, overridden: [] };
    const wanted = { figure, alongWith, depth: 1, offset: 0, limit: 0 };
    const { tables, overridden } = await this.calculator.trace(basisOf(review), wanted);
    return { tables: [...tables, ...held], overridden };
  }

  /** The rows that hold a baseline's rates. Where a rate's row is unknown, its whole table. */
  private async rowsHolding(review: Review, factors: readonly Factor[]): Promise<Use[]> {
    const held = factors.filter(({ figure, table }) => !figure && table);
    if (held.length === 0) return [];
    const rates = byIdentity(review.indication ? await this.calculator.rates(basisOf(review)) : []);
    return [...groupBy(held, ({ table }) => table ?? '')].flatMap(([name, ofTable]) => {
      const table = review.tables.get(name);
      if (!table) return [];
      const cells = ofTable.flatMap((factor) => rates.get(rateIdentity(factor))?.present ?? []);
      const rows = cells.filter((cell) => cell.table === name).map(({ row }) => row);
      return rows.length === ofTable.length ? useOf(name, [...new Set(rows)]) : wholeOf(table);
    });
  }
}

function wholeOf({ name, rows }: TableInUse): Use {
  return useOf(name, [...Array(rows).keys()]);
}

function useOf(table: string, rows: readonly number[]): Use {
  return { table, rows, cells: rows.length, cellsInRows: rows.map(() => 1) };
}

/** The same for ways through the same links to the same reviews. */
function routeOf({ via, rate }: Way): string {
  const hops = via.map(({ link, source }) => `${link} ${source?.review} ${source?.position}`);
  return [...hops, rate ? 'rate' : 'row'].join(' ');
}

/** A hop that many rates share names none of them. */
function withoutFigure(hop: LinkHop): LinkHop {
  return hop.source ? { ...hop, source: { ...hop.source, figure: undefined } } : hop;
}

function endingAtExtract(via: readonly LinkHop[]): LinkHop[] {
  return via.map((hop) => (hop === via.at(-1) ? { ...hop, source: null } : hop));
}
