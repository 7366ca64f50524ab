import { InvalidArgumentError, Option } from 'commander';
import { WrongCall } from './output.js';
import type { WriteGuards } from '#client';

export type Format = 'text' | 'json' | 'csv';

export type ReadOptions = {
  readonly asOf?: string;
  readonly format: Format;
};

export interface WriteOptions extends WriteGuards {
  readonly format: Format;
}

/** The flags of a command that saves a file. Without `output`, it goes to standard output. */
export interface SaveOptions {
  readonly asOf?: string;
  readonly output?: string;
}

export const formatOption = (...others: Format[]): Option =>
  new Option('--format <format>', 'how to print the result')
    .choices(['text', ...others])
    .default('text');

export const asOfOption = (): Option =>
  new Option(
    '--as-of <moment>',
    'a position, an RFC 3339 time, a date meaning its end in UTC, or a version (v1)',
  );

export const keyOption = (): Option =>
  new Option('--idempotency-key <key>', 'a repeat with this key records once');

/** The key of one of a command's several writes, if the command was given a key. */
export function keyOfPart(key: string | undefined, part: string): string | undefined {
  return key && `${key}/${part}`;
}

export const ifMatchOption = (): Option =>
  new Option(
    '--if-match <position>',
    'refuse if the review has changed since this position, which "show" prints',
  ).argParser(wholeNumber);

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export function commaList(text: string): string[] {
  return text.split(/[,\s]+/).filter(Boolean);
}

/** For a command that takes a review or a folder, when it was given a folder. */
export function refuseAsOfOnDisk(path: string, { asOf }: Pick<SaveOptions, 'asOf'>): void {
  if (!asOf) return;
  throw new WrongCall(`${path} is on disk, and has no past. For the recorded review, give its id.`);
}
