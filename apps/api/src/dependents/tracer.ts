import type { RowOrigin, TableRowOrigin } from '#extracts';
import {
  copiedInto,
  groupBy,
  rowKeysOf,
  type Certainty,
  type MarkedCells,
  type Marks,
} from '#figures';
import type { StandingFigures } from '#indication';
import { basisOf, rateIdentity, sourceReviewOf, type Link, type Review } from '#review';
import { carriedInto } from './carried.js';
import type { Entry, Published, Sources } from './entry.js';
import { Once, stateKey, type Sight } from './sight.js';
import type { Subject } from './subject.js';

/** Where some rows of an extract hold the subject. */
interface Hit {
  readonly review: string;
  readonly position: number;
  readonly column: string | undefined;
  readonly certainty: Certainty;
}

const NO_FIGURES: StandingFigures = { figures: new Map(), presentRates: new Map() };

/**
 * Tells what stands on one subject. It works backwards from each review, since every link names an
 * earlier position: a filed version thus keeps its old load, whatever its review has taken since.
 */
export class Tracer implements Sources {
  private readonly entries = new Once<readonly Entry[]>();
  private readonly standings = new Once<StandingFigures>();
  private readonly rowHits = new Once<readonly (readonly Hit[])[]>();

  constructor(
    readonly sight: Sight,
    readonly subject: Subject,
  ) {}

  /** How a review, as it stood, holds the subject. Empty if it does not. */
  entriesOf(review: Review): Promise<readonly Entry[]> {
    return this.entries.get(stateKey(review), async () => {
      const found = review.id === this.subject.review ? await this.own(review) : [];
      for (const link of review.links.values()) found.push(...(await this.linked(review, link)));
      return [...found, ...(await carriedInto(review, this))];
    });
  }

  async marksOf(review: Review): Promise<Marks> {
    const entries = await this.entriesOf(review);
    return {
      cells: entries.flatMap(({ cells = [] }) => cells),
      figures: new Map(entries.flatMap(({ figures = [] }) => [...figures])),
    };
  }

  standingIn(review: Review): Promise<StandingFigures> {
    const { indication, id } = review;
    return this.standings.get(stateKey(review), async () => {
      const marks = await this.marksOf(review);
      const isMarked = marks.cells.length > 0 || marks.figures.size > 0;
      if (!indication || !isMarked) return NO_FIGURES;
      // A filed version and the review as it stands mostly share one calculation.
      const entered = (await this.entriesOf(review)).map((entry) => entry.entered);
      return this.standings.get(`${id} ${indication.inputsDigest} ${entered.join()}`, () =>
        this.sight.readers.calculator.standing(basisOf(review), marks),
      );
    });
  }

  /** How a published number stands on the subject, if it does. */
  async ofRate(rate: Published): Promise<Certainty | undefined> {
    const review = await this.sight.reviewAt(rate.review, rate.position);
    if (!review || !this.sight.seesRatesOf(review, !rate.figure)) return undefined;
    const { figures, presentRates } = await this.standingIn(review);
    return rate.figure ? figures.get(rate.figure) : presentRates.get(rateIdentity(rate));
  }

  /** The position from which a review that holds the subject has done so without a break. */
  async since(review: Review): Promise<number> {
    let since = review.changed.position;
    let state: Review | undefined = review;
    while (state) {
      const entries: readonly Entry[] = await this.entriesOf(state);
      if (entries.length === 0) break;
      since = Math.min(...entries.map(({ entered }) => entered));
      const wasOpen = since > review.opened.position;
      state = wasOpen ? await this.sight.reviewAt(review.id, since - 1) : undefined;
    }
    return since;
  }

  private async own(review: Review): Promise<Entry[]> {
    const { cells, figure, override } = this.subject;
    const found: Entry[] = [];
    const stepAt = (position: number, table: string | null): Pick<Entry, 'step' | 'entered'> => ({
      step: { kind: 'own', table, review: review.id, position },
      entered: position,
    });
    for (const marked of cells) {
      const held = await this.ownCells(review, marked);
      if (held) found.push({ ...stepAt(held.since, marked.table), cells: [held.cells] });
    }
    if (figure !== undefined && review.indication) {
      const figures = new Map([[figure, 'does' as const]]);
      found.push({ ...stepAt(review.indication.computed.position, null), figures });
    }
    for (const [key, { proposal, approval }] of review.overrides.approved) {
      if (!approval || (override !== true && override !== proposal.id)) continue;
      found.push({ ...stepAt(approval.position, null), figures: new Map([[key, 'does']]) });
    }
    return found;
  }

  /** A load gave only the loaded part of its table. */
  private async ownCells(
    review: Review,
    marked: MarkedCells,
  ): Promise<{ cells: MarkedCells; since: number } | undefined> {
    const { digests, onlyLoaded = digests !== undefined } = this.subject;
    const table = review.tables.get(marked.table);
    const part = onlyLoaded ? table?.loaded : table;
    if (!table || !part || (digests && part.digest !== digests.get(part.name))) return undefined;

    const since = onlyLoaded ? part.load.position : table.since;
    if (!marked.rows && part.digest === table.digest) return { cells: marked, since };
    const { key } = this.sight.definitionOf(review, table.name);
    const data = await this.sight.readers.records.table(part);
    const cells = copiedInto(marked, { table: table.name, key, data });
    return cells && { cells, since };
  }

  private async linked(review: Review, link: Link): Promise<Entry[]> {
    if (await this.isClearOf(link)) return [];
    const { data, origins } = await this.sight.extractOf(review, link);
    const keys = rowKeysOf(data, link.key);
    const hits: (Hit & { key: string })[] = [];
    for (const [index, origin] of origins.entries()) {
      for (const hit of await this.hitsAt(origin)) hits.push({ ...hit, key: keys[index] ?? '' });
    }

    const taken = hits.filter(({ column }) => !column || data.columns.includes(column));
    const alike = groupBy(taken, (hit) => [hit.review, hit.column, hit.certainty].join());
    return [...alike.values()].map((group) => {
      const { review: source, position, column, certainty } = group[0] as Hit;
      const rows = { columns: link.key, keys: new Set(group.map(({ key }) => key)) };
      return {
        step: { kind: 'link', table: link.table, review: source, position },
        entered: link.changed.position,
        cells: [{ table: link.table, rows, column, certainty }],
      };
    });
  }

  /** Spares an extraction. Rates are read at their own positions, so only a table can tell. */
  private async isClearOf({ source, position }: Link): Promise<boolean> {
    const id = sourceReviewOf(source);
    if (source.kind !== 'table' || !id) return false;
    const review = await this.sight.reviewAt(id, position);
    return (
      !review || !(await this.marksOf(review)).cells.some((each) => each.table === source.table)
    );
  }

  private async hitsAt(origin: RowOrigin): Promise<readonly Hit[]> {
    if (origin.kind === 'table') return (await this.hitsByRow(origin))[origin.row] ?? [];
    const ofRest = origin.rest ? await this.hitsAt(origin.rest) : [];
    const hits = ofRest.filter(({ column }) => column !== origin.column);
    for (const factor of origin.factors) {
      const certainty = await this.ofRate(factor);
      const { review, position } = factor;
      if (certainty) hits.push({ review, position, column: origin.column, certainty });
    }
    return hits;
  }

  private hitsByRow(place: TableRowOrigin): Promise<readonly (readonly Hit[])[]> {
    const { review: id, position, table: name } = place;
    return this.rowHits.get(`${id} ${position} ${name}`, async () => {
      const review = await this.sight.reviewAt(id, position);
      const table = review?.tables.get(name);
      if (!review || !table) return [];
      const data = await this.sight.readers.records.table(table);
      const hits = data.rows.map((): Hit[] => []);
      for (const { table: marked, rows, column, certainty } of (await this.marksOf(review)).cells) {
        if (marked !== name) continue;
        for (const [index, key] of rowKeysOf(data, rows?.columns ?? []).entries()) {
          if (!rows || rows.keys.has(key))
            hits[index]?.push({ review: id, position, column, certainty });
        }
      }
      return hits;
    });
  }
}
