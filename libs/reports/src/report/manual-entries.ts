import { decimalText, groupBy } from '#figures';
import { BY_JUDGMENT, type Calculation, type Rate } from '#programs';
import type { Subject } from './subject.js';

/** What a rate is, and what it applies to. */
export interface Place extends Pick<Rate, 'kind' | 'of'> {
  readonly program: string;
}

/** A rate of the manual that a review replaces. */
export interface RateInForce extends Place {
  /** A number, or `(a)`. */
  readonly shown: string;
}

/** One place of the manual. Each value is a number or `(a)`, and is absent where there is none. */
export interface Entry extends Place {
  readonly proposed?: string | undefined;
  readonly present?: string | undefined;
}

/** The rate in force before the review, where the review's tables or figures have it. */
export function presentOf(
  { present, presentFigure }: Rate,
  { inputs, sheet }: Calculation,
): number | undefined {
  if (presentFigure) return Number(sheet.get(presentFigure).shown);
  if (!present) return undefined;
  const row = inputs.table(present.table).rows[present.row];
  return row?.optional(present.column)?.value;
}

/** Every rate that the review publishes, and each `(a)`, with the present rate that it states. */
export function entriesOf(subject: Subject): Entry[] {
  const { calculation, program } = subject;
  const priced = calculation.rates.map((rate): Entry => {
    const { shown, format } = calculation.sheet.get(rate.figure);
    const present = presentOf(rate, calculation);
    return {
      kind: rate.kind,
      program: rate.program ?? program.name,
      of: rate.of,
      proposed: shown,
      present: present === undefined ? undefined : decimalText(present, format.places),
    };
  });
  const taken = new Set(priced.map(idOf));
  return [...priced, ...judgedEntries(subject, priced).filter((each) => !taken.has(idOf(each)))];
}

/**
 * The entries with their present values taken from `inForce`, and one more for each rate that they
 * withdraw: one that they leave out of a coverage or side that they have. A coverage of which
 * `inForce` has nothing keeps the present values that the review states.
 */
export function against(
  entries: readonly Entry[],
  inForce: readonly RateInForce[],
  { program, calculation }: Subject,
): Entry[] {
  const presentAt = new Map(inForce.map((rate) => [idOf(rate), rate.shown]));
  const known = new Set(inForce.map(coverageOf));
  const compared = entries.map((entry) =>
    known.has(coverageOf(entry)) ? { ...entry, present: presentAt.get(idOf(entry)) } : entry,
  );
  if (program.scopeOf?.(calculation.inputs) === 'listed') return compared;

  const kept = new Set(entries.map(idOf));
  const replaced = new Set(entries.map(coverageOf));
  const withdrawn = inForce
    .filter((rate) => replaced.has(coverageOf(rate)) && !kept.has(idOf(rate)))
    .map(({ shown, ...place }) => ({ ...place, present: shown }));
  return [...compared, ...withdrawn];
}

/** A class that names no territory is `(a)` in each territory of its coverage. */
function judgedEntries({ program, calculation }: Subject, priced: readonly Entry[]): Entry[] {
  const byCoverage = [...groupBy(priced, coverageOf)];
  const territories = new Map(
    byCoverage.map(([id, own]) => [id, [...new Set(own.flatMap(({ of }) => of.territory ?? []))]]),
  );
  return (program.judgmentRated?.(calculation.inputs) ?? []).flatMap((judged) => {
    const entry: Entry = {
      kind: 'loss-cost',
      program: judged.program ?? program.name,
      of: { coverage: judged.coverage, class: judged.class },
      proposed: BY_JUDGMENT,
    };
    const own = judged.territory ? [judged.territory] : (territories.get(coverageOf(entry)) ?? []);
    if (own.length === 0) return [entry];
    return own.map((territory) => ({ ...entry, of: { ...entry.of, territory } }));
  });
}

function coverageOf({ kind, program, of }: Place): string {
  return JSON.stringify([kind, program, of.coverage ?? of.side ?? of.program]);
}

function idOf(place: Place): string {
  const { territory, class: code, top } = place.of;
  return JSON.stringify([coverageOf(place), territory, code ?? top]);
}
