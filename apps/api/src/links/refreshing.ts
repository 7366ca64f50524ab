import { Injectable } from '@nestjs/common';
import {
  CommandHandler,
  QueryHandler,
  type ICommandHandler,
  type IQueryHandler,
} from '@nestjs/cqrs';
import { readTableContent, Recent } from '#indication';
import { Catalogue } from '#programs';
import type { Content } from '#proofs';
import {
  linkableTable,
  Refusal,
  refreshLinks,
  requireLink,
  requireOpen,
  sourceReviewOf,
  type Taken,
  type LinkRefresh,
  type ReviewFact,
  type Link,
  type Review,
  type ReviewDecision,
} from '#review';
import { Read, Write } from '../platform/messages.js';
import { Moments, type View } from '../platform/moments.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import {
  Records,
  Reviews,
  ReviewViews,
  type OfReview,
  type OfReviewAsOf,
} from '../reviews/index.js';
import type { Supposed } from './link-sources.js';
import { LinkTaker } from './link-taker.js';
import {
  effectOnFigures,
  extractDifference,
  type LinkDifference,
  type RefreshEffect,
} from './refresh-effect.js';
import { Staleness } from './staleness.js';

const COMPARISONS_KEPT = 100;

/** A decision needs a reason, though a preview records none. */
export const PREVIEW_REASON = 'A preview';

/** Which links to refresh: their ids, or the starts of them. Without any, all that are stale. */
interface Chosen {
  readonly links?: readonly string[] | undefined;
}

/** Works out the refresh of several of a review's links as one change. */
@Injectable()
export class Refresher {
  /** The dependents of one source mostly go from the same rows to the same rows. */
  private readonly compared = new Recent<Omit<LinkDifference, 'id' | 'table'>>(COMPARISONS_KEPT);

  constructor(
    private readonly staleness: Staleness,
    private readonly taker: LinkTaker,
    private readonly records: Records,
    private readonly calculator: CalculatorThreads,
    private readonly catalogue: Catalogue,
  ) {}

  /** The decision has no events if none of the links is stale. Refuses what a refresh would. */
  async prepare(
    review: Review,
    request: Chosen & { reason: string },
    view: View,
    supposed?: Supposed,
  ): Promise<ReviewDecision> {
    requireOpen(review);
    const refreshes: LinkRefresh[] = [];
    for (const link of chosenLinks(review, request)) {
      const taken = await this.otherRows(review, link, view, supposed);
      if (taken) refreshes.push({ id: link.id, taken });
    }
    await this.taker.requireReferencesTogether(review, refreshes);
    return refreshLinks(review, refreshes, request.reason, this.calculator);
  }

  /** What a refresh would do, once the reviews of `supposed` had been refreshed. */
  async preview(
    review: Review,
    { links: chosen }: Chosen,
    view: View,
    supposed?: Supposed,
  ): Promise<RefreshEffect> {
    const request = { links: chosen, reason: PREVIEW_REASON };
    const { facts, contents, lacks = [] } = await this.prepare(review, request, view, supposed);
    const links = await this.differences(review, facts, contents);
    return { position: view.position, links, lacks, ...effectOnFigures(review, facts) };
  }

  /** How the events of a refresh change each link's rows. `fresh` is what is not stored yet. */
  async differences(
    review: Review,
    facts: readonly ReviewFact[],
    fresh: readonly Content[] = [],
  ): Promise<LinkDifference[]> {
    const differences: LinkDifference[] = [];
    for (const { payload } of facts.filter((fact) => fact.type === 'LinkRefreshed')) {
      const { id, table, extractDigest } = payload;
      const held = requireLink(review, id).extractDigest;
      const difference = await this.compared.get(
        `${review.details.program} ${table} ${held} ${extractDigest}`,
        async () =>
          extractDifference(
            linkableTable(review, table, this.catalogue),
            await this.records.table({ name: table, digest: held }),
            await readTableContent(this.records.read, extractDigest, fresh),
          ),
      );
      differences.push({ id, table, ...difference });
    }
    return differences;
  }

  /** Nothing if the source gives the rows that the link holds. */
  private async otherRows(
    review: Review,
    link: Link,
    view: View,
    supposed?: Supposed,
  ): Promise<Taken | undefined> {
    const source = sourceReviewOf(link.source);
    if (source && supposed?.reviews.has(source)) {
      const taken = await this.taker.rowsAfter(review, link, view.position, supposed);
      return taken.content?.digest === link.extractDigest ? undefined : taken;
    }
    const isStale = await this.staleness.changeOf(review, link, view);
    return isStale ? this.taker.rows(review, link, view.position) : undefined;
  }
}

function chosenLinks({ links }: Review, { links: names }: Chosen): Link[] {
  const all = [...links.values()];
  for (const name of names ?? []) {
    const fitting = all.filter(({ id }) => id.startsWith(name));
    if (fitting.length === 1) continue;
    const quoted = JSON.stringify(name);
    if (fitting.length > 1) throw new Refusal('invalid', `links: ${quoted} fits more than one.`);
    throw new Refusal('not-found', `The review has no link ${quoted} at that moment.`);
  }
  return all.filter(({ id }) => names?.some((name) => id.startsWith(name)) ?? true);
}

export class PreviewRefresh extends Read<OfReviewAsOf & Chosen, RefreshEffect> {}

@QueryHandler(PreviewRefresh)
export class PreviewRefreshHandler implements IQueryHandler<PreviewRefresh> {
  constructor(
    private readonly reviews: Reviews,
    private readonly refresher: Refresher,
  ) {}

  async execute(query: PreviewRefresh): Promise<RefreshEffect> {
    const { review, position } = await this.reviews.read(query);
    return this.refresher.preview(review, query.request, { position });
  }
}

export class RefreshLinks extends Write<
  OfReview & Chosen & { readonly reason: string },
  RefreshEffect
> {}

@CommandHandler(RefreshLinks)
export class RefreshLinksHandler implements ICommandHandler<RefreshLinks> {
  constructor(
    private readonly reviews: Reviews,
    private readonly refresher: Refresher,
    private readonly views: ReviewViews,
    private readonly moments: Moments,
  ) {}

  async execute(command: RefreshLinks): Promise<RefreshEffect> {
    const outcome = await this.reviews.record(command, async (review) => {
      const view = await this.moments.view();
      const decision = await this.refresher.prepare(review, command.request, view);
      if (decision.facts.length > 0) return decision;
      throw new Refusal('conflict', 'The links are up to date: their sources give the same rows.');
    });
    // The answer comes from the record, so that a retry gets the same.
    const { position, first, events } = outcome;
    const { review: before } = await this.reviews.at(command.request.review, first.position - 1);
    const { review: after } = await this.reviews.after(outcome);
    return {
      position,
      links: await this.refresher.differences(before, events),
      lacks: await this.views.lacksOf(after),
      ...effectOnFigures(before, events),
    };
  }
}
