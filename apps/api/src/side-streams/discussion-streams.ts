import { Injectable } from '@nestjs/common';
import {
  describeDiscussionFact,
  discussedReviewOf,
  discussionStream,
  isDiscussionEvent,
} from '#discussion';
import { Ledger, Notary } from '#ledger';
import type { Account, SideStream } from './side-stream.js';

/** Reviews' comments and scenarios. They are never filed, so no regulator or pack has any. */
@Injectable()
export class DiscussionStreams implements SideStream {
  constructor(
    private readonly ledger: Ledger,
    private readonly notary: Notary,
  ) {}

  disclosedTo(): Promise<number[]> {
    return Promise.resolve([]);
  }

  forPack(): Promise<number[]> {
    return Promise.resolve([]);
  }

  async about(review: string, until: number): Promise<number[]> {
    const events = await this.ledger.events.readStream(discussionStream(review), 0, until);
    return events.map(({ position }) => position);
  }

  async accountsAt(positions: readonly number[]): Promise<Map<number, Account>> {
    const { streams } = this.notary.known.index;
    const own = positions.filter((position) => discussedReviewOf(streams.at(position)));
    const accounts = new Map<number, Account>();
    if (own.length === 0) return accounts;

    const stored = await this.ledger.events.readAt(own);
    for (const event of stored.map((each) => this.ledger.decode(each)).filter(isDiscussionEvent)) {
      const review = { id: discussedReviewOf(event.stream) ?? '' };
      accounts.set(event.position, { ...describeDiscussionFact(event), review });
    }
    return accounts;
  }
}
