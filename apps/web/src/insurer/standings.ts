import type { Schemas } from '#client';
import type { QueryValues } from '../state/address';
import { shown } from '../ui/values';

export type Standing = Schemas['Standing'];

/** Enough for every company and revision in one request. */
export const WHOLE_LIST = 10_000;

export const DECISION_PAGE = '/circulars/decision';

/** The query string that names one company's standing on one revision. */
export function addressOf({ company, state, program, reference, review }: Standing): QueryValues {
  return { company, state, program, revision: reference, source: review ?? undefined };
}

/** How near an undecided revision's advisory date is, if it is near or past. */
export function dueText({ due, daysLeft }: Standing): string | undefined {
  if (due === null || daysLeft === null) return undefined;
  if (daysLeft === 0) return 'due today';
  const count = Math.abs(daysLeft);
  const days = `${count.toLocaleString('en-US')} ${count === 1 ? 'day' : 'days'}`;
  return due === 'soon' ? `due in ${days}` : `${days} overdue`;
}

/** The distinct values, in alphabetical order. */
export function choicesOf(values: readonly string[]): string[] {
  return [...new Set(values)].sort();
}

/** The overall change that a review of an impact has measured. */
export function changeOf({ headline: [main] }: Pick<Schemas['ReviewSummary'], 'headline'>): string {
  return main ? shown(main.shown, main) : 'incomplete';
}
