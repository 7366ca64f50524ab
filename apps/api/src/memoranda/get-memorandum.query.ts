import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { coverDetails, currentPassages, passageShape, signOffShape } from '#review';
import { Read } from '../platform/messages.js';
import { Reviews, type OfReviewAsOf, type ReviewAt } from '../reviews/index.js';

export const memorandumShape = z
  .object({
    position: z.int(),
    cover: coverDetails,
    sections: z.array(passageShape).describe('Those that have text, in the order of the report.'),
    history: z.array(passageShape).describe('Every text of every section, oldest first.'),
    signOff: signOffShape.nullable().describe('The latest, which may have lapsed.'),
  })
  .meta({ id: 'Memorandum' });
export type MemorandumView = z.infer<typeof memorandumShape>;

export function memorandumView({ position, review }: ReviewAt): MemorandumView {
  const { details, memorandum } = review;
  return {
    position,
    cover: coverDetails.parse(details),
    sections: currentPassages(memorandum),
    history: [...memorandum.passages],
    signOff: memorandum.signOff,
  };
}

export class GetMemorandum extends Read<OfReviewAsOf, MemorandumView> {}

@QueryHandler(GetMemorandum)
export class GetMemorandumHandler implements IQueryHandler<GetMemorandum> {
  constructor(private readonly reviews: Reviews) {}

  async execute(query: GetMemorandum): Promise<MemorandumView> {
    return memorandumView(await this.reviews.read(query));
  }
}
