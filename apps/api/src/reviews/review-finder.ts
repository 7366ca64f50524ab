import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Recent } from '#indication';
import { Follower, Ledger, Notary } from '#ledger';
import { STATE_NAMES } from '#programs';
import { reviewIdOf, type FilingStatus, type ReviewEvent, type ReviewFact } from '#review';
import { isStaff, regulates, type User } from '../platform/caller.js';
import { Moments, type View } from '../platform/moments.js';
import { folded, hasAll, wordsOf } from '../platform/words.js';
import { FilingStages, STATUS_EVENTS } from './filing-stages.js';
import { ReviewList, type OpenedReview, type ReviewFilter } from './review-list.js';

/** A part that is undefined fits all. */
export interface ReviewSearch extends ReviewFilter {
  readonly search?: string | undefined;
  readonly status?: FilingStatus | undefined;
  readonly company?: string | undefined;
}

export interface FoundReview {
  readonly opened: OpenedReview;
  /** What a search is held against. */
  readonly text: string;
  readonly status: FilingStatus;
  /** For a regulator: the position of the latest submission. */
  readonly submitted: number | undefined;
}

export const reviewChoicesShape = z
  .object({
    states: z.array(z.string()),
    programs: z.array(z.string()),
    companies: z.array(z.string()),
  })
  .describe('What the reviews that the caller sees can be filtered by.')
  .meta({ id: 'ReviewChoices' });
export type ReviewChoices = z.infer<typeof reviewChoicesShape>;

const NEVER_FILED = new FilingStages();
const MOST_CHOICES_KEPT = 50;

/** Says which reviews a user sees and which fit a search, from memory. It reads no review. */
@Injectable()
export class ReviewFinder {
  private readonly follower: Follower<ReviewFact>;
  private readonly stages = new Map<string, FilingStages>();
  private readonly texts = new WeakMap<OpenedReview, string>();
  private readonly keptChoices = new Recent<ReviewChoices>(MOST_CHOICES_KEPT);

  constructor(
    ledger: Ledger,
    notary: Notary,
    private readonly moments: Moments,
    private readonly all: ReviewList,
  ) {
    this.follower = new Follower(ledger, notary, STATUS_EVENTS, (event) => this.take(event));
  }

  /** In the order that they were opened. */
  async find(user: User, view: View, search: ReviewSearch = {}): Promise<FoundReview[]> {
    const { company, status } = search;
    const words = wordsOf(search.search ?? '');
    // A regulator sees the past of whatever has been submitted by now.
    await this.follower.reach(this.moments.viewOnArrival().position);
    const opened = await this.all.openedBy(view, search);
    return opened
      .filter((review) => company === undefined || review.company === company)
      .map((review) => this.asSeenBy(user, review, view))
      .filter((review) => review !== undefined)
      .filter((review) => status === undefined || review.status === status)
      .filter(({ text }) => hasAll(text, words));
  }

  /** The values that the user's reviews have, for filters to offer. */
  choices(user: User, view: View): Promise<ReviewChoices> {
    // What a regulator sees of the past also depends on the present.
    if (!isStaff(user)) return this.choicesOf(user, view);
    return this.keptChoices.get(String(view.position), () => this.choicesOf(user, view));
  }

  private async choicesOf(user: User, view: View): Promise<ReviewChoices> {
    const found = await this.find(user, view);
    const valuesOf = (field: 'state' | 'program' | 'company'): string[] =>
      [...new Set(found.flatMap(({ opened }) => opened[field] ?? []))].sort();
    return {
      states: valuesOf('state'),
      programs: valuesOf('program'),
      companies: valuesOf('company'),
    };
  }

  private asSeenBy(user: User, opened: OpenedReview, view: View): FoundReview | undefined {
    const stages = this.stages.get(opened.id) ?? NEVER_FILED;
    const submitted = isStaff(user) ? undefined : stages.submittedAt;
    const maySee = isStaff(user) || (submitted !== undefined && regulates(user, opened.state));
    if (!maySee) return undefined;
    const status = stages.statusAt(view.position, submitted);
    return { opened, text: this.textOf(opened), status, submitted };
  }

  private textOf(review: OpenedReview): string {
    const kept = this.texts.get(review);
    if (kept !== undefined) return kept;
    const { reference, circularNumber, title, program, state, company } = review;
    const parts = [reference, circularNumber, title, program, state, STATE_NAMES[state], company];
    const text = folded(parts.join(' '));
    this.texts.set(review, text);
    return text;
  }

  private take(event: ReviewEvent): void {
    const id = reviewIdOf(event.stream) ?? '';
    const stages = this.stages.get(id) ?? new FilingStages();
    stages.take(event);
    this.stages.set(id, stages);
  }
}
