import { Injectable } from '@nestjs/common';
import type { Footing } from '#extracts';
import { causesAfter, changeMadeBy, type SourceChange } from '#indication';
import {
  describeReviewFact,
  stampOf,
  type LinkRecord,
  type Review,
  type ReviewEvent,
  type ReviewEventOf,
} from '#review';
import { LinkOrigins, Reviews } from '../reviews/index.js';

/** The events that change which of a review's rates are in force. */
const PUBLISHING: readonly ReviewEvent['type'][] = [
  'FilingImplemented',
  'CircularReceived',
  'BaselineSet',
  'ImplementationCorrected',
  'ImplementationRescinded',
];

/** A review, with its events from the start. */
export interface Past {
  readonly review: Review;
  readonly history: readonly ReviewEvent[];
}

/** Says who changed a link's source between two of the link's positions, and why. */
@Injectable()
export class SourceChanges {
  constructor(
    private readonly reviews: Reviews,
    private readonly origins: LinkOrigins,
  ) {}

  /** In order of position, through further links too. Empty unless the event is a refresh. */
  async behind(event: ReviewEvent, { review, history }: Past): Promise<SourceChange[]> {
    if (event.type !== 'LinkRefreshed') return [];
    const before = linkBefore(event, history);
    if (!before) return [];
    const footingsBefore = await this.footingsOf(review, before);
    const footings = await this.footingsOf(review, event.payload);

    const changes: SourceChange[] = [];
    for (const footing of footings) {
      const earlier = footingsBefore.findLast((each) => each.review === footing.review);
      if (earlier) changes.push(...(await this.changesTo(footing, earlier.position)));
    }
    for (const { review: id, table } of [...footingsBefore, ...footings]) {
      if (table) continue;
      const past = await this.pastOf(id, event.payload.position);
      changes.push(...publishingAfter(past, before.position));
    }
    const distinct = new Map(changes.map((change) => [change.position, change]));
    return [...distinct.values()].sort((a, b) => a.position - b.position);
  }

  private async footingsOf(review: Review, link: LinkRecord): Promise<readonly Footing[]> {
    return (await this.origins.of(review, link))?.standsOn ?? [];
  }

  private async changesTo(
    { review, position, table }: Footing,
    from: number,
  ): Promise<SourceChange[]> {
    const past = await this.pastOf(review, position);
    const causes = table
      ? changesToTable(past.history, table).filter(({ event }) => event.position > from)
      : causesAfter(past.history, from);
    const changes: SourceChange[] = [];
    for (const { event, cause } of causes) {
      changes.push(changeIn(past.review, event, cause), ...(await this.behind(event, past)));
    }
    return changes;
  }

  private async pastOf(id: string, position: number): Promise<Past> {
    const at = await this.reviews.at(id, position);
    return { review: at.review, history: await this.reviews.history(at) };
  }
}

type Words = Pick<SourceChange, 'change' | 'reason'>;

function linkBefore(
  refresh: ReviewEventOf<'LinkRefreshed'>,
  history: readonly ReviewEvent[],
): LinkRecord | undefined {
  const ofLinks = history.filter(
    (event) => event.type === 'TableLinked' || event.type === 'LinkRefreshed',
  );
  return ofLinks.findLast(
    ({ position, payload }) => payload.id === refresh.payload.id && position < refresh.position,
  )?.payload;
}

/** A load that brings the same rows again changes nothing. */
function changesToTable(
  history: readonly ReviewEvent[],
  name: string,
): { event: ReviewEvent; cause: Words }[] {
  const events: ReviewEvent[] = [];
  let loaded: string | undefined;
  for (const event of history) {
    if (event.type === 'TablesLoaded') {
      const digest = event.payload.tables.find((table) => table.name === name)?.digest ?? loaded;
      if (digest !== loaded) events.push(event);
      loaded = digest;
    } else if ('table' in event.payload && event.payload.table === name) {
      events.push(event);
    }
  }
  return events.flatMap((event) => {
    const cause = changeMadeBy(event);
    return cause ? { event, cause } : [];
  });
}

function publishingAfter({ review, history }: Past, from: number): SourceChange[] {
  const events = history.filter(
    ({ type, position }) => PUBLISHING.includes(type) && position > from,
  );
  return events.map((event) => {
    const reason = ('reason' in event.payload && event.payload.reason) || '';
    return changeIn(review, event, { change: describeReviewFact(event), reason });
  });
}

function changeIn(
  { id, details }: Review,
  event: ReviewEvent,
  { change, reason }: Words,
): SourceChange {
  return { ...stampOf(event), review: id, reference: details.reference, change, reason };
}
