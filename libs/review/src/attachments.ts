import { z } from 'zod';
import { sha256, type Content } from '#proofs';
import { requireAttachable, type IncomingFile } from './attachable.js';
import type { Stamp } from './shapes.js';

const UNKNOWN_TYPE = 'application/octet-stream';
const OFFICE = 'application/vnd.openxmlformats-officedocument';
const TYPES_BY_ENDING = new Map([
  ['csv', 'text/csv'],
  ['docx', `${OFFICE}.wordprocessingml.document`],
  ['eml', 'message/rfc822'],
  ['jpeg', 'image/jpeg'],
  ['jpg', 'image/jpeg'],
  ['pdf', 'application/pdf'],
  ['png', 'image/png'],
  ['txt', 'text/plain'],
  ['xlsx', `${OFFICE}.spreadsheetml.sheet`],
  ['zip', 'application/zip'],
]);

/** Folder marks, and characters that can make a name read as another. */
const UNSAFE_IN_NAME = /[/\\\p{Cc}\p{Surrogate}\p{Bidi_Control}]/gu;

export const attachmentShape = z.object({
  name: z.string(),
  mediaType: z.string().describe("By the name's ending. The ledger never opens an attachment."),
  size: z.int().describe('In bytes.'),
  digest: z.string().describe('SHA-256.'),
});

/** A file that is kept as it came and never read, as an event names it. */
export type Attachment = z.infer<typeof attachmentShape>;

/** An attachment of a review, with who attached it and why. */
export interface AttachedFile extends Attachment {
  readonly source: string;
  readonly reason: string;
  readonly attached: Stamp;
}

/**
 * Gives what an event is to say of these files, and the content to store before it. Refuses what
 * `requireAttachable` does.
 */
export function storeAttachments(files: readonly IncomingFile[]): {
  attachments: Attachment[];
  contents: Content[];
} {
  const attachments: Attachment[] = [];
  const contents = new Map<string, Content>();
  for (const file of files) {
    requireAttachable(file);
    const { bytes } = file;
    const name = file.name.replace(UNSAFE_IN_NAME, '_');
    const digest = sha256(bytes);
    attachments.push({ name, mediaType: mediaTypeOf(name), size: bytes.length, digest });
    contents.set(digest, { digest, bytes });
  }
  return { attachments, contents: [...contents.values()] };
}

function mediaTypeOf(name: string): string {
  const ending = /\.(\w+)$/.exec(name)?.[1] ?? '';
  return TYPES_BY_ENDING.get(ending.toLowerCase()) ?? UNKNOWN_TYPE;
}
