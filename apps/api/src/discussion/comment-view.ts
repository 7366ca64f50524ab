import { z } from 'zod';
import { subjectOf, type Comment, type Comments } from '#discussion';
import { figureNameShape, stampShape } from '#review';

export const COMMENT_STATUSES = ['open', 'resolved'] as const;

export const commentShape = z
  .object({
    id: z.string(),
    text: z.string(),
    figure: z.string().nullable(),
    figureName: figureNameShape,
    override: z.string().nullable(),
    load: z.int().nullable().describe('The position of the load.'),
    replyTo: z.string().nullable(),
    thread: z.string().describe("The id of its thread's first comment, which may be its own."),
    made: stampShape,
    status: z.enum(COMMENT_STATUSES).describe("Its thread's."),
    resolution: z.object({ ...stampShape.shape, reason: z.string().nullable() }).nullable(),
  })
  .meta({ id: 'Comment' });
export type CommentView = z.infer<typeof commentShape>;

export function commentView({ resolutions }: Comments, comment: Comment): CommentView {
  const { id, text, replyTo, thread, made } = comment;
  const resolution = resolutions.get(thread) ?? null;
  const status = resolution ? 'resolved' : 'open';
  return { id, text, ...subjectOf(comment), replyTo, thread, made, status, resolution };
}
