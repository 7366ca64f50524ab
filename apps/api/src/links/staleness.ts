import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Recent } from '#indication';
import {
  isOpen,
  Refusal,
  staleLinkFinding,
  type LedgerFinding,
  type Link,
  type Review,
  type SourceChange,
} from '#review';
import type { View } from '../platform/moments.js';
import { Reviews, type ReviewAt } from '../reviews/index.js';
import { LinkTaker } from './link-taker.js';
import { SourceChanges } from './source-changes.js';

const MOST_REMEMBERED = 20_000;

export const stalenessShape = z.object({
  stale: z
    .boolean()
    .nullable()
    .describe('Whether the source now gives other rows. Null for a regulator.'),
  staleSince: z.int().optional().describe('The position since which it has given those.'),
  sourceStale: z
    .boolean()
    .optional()
    .describe('Whether the source is itself behind a source of its own.'),
  problem: z.string().optional().describe('Why the source gives nothing now.'),
});
export type LinkStaleness = z.infer<typeof stalenessShape>;

/** What a source gives: the digest of an extract, or why there is none. */
interface Yield {
  readonly digest?: string;
  /** The ids of the reviews that the extract stands on. */
  readonly reviews?: readonly string[];
  readonly refusal?: string;
}

/** Whether links still hold what their sources give, at any moment. */
@Injectable()
export class Staleness {
  // Each key names the source's last change, so no entry is ever out of date.
  private readonly yields = new Recent<Yield>(MOST_REMEMBERED);
  private readonly found = new Recent<SourceChange | null>(MOST_REMEMBERED);

  constructor(
    private readonly reviews: Reviews,
    private readonly taker: LinkTaker,
    private readonly changes: SourceChanges,
  ) {}

  /** How a link stands. It tells of drafts, and so is for staff only. */
  async of({ review, position }: ReviewAt, link: Link): Promise<LinkStaleness> {
    const change = await this.changeOf(review, link, { position });
    return {
      stale: change !== null,
      staleSince: change?.position,
      sourceStale: await this.isSourceBehind(link, { position }, new Set()),
      problem: change?.refusal,
    };
  }

  /** One for each stale link. A frozen review keeps those that it was frozen with, and gets none. */
  async findings(at: ReviewAt): Promise<LedgerFinding[]> {
    const { review } = at;
    if (!isOpen(review.filing)) return [];
    const findings: LedgerFinding[] = [];
    for (const link of review.links.values()) {
      const change = await this.changeOf(review, link, viewOfSources(at));
      if (change) findings.push(staleLinkFinding(link, change));
    }
    return findings;
  }

  /** Null unless the link is stale. While the source has not moved, no rows are read. */
  async changeOf(review: Review, link: Link, view: View): Promise<SourceChange | null> {
    const last = await this.changes.last(link.source, view);
    if (last <= link.position) return null;
    const key = [review.id, link.id, link.changed.position, review.module?.digest, last].join(' ');
    return this.found.get(key, async () => {
      const now = await this.yieldAt(review, link, view);
      if (now.digest === link.extractDigest) return null;
      return { position: await this.firstGiven(review, link, now, last), refusal: now.refusal };
    });
  }

  /** The reviews that a link takes from: for rates, those that it took and those that it would. */
  async reviewsBehind(review: Review, link: Link, view: View): Promise<string[]> {
    if (link.source.kind !== 'rates') return [link.source.review];
    const { reviews: taken = [] } = await this.yieldAt(review, link, link);
    const { reviews: offered = [] } = await this.yieldAt(review, link, view);
    return [...new Set([...taken, ...offered])];
  }

  /** Goes back past changes to other rows, which must not end an acknowledgment. */
  private async firstGiven(review: Review, link: Link, now: Yield, last: number): Promise<number> {
    let since = last;
    for (;;) {
      const view = await this.changes.viewBefore(since);
      if (view.position <= link.position) return since;
      const earlier = await this.changes.last(link.source, view);
      if (earlier <= link.position) return since;
      if ((await this.yieldAt(review, link, view)).digest !== now.digest) return since;
      since = earlier;
    }
  }

  /** Links that ask the same of one source share the work. */
  private async yieldAt(review: Review, link: Link, view: View): Promise<Yield> {
    const { source, where, table } = link;
    const last = await this.changes.last(source, view);
    const taker = [review.details.program, review.module?.digest ?? null, table];
    return this.yields.get(JSON.stringify([source, where ?? null, taker, last]), async () => {
      try {
        const { content, standsOn } = await this.taker.extract(review, link, view.position);
        return { digest: content.digest, reviews: standsOn.map((footing) => footing.review) };
      } catch (error) {
        if (error instanceof Refusal) return { refusal: error.message };
        throw error;
      }
    });
  }

  /** The rates in force are those of frozen reviews, and are never behind. */
  private async isSourceBehind({ source }: Link, view: View, seen: Set<Link>): Promise<boolean> {
    if (source.kind === 'rates') return false;
    const { review } = await this.reviews.at(source.review, view.position);
    for (const link of review.links.values()) {
      const isFeeding = source.kind === 'published' || link.table === source.table;
      if (!isFeeding || seen.has(link)) continue;
      seen.add(link);
      if (await this.changeOf(review, link, view)) return true;
      if (await this.isSourceBehind(link, view, seen)) return true;
    }
    return false;
  }
}

/** What a source does after a submission may be a draft's work, which no regulator sees. */
function viewOfSources({ position, submitted = position }: ReviewAt): View {
  return { position: Math.min(position, submitted) };
}
