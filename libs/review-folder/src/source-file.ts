import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { SourceFile } from '#tables';
import { CLAIM_LIMITS, tooLarge } from '#tables/light';

/**
 * Reads a file whole, up to the size of a file of claims. One that is missing or too large is
 * refused by its path.
 */
export function readSourceFile(path: string, mostBytes = CLAIM_LIMITS.bytes): SourceFile {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  if (size > mostBytes) throw tooLarge(path, mostBytes, 'bytes');
  try {
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new Error(`${path}: ${missing ? 'there is no such file' : (error as Error).message}`, {
      cause: error,
    });
  }
}
