import type { Download, Program } from '#programs';
import { Refusal } from '#review';

/** A program's download. Refuses a name that it lacks, and says which it has. */
export function requireDownload({ downloads = [] }: Program, name: string): Download {
  const download = downloads.find((each) => each.name === name);
  if (download) return download;
  const names = downloads.map((each) => each.name).join(', ') || 'none';
  throw new Refusal(
    'not-found',
    `The review has no download ${JSON.stringify(name)}. It has ${names}.`,
  );
}
