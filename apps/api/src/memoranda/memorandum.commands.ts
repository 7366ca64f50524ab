import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  changeCover,
  coverChanges,
  longText,
  sectionName,
  shortText,
  signOff,
  signOffOf,
  signOffShape,
  text,
  writeSection,
} from '#review';
import { receipt, Write } from '../platform/messages.js';
import { Reviews, type OfReview } from '../reviews/index.js';
import { memorandumView, type MemorandumView } from './get-memorandum.query.js';

const MOST_CHARACTERS_IN_A_SECTION = 20_000;
const optionalText = longText.nullable().default(null);

export const sectionBody = z.strictObject({
  section: sectionName,
  text: text(MOST_CHARACTERS_IN_A_SECTION)
    .nullable()
    .describe('Plain text, with an empty line between paragraphs. Null takes the text away.'),
  reason: optionalText,
});
export type SectionBody = z.infer<typeof sectionBody>;

export class WriteSection extends Write<OfReview & SectionBody, MemorandumView> {}

@CommandHandler(WriteSection)
export class WriteSectionHandler implements ICommandHandler<WriteSection> {
  constructor(private readonly reviews: Reviews) {}

  async execute(command: WriteSection): Promise<MemorandumView> {
    const outcome = await this.reviews.record(command, (review) =>
      writeSection(review, command.request),
    );
    return memorandumView(await this.reviews.after(outcome));
  }
}

export const coverBody = z.strictObject({ ...coverChanges.shape, reason: optionalText });
export type CoverBody = z.infer<typeof coverBody>;

export class ChangeCover extends Write<OfReview & CoverBody, MemorandumView> {}

@CommandHandler(ChangeCover)
export class ChangeCoverHandler implements ICommandHandler<ChangeCover> {
  constructor(private readonly reviews: Reviews) {}

  async execute(command: ChangeCover): Promise<MemorandumView> {
    const { request } = command;
    const outcome = await this.reviews.record(command, (review) =>
      changeCover(review, request, request.reason),
    );
    return memorandumView(await this.reviews.after(outcome));
  }
}

export const signOffBody = z.strictObject({
  credentials: shortText.describe('Such as FCAS, MAAA.'),
  statement: optionalText.describe("The signer's opinion, in their own words."),
  acknowledgment: longText
    .optional()
    .describe("Of the signer's qualifications, in place of the standard words."),
});
export type SignOffBody = z.infer<typeof signOffBody>;

export const signOffReceipt = receipt.extend(signOffShape.shape);
export type SignOffReceipt = z.infer<typeof signOffReceipt>;

export class SignOff extends Write<OfReview & SignOffBody, SignOffReceipt> {}

@CommandHandler(SignOff)
export class SignOffHandler implements ICommandHandler<SignOff> {
  constructor(private readonly reviews: Reviews) {}

  async execute(command: SignOff): Promise<SignOffReceipt> {
    const { position, first: event } = await this.reviews.record(command, (review) =>
      signOff(review, command.request),
    );
    if (event.type !== 'SignedOff') throw new RangeError(`A sign-off recorded ${event.type}`);
    return { position, ...signOffOf(event) };
  }
}
