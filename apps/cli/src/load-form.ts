import { basename, extname } from 'node:path';
import type { LeftOut } from '#figures';
import { declarationsIn } from '#review/light';
import { readSourceFile } from '#review-folder/light';
import type { NamedFile, ReadOptions } from '#tables';

/** What the record says of a load's data. */
export interface Provenance {
  readonly source: string;
  readonly reason: string;
  readonly rationale?: string | undefined;
  readonly informationDate?: string | undefined;
  readonly limitations?: string | undefined;
}

/** The form of a load. Lists and maps go as JSON. */
export function loadForm(
  files: readonly NamedFile[],
  options: Partial<Provenance> & ReadOptions,
  filesLeftOut: readonly LeftOut[] = [],
): FormData {
  const { source, reason, rationale, informationDate, limitations, reading } = options;
  const leftOut = filesLeftOut.length > 0 ? filesLeftOut : undefined;
  const fields = {
    source,
    reason,
    rationale,
    informationDate,
    limitations,
    ...declarationsIn(options),
    reading,
    leftOut,
  };
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined)
      form.set(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  for (const { table, file } of files) form.append(table, new Blob([file.bytes]), file.name);
  return form;
}

/** Reads `TABLE=FILE`, or a file that is named after its table. */
export function readNamedFile(argument: string): NamedFile {
  const named = /^(?<table>[a-z-]+)=(?<path>.+)$/.exec(argument)?.groups;
  const path = named?.path ?? argument;
  const table = named?.table ?? basename(path, extname(path));
  return { table, file: readSourceFile(path) };
}
