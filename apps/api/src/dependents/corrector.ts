import type { Extract, Factor } from '#extracts';
import { clearNoise, type TableData } from '#figures';
import { jsonContent, type Content } from '#proofs';
import {
  basisOf,
  compose,
  isByJudgment,
  rateIdentity,
  rateName,
  Refusal,
  type Basis,
  type Complete,
  type Link,
  type Review,
  type TableInUse,
} from '#review';
import type { Correction } from './dependent-shape.js';
import { Once, stateKey } from './sight.js';
import type { Tracer } from './tracer.js';

/** A review as it would have stood, had the corrected file been loaded and each link taken it. */
interface Corrected {
  readonly basis: Basis;
  readonly fresh: Content[];
  /** Whole tables, and their loaded parts. Only those that the correction reaches. */
  readonly tables: Map<string, TableData>;
  readonly loaded: Map<string, TableData>;
  readonly leftOut: Set<string>;
}

/** Works a corrected file through every review that stands on it. Each keeps its overrides. */
export class Corrector {
  private readonly states = new Once<Corrected>();
  private readonly rateLists = new Once<ReadonlyMap<string, number>>();
  private readonly corrections = new Once<Correction>();

  constructor(
    private readonly tracer: Tracer,
    /** By table. */
    private readonly files: ReadonlyMap<string, TableData>,
  ) {}

  /** How far the headline would move. A review that would not compute says why. */
  async of(review: Review): Promise<Correction> {
    try {
      const corrected = await this.corrected(review);
      const key = JSON.stringify([review.indication?.inputsDigest, corrected.basis]);
      return await this.corrections.get(key, () => this.movement(review, corrected));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { headline: [], problem: error.message, leftOut: [] };
    }
  }

  private async movement(review: Review, corrected: Corrected): Promise<Correction> {
    const { indication } = await this.indicate(corrected);
    const before = new Map(review.indication?.headline.map((each) => [each.figure, each.shown]));
    const headline = indication.headline.map(({ figure, unit, numberFormat, shown }) => {
      return { figure, unit, numberFormat, before: before.get(figure) ?? null, after: shown };
    });
    return { headline, problem: null, leftOut: [...corrected.leftOut] };
  }

  private async indicate({ basis, fresh }: Corrected): Promise<Complete> {
    const result = await this.tracer.sight.readers.calculator.indicate(basis, [], fresh);
    if (!result.complete) throw new Refusal('invalid', result.cause);
    return result;
  }

  private corrected(review: Review): Promise<Corrected> {
    return this.states.get(stateKey(review), async () => {
      const digests = { ...basisOf(review).tables };
      const corrected: Corrected = {
        basis: { ...basisOf(review), tables: digests },
        fresh: [],
        tables: new Map(),
        loaded: new Map(),
        leftOut: new Set(),
      };
      const reached = new Set((await this.tracer.marksOf(review)).cells.map(({ table }) => table));
      for (const table of review.tables.values()) {
        if (!reached.has(table.name)) continue;
        const data = await this.wholeTable(review, table, corrected);
        const content = jsonContent(data);
        corrected.tables.set(table.name, data);
        corrected.fresh.push(content);
        digests[table.name] = content.digest;
      }
      return corrected;
    });
  }

  private async wholeTable(review: Review, table: TableInUse, into: Corrected): Promise<TableData> {
    const { records } = this.tracer.sight.readers;
    const parts: TableData[] = [];
    if (table.loaded) {
      const replaced = await this.loadedPart(review, table, into);
      if (replaced) into.loaded.set(table.name, replaced);
      parts.push(replaced ?? (await records.table(table.loaded)));
    }
    for (const link of table.links) parts.push(await this.linkedPart(review, link, into));
    const [first, second] = parts;
    if (first && !second) return first;
    return compose({ table: table.name, key: table.links.at(-1)?.key ?? [] }, parts).data;
  }

  private async loadedPart(
    review: Review,
    { name, loaded }: TableInUse,
    into: Corrected,
  ): Promise<TableData | undefined> {
    const steps = (await this.tracer.entriesOf(review)).map(({ step }) => step);
    const ofTable = steps.filter(({ table }) => table === name);
    if (ofTable.some(({ kind }) => kind === 'own')) {
      requireFixedPlaces(review);
      return this.files.get(name);
    }
    const carried = ofTable.find(({ kind }) => kind === 'next-review');
    const earlier = carried && (await this.tracer.sight.reviewAt(carried.review, carried.position));
    if (!earlier) return undefined;

    requireFixedPlaces(review);
    const before = earlier.tables.get(name);
    const source = await this.take(earlier, into);
    if (loaded?.digest === before?.digest) return source.tables.get(name);
    if (loaded?.digest === before?.loaded?.digest) return source.loaded.get(name);
    into.leftOut.add(name);
    return undefined;
  }

  private async linkedPart(review: Review, link: Link, into: Corrected): Promise<TableData> {
    const { sight } = this.tracer;
    const { records } = sight.readers;
    const extract = await sight.extractSupposing(review, link, async (source, name) => {
      const table = source.tables.get(name);
      return (await this.take(source, into)).tables.get(name) ?? (table && records.table(table));
    });
    return this.withCorrectedRates(extract, into);
  }

  private async withCorrectedRates(
    { data, origins }: Extract,
    into: Corrected,
  ): Promise<TableData> {
    const rows = [...data.rows];
    for (const [index, origin] of origins.entries()) {
      if (origin.kind !== 'rate') continue;
      let product = 1;
      let isReached = false;
      for (const factor of origin.factors) {
        const corrected = await this.correctedRate(factor, into);
        isReached ||= corrected !== undefined;
        product *= corrected ?? Number(factor.shown);
      }
      const column = data.columns.indexOf(origin.column);
      if (isReached) rows[index] = (rows[index] ?? []).with(column, clearNoise(product));
    }
    return { ...data, rows };
  }

  /** Nothing for a rate that does not stand on the file. */
  private async correctedRate(factor: Factor, into: Corrected): Promise<number | undefined> {
    const review = await this.tracer.sight.reviewAt(factor.review, factor.position);
    if (!review || isByJudgment(factor) || !(await this.tracer.ofRate(factor))) return undefined;
    const corrected = await this.take(review, into);
    const rates = await this.rateLists.get(stateKey(review), () => this.ratesOf(corrected));
    const value = rates.get(factor.figure ?? rateIdentity(factor));
    if (value !== undefined) return value;
    throw new Refusal('invalid', `${factor.reference} would lose the rate ${rateName(factor)}.`);
  }

  /** Revised rates by figure, and present rates by identity. */
  private async ratesOf(corrected: Corrected): Promise<ReadonlyMap<string, number>> {
    const { calculator } = this.tracer.sight.readers;
    const { basis, fresh } = corrected;
    await this.indicate(corrected);
    const values = new Map<string, number>();
    for (const rate of await calculator.rates(basis, fresh))
      values.set(rate.figure, Number(rate.shown));
    for (const rate of await calculator.presentRates(basis, fresh))
      values.set(rateIdentity(rate), rate.value);
    return values;
  }

  /** A source as corrected. What was left out of it is left out of whatever takes from it. */
  private async take(source: Review, into: Corrected): Promise<Corrected> {
    const corrected = await this.corrected(source);
    for (const table of corrected.leftOut) into.leftOut.add(table);
    return corrected;
  }
}

/** An override of a workbook names a place, which only a load can follow into the next version. */
function requireFixedPlaces({ indication, overrides }: Review): void {
  if (!indication?.agreement || overrides.approved.size === 0) return;
  const message = "The workbook's overrides may move with their cells. Try the load as a dry run.";
  throw new Refusal('invalid', message);
}
