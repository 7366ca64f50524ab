import { z } from 'zod';
import { decimalText, displaySelection, keysInText, withNamesInText } from '#figures';

export interface NamedFigure {
  readonly name: string;
  readonly unit: string;
  readonly places?: number | undefined;
  readonly numberFormat?: string | undefined;
}

export type Fields = Readonly<Record<string, unknown>>;
type NamedFigures = ReadonlyMap<string, NamedFigure>;

/** These hold users' own columns, or the figures of other reviews. */
const NOT_OF_THE_REVIEW = new Set(['values', 'source', 'via', 'inSource', 'tables']);
/** These list figures by their bare keys. */
const LISTS_OF_KEYS = ['lapsing', 'lapsed', 'needingAnotherLook'];
/** How a step of a comparison tells of an override. */
const OVERRIDE_STEP = /^(?<deed>(?:.* o|O)verride of )(?<key>.+?)(?: to (?<value>-?[\d.]+))?$/;

export const figureNamesShape = z
  .record(z.string(), z.string())
  .optional()
  .describe('What people call the figures that are listed by key. Absent if none is listed.');

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && value.constructor === Object;
}

function overrideIn({ change }: Fields): Partial<Record<string, string>> {
  return (typeof change === 'string' && OVERRIDE_STEP.exec(change)?.groups) || {};
}

function listedKeys(fields: Fields): string[] {
  const listed = LISTS_OF_KEYS.flatMap(
    (list) => (Array.isArray(fields[list]) ? fields[list] : []) as unknown[],
  );
  return listed.filter((key) => typeof key === 'string');
}

/** The keys of the figures that an answer speaks of, at any depth. */
export function keysIn(answer: unknown, keys = new Set<string>()): Set<string> {
  if (Array.isArray(answer)) for (const item of answer) keysIn(item, keys);
  if (!isFields(answer)) return keys;
  const key = answer.figure ?? overrideIn(answer).key;
  if (typeof key === 'string' && key !== '') keys.add(key);
  const inMessage = typeof answer.message === 'string' ? keysInText(answer.message) : [];
  for (const other of [...inMessage, ...listedKeys(answer)]) keys.add(other);
  for (const [field, value] of Object.entries(answer)) {
    if (!NOT_OF_THE_REVIEW.has(field)) keysIn(value, keys);
  }
  return keys;
}

/** A copy of an answer, with names beside its figures, steps, messages and lists of keys. */
export function withFigureNames(answer: unknown, figures: NamedFigures): unknown {
  if (Array.isArray(answer)) return answer.map((item) => withFigureNames(item, figures));
  if (!isFields(answer)) return answer;
  const copy: Record<string, unknown> = {};
  for (const [field, value] of Object.entries(answer)) {
    copy[field] = NOT_OF_THE_REVIEW.has(field) ? value : withFigureNames(value, figures);
    if (field === 'figure') copy.figureName = figures.get(String(value))?.name;
    if (field === 'change') copy.changeName = changeName(answer, figures);
    if (field === 'message') copy.namedMessage = namedMessage(String(value), figures);
  }
  const listed = listedKeys(answer).map((key) => [key, figures.get(key)?.name ?? key]);
  if (listed.length > 0) copy.figureNames = Object.fromEntries(listed);
  return copy;
}

function namedMessage(message: string, figures: NamedFigures): string | undefined {
  const named = withNamesInText(message, (key) => figures.get(key)?.name);
  return named === message ? undefined : named;
}

function changeName(step: Fields, figures: NamedFigures): string | undefined {
  const { deed, key = '', value } = overrideIn(step);
  const figure = figures.get(key);
  if (!figure) return undefined;
  const subject = `${deed}“${figure.name}”`;
  if (value === undefined) return subject;
  const selected = decimalText(Number(value), figure.places ?? 0);
  return `${subject} to ${displaySelection(selected, figure.unit, figure.numberFormat)}`;
}
