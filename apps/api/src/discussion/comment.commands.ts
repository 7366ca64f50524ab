import { randomUUID } from 'node:crypto';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  isLoad,
  makeComment,
  requireComment,
  resolveComment,
  type CommentSubject,
  type DiscussionFact,
} from '#discussion';
import { allOverrides, figureKey, longText, Refusal, shortText, type Review } from '#review';
import { receipt, Write } from '../platform/messages.js';
import type { Outcome } from '../platform/recorder.js';
import { Records, Reviews, type OfReview, type ReviewAt } from '../reviews/index.js';
import { commentShape, commentView } from './comment-view.js';
import { Discussions } from './discussions.js';

export const commentBody = z.strictObject({
  text: longText,
  figure: figureKey.nullable().default(null),
  override: shortText.nullable().default(null).describe('The id of an override.'),
  load: z.int().min(1).nullable().default(null).describe('The position of a load.'),
  replyTo: shortText.nullable().default(null).describe('The id of the comment that it answers.'),
});
export type CommentBody = z.infer<typeof commentBody>;

export const resolutionBody = z.strictObject({ reason: longText.nullable().default(null) });
export type ResolutionBody = z.infer<typeof resolutionBody>;

export const commentReceipt = receipt.extend(commentShape.shape);
export type CommentReceipt = z.infer<typeof commentReceipt>;

export class MakeComment extends Write<OfReview & CommentBody, CommentReceipt> {}

@CommandHandler(MakeComment)
export class MakeCommentHandler implements ICommandHandler<MakeComment> {
  constructor(
    private readonly discussions: Discussions,
    private readonly reviews: Reviews,
    private readonly records: Records,
  ) {}

  async execute(command: MakeComment): Promise<CommentReceipt> {
    const { request } = command;
    const outcome = await this.discussions.record(command, async (at) => {
      const figure = request.figure && (await this.records.keyOf(at.review, request.figure));
      const named = { ...request, figure };
      // A thread can be answered after its figure has gone.
      const subject = request.replyTo === null ? await this.subjectIn(at, named) : named;
      return makeComment(at.discussion.comments, { ...request, ...subject, id: randomUUID() });
    });
    return receiptOf(this.discussions, request.review, outcome);
  }

  /** Refuses what the review does not have. */
  private async subjectIn(at: ReviewAt, named: CommentSubject): Promise<CommentSubject> {
    const { figure, override, load } = named;
    if (load !== null) await this.requireLoad(at, load);
    if (override !== null) return { ...named, figure: figureOfOverride(at.review, named) };
    if (figure !== null && !(await this.records.figures(at.review)).has(figure)) {
      throw new Refusal('invalid', `figure: the review has no figure ${JSON.stringify(figure)}.`);
    }
    return named;
  }

  private async requireLoad(at: ReviewAt, position: number): Promise<void> {
    const history = await this.reviews.history(at);
    if (history.some((event) => event.position === position && isLoad(event))) return;
    throw new Refusal('invalid', `load: the review has no load at position ${position}.`);
  }
}

function figureOfOverride({ overrides }: Review, { override, figure }: CommentSubject): string {
  const own = allOverrides(overrides).find(({ proposal }) => proposal.id === override);
  if (!own) {
    throw new Refusal(
      'invalid',
      `override: the review has no override ${JSON.stringify(override)}.`,
    );
  }
  if (figure === null || figure === own.proposal.figure) return own.proposal.figure;
  throw new Refusal('invalid', `figure: that override is of ${own.proposal.figure}.`);
}

export class ResolveComment extends Write<
  OfReview & ResolutionBody & { readonly id: string },
  CommentReceipt
> {}

@CommandHandler(ResolveComment)
export class ResolveCommentHandler implements ICommandHandler<ResolveComment> {
  constructor(private readonly discussions: Discussions) {}

  async execute(command: ResolveComment): Promise<CommentReceipt> {
    const outcome = await this.discussions.record(command, ({ discussion }) =>
      resolveComment(discussion.comments, command.request),
    );
    return receiptOf(this.discussions, command.request.review, outcome);
  }
}

/** The comment that a command's event is about, as the command left it. */
async function receiptOf(
  discussions: Discussions,
  review: string,
  { position, first }: Outcome<DiscussionFact>,
): Promise<CommentReceipt> {
  const { comments } = (await discussions.at(review, position)).discussion;
  return { position, ...commentView(comments, requireComment(comments, first.payload.id)) };
}
