import { Injectable } from '@nestjs/common';
import { discussionStream } from '#discussion';
import { Follower, Ledger, Notary } from '#ledger';
import { reviewIdOf, type ReviewEvent, type ReviewEventOf, type ReviewFact } from '#review';
import type { View } from '../platform/moments.js';

const WORK = ['ReviewOpened', 'TablesLoaded', 'TableLinked', 'OverrideProposed'] as const;
const DATING = [
  'CorrectionProposed',
  'ImplementationCorrected',
  'ImplementationRescinded',
] as const;

/** Who has worked on which review, and which corrections are asked for, without folding any review. */
@Injectable()
export class Involvement {
  /** By user and then by review: the position of their first work on it. */
  private readonly firstWork = new Map<string, Map<string, number>>();
  private readonly datings: ReviewEvent[] = [];
  private readonly rejecting = new Set<string>();
  private readonly follower: Follower<ReviewFact>;

  constructor(
    ledger: Ledger,
    private readonly notary: Notary,
  ) {
    const types = [...WORK, ...DATING, 'OverrideRejected'] as const;
    this.follower = new Follower(ledger, notary, types, (event) => this.take(event));
  }

  /** The ids of the reviews that a user had opened, loaded, linked or proposed in by then. */
  async reviewsOf(user: string, { position }: View): Promise<Set<string>> {
    await this.follower.reach(position);
    const begun = [...(this.firstWork.get(user) ?? [])].filter(([, first]) => first <= position);
    return new Set(begun.map(([review]) => review));
  }

  /** By review. A proposal stands until the next one, a correction or a rescission. */
  async corrections({ position }: View): Promise<Map<string, ReviewEventOf<'CorrectionProposed'>>> {
    await this.follower.reach(position);
    const standing = new Map<string, ReviewEventOf<'CorrectionProposed'>>();
    for (const event of this.datings.filter((each) => each.position <= position)) {
      if (event.type === 'CorrectionProposed') standing.set(idOf(event), event);
      else standing.delete(idOf(event));
    }
    return standing;
  }

  /** The ids of all reviews that had a rejection by then, and perhaps of others. */
  async withRejections({ position }: View): Promise<ReadonlySet<string>> {
    await this.follower.reach(position);
    return this.rejecting;
  }

  /** Whether anything has ever been recorded beside a review. */
  isDiscussed(review: string): boolean {
    return this.notary.known.positionsOf(discussionStream(review)).length > 0;
  }

  private take(event: ReviewEvent): void {
    if (event.type === 'OverrideRejected') {
      this.rejecting.add(idOf(event));
      return;
    }
    if (DATING.some((type) => type === event.type)) {
      this.datings.push(event);
      return;
    }
    const reviews = this.firstWork.get(event.actor.id) ?? new Map<string, number>();
    if (!reviews.has(idOf(event))) reviews.set(idOf(event), event.position);
    this.firstWork.set(event.actor.id, reviews);
  }
}

function idOf({ stream }: ReviewEvent): string {
  return reviewIdOf(stream) ?? '';
}
