import type { Attachment } from './attachments.js';

/** What any step of a filing may carry besides its own fields. */
export interface StepRecord {
  /** The day on which it happened outside the ledger, such as a letter's date. */
  readonly businessDate?: string | undefined;
  readonly attachments?: readonly Attachment[] | undefined;
}

/** An item of an objection, or the answer to the item with that number. */
export interface NumberedText {
  readonly number: number;
  readonly text: string;
}
