import { Injectable } from '@nestjs/common';
import { compareValues, groupBy } from '#figures';
import { Ledger } from '#ledger';
import type { RateKind } from '#programs';
import type { RateInForce, Review, ReviewDetails } from '#review';
import { dayBefore, dayOf } from '../platform/days.js';
import { Moments, type View } from '../platform/moments.js';
import { Publications, standsAt, type PublishedSet } from './publications.js';
import { fits, RateLists, scopeKey, type RateKeys, type Scope } from './rate-lists.js';
import type { PublishedRateRow } from './rates.projection.js';
import type { Revision } from './revisions.js';

export interface RateFilter extends RateKeys {
  readonly state: string;
  readonly kind?: RateKind | undefined;
  readonly program?: string | undefined;
  readonly scope?: string | undefined;
}

/** A program in a state. */
export type Market = Pick<ReviewDetails, 'program' | 'state'>;

/** The part of a set that has one kind and scope. */
type Publication = PublishedSet & Scope;

interface DatedPublication extends Publication {
  /** When the next filing of its scope takes effect. */
  readonly until: string | null;
  /** The position at which it was taken back. Its `until` is then its effective date. */
  readonly rescinded_at: number | null;
}

export type RateRow = DatedPublication &
  Pick<PublishedRateRow, 'applies_to' | 'shown' | 'figure' | 'source_table'>;

export interface ImplementedFiling {
  readonly review: string;
  /** The position of the submission that was implemented. */
  readonly submitted: number;
}

type SortKey<Item> = (item: Item) => string | number | null | undefined;

/** Of two filings effective on one day, the one recorded later holds. */
const SUCCESSION = orderedBy<Publication>(
  (each) => each.effective_date,
  (each) => each.known_from,
);
const MANUAL_ORDER = orderedBy<RateRow>(
  (row) => row.program,
  (row) => row.kind,
  (row) => row.applies_to.top,
  (row) => row.scope,
  (row) => row.applies_to.territory,
  (row) => row.applies_to.class,
);
const HISTORY_ORDER = orderedBy<RateRow>(
  (row) => row.program,
  (row) => row.kind,
  (row) => row.scope,
  (row) => row.applies_to.territory,
  (row) => row.applies_to.class,
  (row) => row.applies_to.top,
  (row) => row.effective_date,
  (row) => row.until,
  (row) => row.known_from,
);

/**
 * The rates in force, on both time axes: a day that they apply to, and a view's position. They come
 * from checked events and content, and never from a table that could be edited.
 */
@Injectable()
export class RateBook {
  constructor(
    private readonly ledger: Ledger,
    private readonly moments: Moments,
    private readonly publications: Publications,
    private readonly lists: RateLists,
  ) {}

  today(): string {
    return dayOf(this.ledger.clock());
  }

  /** The day whose rates a filing replaces: the eve of its effective date, or else today. */
  eveOf(effectiveDate: string | null): string {
    return effectiveDate ? dayBefore(effectiveDate) : this.today();
  }

  /** The rates that apply to a policy written on `day`. */
  async inForceOn(view: View, filter: RateFilter, day: string): Promise<RateRow[]> {
    const applying = standing(await this.published(view, filter), view).filter(
      ({ effective_date, until }) => effective_date <= day && (until === null || until > day),
    );
    const rows = await this.ratesOf(applying, filter);
    return rows.sort(MANUAL_ORDER);
  }

  /**
   * Each value that has been published for a rate, oldest first. One that was replaced on its first
   * day, or taken back, lasts until that same day.
   */
  async history(view: View, filter: RateFilter): Promise<RateRow[]> {
    const published = await this.published(view, filter);
    const dated = [...standing(published, view), ...rescinded(published, view)];
    const rows = await this.ratesOf(dated, filter);
    return rows.sort(HISTORY_ORDER);
  }

  /** All of a market's rates on a day, as the rules of a review take them. */
  async inForceIn(view: View, { program, state }: Market, day: string): Promise<RateInForce[]> {
    const rows = await this.inForceOn(view, { program, state }, day);
    return rows.map((row) => ({
      kind: row.kind,
      of: row.applies_to,
      shown: row.shown,
      reference: row.reference,
      review: row.review,
      isBaseline: row.version === null,
    }));
  }

  /** The rates of a review's program and state on a day, as known now. */
  async inForceFor(review: Review, day: string): Promise<RateInForce[]> {
    const now = await this.moments.view();
    return this.inForceIn(now, review.details, day);
  }

  /** A market's filings that are implemented and not rescinded, the latest effective first. */
  async implementedFilings(view: View, market: Market): Promise<ImplementedFiling[]> {
    const sets = await this.setsOf(view, market);
    const oldestFirst = orderedBy<PublishedSet>(
      (set) => set.effective_date,
      (set) => set.explained_at,
    );
    return sets
      .filter((set) => set.version !== null && standsAt(set, view.position))
      .sort(oldestFirst)
      .reverse()
      .map((set) => ({ review: set.review, submitted: set.explained_at }));
  }

  /** The revisions of advisory rates that stand at the view's position, earliest advisory date first. */
  async revisions(
    view: View,
    only: { program?: string | undefined; state?: string | undefined } = {},
  ): Promise<Revision[]> {
    const revisions: Revision[] = [];
    for (const set of await this.setsOf(view, only)) {
      if (set.company !== null || !standsAt(set, view.position)) continue;
      const scopes = await this.lists.scopesIn(set.digest);
      if (scopes.every(({ kind }) => kind === 'multiplier' || kind === 'expense-constant'))
        continue;
      const { review, reference, program, state, circularNumber } = set;
      revisions.push({
        review,
        reference,
        kind: set.origin,
        program,
        state,
        circularNumber,
        advisoryDate: set.effective_date,
        recordedAt: set.known_from,
        isBaseline: set.origin === 'baseline',
        ratesDigest: set.digest,
      });
    }
    return revisions.sort(
      orderedBy(
        (each) => each.advisoryDate,
        (each) => each.recordedAt,
      ),
    );
  }

  /** By market, the last position at which rates were put in force or taken back. */
  async lastChanges(view: View, only: Partial<Market>): Promise<(Market & { changed: number })[]> {
    const latest = new Map<string, Market & { changed: number }>();
    for (const set of await this.setsOf(view, only)) {
      const { program, state } = set;
      const market = `${state} ${program}`;
      const ended = standsAt(set, view.position) ? null : set.known_until;
      const changed = Math.max(ended ?? set.known_from, latest.get(market)?.changed ?? 0);
      latest.set(market, { program, state, changed });
    }
    return [...latest.values()];
  }

  private async setsOf(
    view: View,
    { program, state }: { program?: string | undefined; state?: string | undefined },
  ): Promise<PublishedSet[]> {
    const sets = await this.publications.knownAt(view.position, state);
    return sets.filter((set) => fits(program, set.program));
  }

  /** All that was recorded by the view's position, ended or not. */
  private async published(view: View, filter: RateFilter): Promise<Publication[]> {
    const found: Publication[] = [];
    for (const set of await this.setsOf(view, filter)) {
      for (const { kind, scope } of await this.lists.scopesIn(set.digest)) {
        const isWanted = fits(filter.kind, kind) && fits(filter.scope, scope);
        if (isWanted) found.push({ ...set, kind, scope });
      }
    }
    return found;
  }

  private async ratesOf(dated: readonly DatedPublication[], keys: RateKeys): Promise<RateRow[]> {
    const rows: RateRow[] = [];
    for (const publication of dated) {
      const rates = await this.lists.ratesIn(publication.digest, publication, keys);
      for (const { of, shown, figure = null, table = null } of rates) {
        rows.push({ ...publication, applies_to: of, shown, figure, source_table: table });
      }
    }
    return rows;
  }
}

/** Those on record at the view's position, each until the next of its scope takes effect. */
function standing(published: readonly Publication[], { position }: View): DatedPublication[] {
  const onRecord = published.filter((each) => standsAt(each, position)).sort(SUCCESSION);
  const lines = groupBy(onRecord, (each) => `${each.program} ${scopeKey(each)}`);
  return [...lines.values()].flatMap((line) =>
    line.map((each, index) => {
      const until = line[index + 1]?.effective_date ?? null;
      return { ...each, until, rescinded_at: null };
    }),
  );
}

/** Those taken back by the view's position, and not just moved to another day. */
function rescinded(published: readonly Publication[], { position }: View): DatedPublication[] {
  return published
    .filter((each) => !standsAt(each, position) && !each.isMoved)
    .map((each) => ({ ...each, until: each.effective_date, rescinded_at: each.known_until }));
}

/** Compares by each key in turn. What lacks a key comes last. */
function orderedBy<Item>(...keys: SortKey<Item>[]): (a: Item, b: Item) => number {
  return (a, b) => {
    for (const keyOf of keys) {
      const first = keyOf(a) ?? null;
      const second = keyOf(b) ?? null;
      if (first === second) continue;
      if (first === null || second === null) return first === null ? 1 : -1;
      return compareValues(first, second);
    }
    return 0;
  };
}
