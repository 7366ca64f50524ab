import { Refusal } from './refusal.js';

/** The name of a form's parts that hold attachments. */
export const ATTACHMENT_PART = 'attachment';

const MEBIBYTE = 2 ** 20;

export const MOST_ATTACHMENT_BYTES = 50 * MEBIBYTE;

/** A file that someone wants kept. */
export interface IncomingFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Refuses, by its name, a file that is empty or too large to attach. */
export function requireAttachable({ name, bytes }: IncomingFile): void {
  if (bytes.length === 0) throw new Refusal('invalid', `${name}: the attachment is empty.`);
  if (bytes.length <= MOST_ATTACHMENT_BYTES) return;
  const most = MOST_ATTACHMENT_BYTES / MEBIBYTE;
  throw new Refusal('too-large', `${name}: an attachment may have at most ${most} MiB.`);
}
