import type { RateKind } from '#programs';
import {
  isByJudgment,
  requireProgram,
  type PublishedRate,
  type RateInForce,
  type ReviewEvent,
} from '#review';
import { booksOf, type Book } from './books.js';
import { JudgedClasses } from './judged-classes.js';
import { layOver, orderedBy } from './layers.js';
import { Publications, standsAt, type PublishedSet } from './publications.js';
import { fits, RateLists, type RateKeys, type Scope } from './rate-lists.js';
import type { RateLog, Reach, View } from './rate-log.js';
import {
  HISTORY_ORDER,
  MANUAL_ORDER,
  publishedBy,
  rowOf,
  type Applying,
  type Publication,
  type RateRow,
  type Uptake,
} from './rate-rows.js';
import { isAdvisory, revisionOf, type Revision } from './revisions.js';

export interface RateFilter extends RateKeys {
  readonly state: string;
  readonly kind?: RateKind | undefined;
  readonly program?: string | undefined;
  readonly scope?: string | undefined;
}

/** A program in a state. What a company files for itself is a market apart. */
export interface Market {
  readonly program: string;
  readonly state: string;
  readonly company?: string | null | undefined;
}

/** A part that is undefined fits all. */
interface Where {
  readonly program?: string | undefined;
  readonly state?: string | undefined;
}

/** Which rates are wanted, and whose. */
export interface LookUp {
  readonly filter: RateFilter;
  /** By default the advisory rates, and the multipliers that name no company. */
  readonly uptake?: Uptake | undefined;
  /** The day a policy is written. Without one: each value there has been, oldest first. */
  readonly day?: string | undefined;
}

export interface ImplementedFiling {
  readonly review: string;
  /** The position of the submission that was implemented. */
  readonly submitted: number;
}

/**
 * The rates in force, on both time axes: a day that they apply to, and a view's position. They come
 * from the events that it is handed, and the content that those name.
 */
export class PublishedRates {
  private readonly publications: Publications;
  private readonly lists: RateLists;
  private readonly judged: JudgedClasses;

  constructor(
    readonly log: RateLog,
    reach: Reach,
  ) {
    this.publications = new Publications(reach);
    this.lists = new RateLists(log.read);
    this.judged = new JudgedClasses(log, this.lists);
  }

  /** Takes the events of `RATE_EVENTS`, in order. */
  take(event: ReviewEvent): void {
    this.publications.take(event);
  }

  /**
   * The rates that are wanted, with the classes that are `(a)`. In a history, one that was replaced
   * on its first day, or taken back, lasts until that same day.
   */
  manual(view: View, lookUp: LookUp): Promise<RateRow[]> {
    return this.rows(view, lookUp, async (publication) => [
      ...(await this.lists.ratesIn(publication.digest, publication, lookUp.filter)),
      ...(await this.judged.of(publication, lookUp.filter)),
    ]);
  }

  /** As `manual`, but only the rates that are numbers. */
  async numbers(view: View, lookUp: LookUp): Promise<RateRow[]> {
    const rows = await this.rows(view, lookUp, (publication) =>
      this.lists.ratesIn(publication.digest, publication, lookUp.filter),
    );
    return rows.filter((row) => !isByJudgment(row));
  }

  /** The numbers that apply to a policy written on `day`, of those that name no company. */
  inForceOn(view: View, filter: RateFilter, day: string): Promise<RateRow[]> {
    return this.numbers(view, { filter, day });
  }

  /**
   * The days on which some rate of a state may change, for this uptake or among the advisory ones,
   * in order. From one to the next, every look-up gives the same rows.
   */
  async changeDays(view: View, state: string, uptake: Uptake): Promise<string[]> {
    const taken = await this.layers(view, { state }, uptake);
    const advisory = await this.layers(view, { state }, publishedBy());
    return [...new Set([...taken, ...advisory].map(({ from }) => from))].sort();
  }

  /** Each number that has been published in a market, oldest first. */
  history(view: View, { program, state, company }: Market): Promise<RateRow[]> {
    return this.numbers(view, { filter: { program, state }, uptake: publishedBy(company) });
  }

  /** A market's own manual on a day, with the classes that are `(a)`. */
  manualOf(view: View, { program, state, company }: Market, day: string): Promise<RateRow[]> {
    return this.manual(view, { filter: { program, state }, uptake: publishedBy(company), day });
  }

  /** All of a market's rates on a day, as the rules of a review take them. */
  async inForceIn(
    view: View,
    { program, state, company }: Market,
    day: string,
  ): Promise<RateInForce[]> {
    const filter = { program, state };
    const rows = await this.numbers(view, { filter, uptake: publishedBy(company), day });
    return rows.map((row) => ({
      kind: row.kind,
      of: row.applies_to,
      shown: row.shown,
      reference: row.reference,
      review: row.review,
      isBaseline: row.version === null,
    }));
  }

  /** A market's filings that are implemented and not rescinded, the latest effective first. */
  async implementedFilings(view: View, market: Market): Promise<ImplementedFiling[]> {
    const sets = await this.setsOf(view, market);
    const oldestFirst = orderedBy<PublishedSet>(
      (set) => set.effective_date,
      (set) => set.explained_at,
    );
    return sets
      .filter((set) => set.origin === 'filing' && standsAt(set, view.position))
      .filter((set) => set.company === (market.company ?? null))
      .sort(oldestFirst)
      .reverse()
      .map((set) => ({ review: set.review, submitted: set.explained_at }));
  }

  /** The revisions of advisory rates that stand at the view's position, earliest first. */
  async revisions(view: View, only: Where = {}): Promise<Revision[]> {
    const advisory: PublishedSet[] = [];
    for (const set of await this.setsOf(view, only)) {
      if (!standsAt(set, view.position)) continue;
      const scopes = await this.scopesOf(set);
      if (scopes.some((scope) => isAdvisory({ ...set, ...scope }))) advisory.push(set);
    }
    const earliestFirst = orderedBy<Revision>(
      (revision) => revision.advisoryDate,
      (revision) => revision.recordedAt,
    );
    return advisory.map(revisionOf).sort(earliestFirst);
  }

  /** Which kinds of rate each market has, by state and program. */
  async books(view: View): Promise<Book[]> {
    const publications: Publication[] = [];
    for (const set of await this.setsOf(view, {})) {
      for (const { kind, scope } of await this.scopesOf(set))
        publications.push({ ...set, kind, scope });
    }
    return booksOf(publications, view.position);
  }

  /** Refuses a mistyped program. Rates outlive their program's module, and a circular needs none. */
  async requireKnown(view: View, program: string): Promise<void> {
    if (this.log.catalogue.find(program)) return;
    const sets = await this.setsOf(view, { program });
    if (sets.length === 0) requireProgram(this.log.catalogue, program);
  }

  /** By market, the last position at which rates were put in force or taken back. */
  async lastChanges(view: View, only: Where): Promise<(Market & { changed: number })[]> {
    const latest = new Map<string, Market & { changed: number }>();
    for (const set of await this.setsOf(view, only)) {
      const { program, state, company } = set;
      const market = marketKey(set);
      const ended = standsAt(set, view.position) ? null : set.known_until;
      const changed = Math.max(ended ?? set.known_from, latest.get(market)?.changed ?? 0);
      latest.set(market, { program, state, company, changed });
    }
    return [...latest.values()];
  }

  private async rows(
    view: View,
    { filter, uptake = publishedBy(), day }: LookUp,
    ratesOf: (publication: Publication) => Promise<PublishedRate[]>,
  ): Promise<RateRow[]> {
    const layers = await this.layers(view, filter, uptake);
    const standing = layers.filter((layer) => standsAt(layer, view.position));
    const laid = await layOver(standing, ratesOf, day);
    const rows = laid.map(rowOf);
    if (day !== undefined) return rows.sort(MANUAL_ORDER);

    const rescinded = layers.filter((layer) => !standsAt(layer, view.position) && !layer.isMoved);
    for (const layer of rescinded) {
      for (const rate of await ratesOf(layer)) {
        rows.push({
          ...rowOf({ layer, rate, until: layer.from }),
          rescinded_at: layer.known_until,
        });
      }
    }
    return rows.sort(HISTORY_ORDER);
  }

  /** All that was recorded by the view's position and is taken up, ended or not. */
  private async layers(
    view: View,
    filter: RateFilter,
    uptake: Uptake,
  ): Promise<(Publication & Applying)[]> {
    const layers: (Publication & Applying)[] = [];
    for (const set of await this.setsOf(view, filter)) {
      for (const { kind, scope } of await this.scopesOf(set)) {
        if (!fits(filter.kind, kind) || !fits(filter.scope, scope)) continue;
        const publication = { ...set, kind, scope };
        const applying = uptake(publication);
        if (applying) layers.push({ ...publication, ...applying });
      }
    }
    return layers;
  }

  /** A circular gives a set for each program that it prices. */
  private async setsOf(view: View, where: Where): Promise<PublishedSet[]> {
    const sets: PublishedSet[] = [];
    for (const set of await this.publications.knownAt(view.position, where.state)) {
      if (set.origin !== 'circular') {
        sets.push(set);
        continue;
      }
      const scopes = await this.lists.scopesIn(set.digest);
      const programs = new Set(scopes.map(({ program = set.program }) => program));
      for (const program of programs) sets.push({ ...set, program });
    }
    return sets.filter((set) => fits(where.program, set.program));
  }

  private async scopesOf(set: PublishedSet): Promise<Scope[]> {
    const scopes = await this.lists.scopesIn(set.digest);
    return scopes.filter(({ program }) => fits(program, set.program));
  }
}

/** The same for two markets exactly if they are one. */
export function marketKey({ program, state, company }: Market): string {
  return JSON.stringify([state, program, company ?? null]);
}
