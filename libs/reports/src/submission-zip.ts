import { hash } from 'node:crypto';
import { zipSync, type Zippable } from 'fflate';
import type { IncomingFile } from '#review';

/** A zip's times are local, so this gives the same bytes in every zone. */
const FILE_TIME = new Date(2000, 0, 1, 12);
const LONGEST_NAME = 120;
/** What some file system does not allow in a name, or `sha256sum` would escape. */
const UNSAFE_IN_NAME = /[<>:"/\\|?*\p{Cc}]|[. ]$/gu;

/** What a submission's zip holds. */
export interface SubmissionFiles {
  /** The lines of its README: what it is, and what was left out. */
  readonly about: readonly string[];
  /** Their names are ours. */
  readonly documents: readonly IncomingFile[];
  /** Their names are people's, and may repeat. */
  readonly attachments: readonly IncomingFile[];
}

/**
 * The files as one zip, with `SHA256SUMS` as `sha256sum -c` reads it. Attachments are numbered in
 * their order, so that no name hides another.
 */
export function submissionZip({ about, documents, attachments }: SubmissionFiles): Uint8Array {
  const numbered = attachments.map(({ name, bytes }, index) => {
    const safeName = [...name.replace(UNSAFE_IN_NAME, '_')].slice(-LONGEST_NAME).join('');
    return { name: `attachments/${index + 1}-${safeName}`, bytes };
  });
  const files = [textFile('README.txt', about), ...documents, ...numbered];
  const sums = files.map(({ name, bytes }) => `${hash('sha256', bytes)}  ${name}`);

  const entries: Zippable = {};
  for (const { name, bytes } of [...files, textFile('SHA256SUMS', sums)]) entries[name] = bytes;
  // PDFs, workbooks and packs are compressed already.
  return zipSync(entries, { level: 0, mtime: FILE_TIME });
}

function textFile(name: string, lines: readonly string[]): IncomingFile {
  return { name, bytes: Buffer.from(`${lines.join('\n')}\n`) };
}
