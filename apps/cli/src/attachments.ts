import { Option } from 'commander';
import { ATTACHMENT_PART, MOST_ATTACHMENT_BYTES, requireAttachable } from '#review/light';
import { readSourceFile } from '#review-folder/light';
import type { NamedFile } from '#tables';

export interface AttachFlags {
  readonly attach?: readonly string[] | undefined;
}

export function attachOption(): Option {
  return new Option(
    '--attach <file>',
    'keep a file as it is, such as the circular; repeatable',
  ).argParser((path: string, earlier: readonly string[] = []) => [...earlier, path]);
}

/** The files at these paths, as parts of a load. Refuses one that the ledger would. */
export function readAttachments(paths: readonly string[] = []): NamedFile[] {
  return paths.map((path) => {
    const file = readSourceFile(path, MOST_ATTACHMENT_BYTES);
    requireAttachable(file);
    return { table: ATTACHMENT_PART, file };
  });
}
