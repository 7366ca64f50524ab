import { decimalText, displaySelection } from '#figures';
import type { NamedFigure } from './naming.js';

type Fields = Readonly<Record<string, unknown>>;
type NamedFigures = ReadonlyMap<string, NamedFigure>;

/** These hold users' own columns, or the figures of other reviews. */
const NOT_OF_THE_REVIEW = new Set(['values', 'source', 'via', 'inSource', 'tables']);
/** How a step of a comparison tells of an override. */
const OVERRIDE_STEP = /^(?<deed>(?:.* o|O)verride of )(?<key>.+?)(?: to (?<value>-?[\d.]+))?$/;

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && value.constructor === Object;
}

function overrideIn({ change }: Fields): Partial<Record<string, string>> {
  return (typeof change === 'string' && OVERRIDE_STEP.exec(change)?.groups) || {};
}

/** The keys of the figures that an answer speaks of, at any depth. */
export function keysIn(answer: unknown, keys = new Set<string>()): Set<string> {
  if (Array.isArray(answer)) for (const item of answer) keysIn(item, keys);
  if (!isFields(answer)) return keys;
  const key = answer.figure ?? overrideIn(answer).key;
  if (typeof key === 'string' && key !== '') keys.add(key);
  for (const [field, value] of Object.entries(answer)) {
    if (!NOT_OF_THE_REVIEW.has(field)) keysIn(value, keys);
  }
  return keys;
}

/** A copy of an answer, with `figureName` beside each `figure`, and `changeName` in each step. */
export function withFigureNames(answer: unknown, figures: NamedFigures): unknown {
  if (Array.isArray(answer)) return answer.map((item) => withFigureNames(item, figures));
  if (!isFields(answer)) return answer;
  const copy: Record<string, unknown> = {};
  for (const [field, value] of Object.entries(answer)) {
    copy[field] = NOT_OF_THE_REVIEW.has(field) ? value : withFigureNames(value, figures);
    if (field === 'figure') copy.figureName = figures.get(String(value))?.name;
    if (field === 'change') copy.changeName = changeName(answer, figures);
  }
  return copy;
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
