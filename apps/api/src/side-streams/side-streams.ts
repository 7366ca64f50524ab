import { Injectable } from '@nestjs/common';
import type { User } from '../platform/caller.js';
import { CompanyStreams } from './company-streams.js';
import { DiscussionStreams } from './discussion-streams.js';
import type { Account, SideStream } from './side-stream.js';

/** Answers for every kind of `SideStream` at once. A new kind is added here. */
@Injectable()
export class SideStreams {
  private readonly kinds: readonly SideStream[];

  constructor(companies: CompanyStreams, discussions: DiscussionStreams) {
    this.kinds = [companies, discussions];
  }

  disclosedTo(regulator: User, until: number): Promise<Set<number>> {
    return this.gather((kind) => kind.disclosedTo(regulator, until));
  }

  about(review: string, until: number): Promise<Set<number>> {
    return this.gather((kind) => kind.about(review, until));
  }

  /** In the order of the log. */
  async forPack(user: User, review: string, until: number): Promise<number[]> {
    const positions = await this.gather((kind) => kind.forPack(user, review, until));
    return [...positions].sort((a, b) => a - b);
  }

  async accountsAt(positions: readonly number[]): Promise<Map<number, Account>> {
    const accounts = await Promise.all(this.kinds.map((kind) => kind.accountsAt(positions)));
    return new Map(accounts.flatMap((each) => [...each]));
  }

  private async gather(ask: (kind: SideStream) => Promise<number[]>): Promise<Set<number>> {
    const positions = await Promise.all(this.kinds.map(ask));
    return new Set(positions.flat());
  }
}
