import {
  decimalText,
  fillPattern,
  groupBy,
  KeyPattern,
  type Inputs,
  type KeyParts,
  type Row,
} from '#figures';
import { namesOf, type Names } from '../names/names.js';
import type { Rate } from '../rate.js';
import type { Exhibit, FigureSource, InputSource, Series } from './exhibit.js';
import { indexBy, valuesOf } from './key-parts.js';
import type { ExhibitWindow } from './window.js';

const RATE_PLACES = 3;
const MOST_PLACES = 6;

/** A figure, or a cell of an input table. */
export type Entry =
  | { readonly figure: string }
  | {
      readonly table: string;
      readonly index: number;
      readonly column: string;
      readonly shown: string;
      /** For a code: what people call it. */
      readonly name?: string;
    };

export interface Heading {
  /** From 1. The repeats of one series share a number. A sheet's columns have 0. */
  readonly number: number;
  readonly label: string;
  /** The values of the parts that repeat the series, as keys have them. */
  readonly keys?: readonly string[];
  readonly unit: Series['unit'];
  readonly marks?: Series['marks'];
}

type FilledSeries = Heading & { readonly entries: readonly (Entry | null)[] };

/** A series as machine formats have it: its label holds codes, and its number counts every series. */
export interface CodedSeries extends FilledSeries {
  /** Its label in words. */
  readonly name: string;
  /** Its number on a page or in a report. Null if they leave it out. */
  readonly printedNumber: number | null;
}

/**
 * An exhibit for one review. A `table` shows the series as columns; the other layouts show them as
 * lines.
 */
export interface LaidOutExhibit {
  /** The exhibit's id, then the values of its `per` parts, joined by slashes. */
  readonly id: string;
  readonly section: string;
  readonly title: string;
  readonly layout: Exhibit['layout'];
  readonly main: boolean;
  readonly bars?: true;
  readonly note: string | null;
  readonly by: readonly string[];
  /** The values of `by`, in order. */
  readonly places: readonly (readonly string[])[];
  /** What people call `by` and `places`. A workbook's sheet needs none. */
  readonly named?: Pick<LaidOutExhibit, 'by' | 'places'>;
  /** Each with an entry, or null, for every place. */
  readonly series: readonly FilledSeries[];
  /** The title and series for machine formats, which no change of names moves. A sheet needs none. */
  readonly coded?: { readonly title: string; readonly series: readonly CodedSeries[] };
  /** Only for one that is laid out a part at a time, such as a workbook's sheet. */
  readonly window?: ExhibitWindow;
}

/** The parts that one repeat of an exhibit is for, and the places of its entries. */
interface Frame extends Pick<LaidOutExhibit, 'by' | 'places'> {
  readonly per: KeyParts;
  readonly names: Names;
}

interface Found {
  readonly series: Series;
  readonly parts: KeyParts;
  readonly entry: Entry;
}

/**
 * Lays a program's exhibits out over a review's figures. An exhibit without figures is left out.
 */
export function layOut(
  exhibits: readonly Exhibit[],
  keys: Iterable<string>,
  inputs: Inputs,
  rates: readonly Rate[] = [],
  names: Names = namesOf({ tables: [], exhibits }),
): LaidOutExhibit[] {
  const keysByShape = groupBy(keys, shapeOf);
  const find = (series: Series, source: FigureSource | InputSource): Found[] => {
    if ('table' in source) return findInputs(series, source, inputs);
    if (source.present) return findPresentRates(series, source, rates, inputs);
    return findFigures(series, source, keysByShape);
  };

  return exhibits.flatMap((exhibit) => {
    const found = exhibit.series
      .flatMap((series) => series.sources.flatMap((source) => find(series, source)))
      .filter(({ parts }) => isWanted(exhibit, parts));
    const { per = [] } = exhibit;
    const instances = valuesOf(found.filter(leads), per);
    const within = indexBy(found, per);
    return instances.flatMap((values) => layOutOne(exhibit, values, within(values), names));
  });
}

function layOutOne(
  exhibit: Exhibit,
  perValues: readonly string[],
  found: readonly Found[],
  names: Names,
): LaidOutExhibit[] {
  const { id, section, title, layout, per = [], by = [], main = false, note = null } = exhibit;
  const perParts = partsOf(per, perValues);
  const placing = found.filter(
    (each) => leads(each) || (layout === 'triangle' && 'table' in each.entry),
  );
  const places = valuesOf(placing, by, exhibit);
  const bySeries = groupBy(found, (each) => each.series);
  const frame = { per: perParts, by, places, names };
  const coded = codedSeriesOf(exhibit, bySeries, frame);
  const series = coded.flatMap(({ name, printedNumber, ...rest }) =>
    printedNumber === null ? [] : { ...rest, number: printedNumber, label: name },
  );
  if (series.length === 0) return [];
  const heading = { id: [id, ...perValues].join('/'), title: names.fill(title, perParts) };
  const drawn = exhibit.bars ? { bars: exhibit.bars } : {};
  const wordings = {
    named: namedIn(frame),
    coded: { title: fillPattern(title, perParts), series: coded },
  };
  return [{ ...heading, ...drawn, ...wordings, section, layout, main, note, by, places, series }];
}

/** The series that have entries, numbered. */
function codedSeriesOf(
  exhibit: Exhibit,
  bySeries: ReadonlyMap<Series, readonly Found[]>,
  frame: Frame,
): CodedSeries[] {
  const filled = exhibit.series
    .map((series) => ({ series, repeats: repeatsOf(series, bySeries.get(series) ?? [], frame) }))
    .filter(({ repeats }) => repeats.length > 0);
  const printed = filled.filter(({ series }) => !series.repeatsName);
  return filled.flatMap((each, index) => {
    const printedNumber = each.series.repeatsName ? null : printed.indexOf(each) + 1;
    return each.repeats.map((repeat) => ({ ...repeat, number: index + 1, printedNumber }));
  });
}

function namedIn({ per, by, places, names }: Frame): LaidOutExhibit['named'] {
  const nameOfPlace = (place: readonly string[]): string[] => {
    const parts = { ...per, ...partsOf(by, place) };
    return by.map((part) => names.withCode(part, parts[part] ?? '', parts));
  };
  return { by: by.map((part) => names.ofPartKind(part, per)), places: places.map(nameOfPlace) };
}

/** The series once for each value of the parts that neither repeat the exhibit nor place a row. */
function repeatsOf(
  { label, unit, marks, part }: Series,
  found: readonly Found[],
  { per, by, places, names }: Frame,
): Omit<CodedSeries, 'number' | 'printedNumber'>[] {
  const held = new Set(found.flatMap(({ parts }) => Object.keys(parts)));
  const free = [...held].filter((name) => !(name in per) && !by.includes(name));
  const within = indexBy(found, free);
  const withName = (entry: Entry | null): Entry | null =>
    part && entry && 'shown' in entry
      ? { ...entry, name: names.withCode(part, entry.shown, per) }
      : entry;
  return valuesOf(found, free).flatMap((values) => {
    const at = indexBy(within(values), by);
    const atPlaces = places.map((place) => at(place)[0]?.entry ?? null);
    const entries = aligned(atPlaces, unit).map(withName);
    if (!entries.some(Boolean)) return [];
    const parts = { ...per, ...partsOf(free, values) };
    const name = names.fill(label, parts);
    return { label: fillPattern(label, parts), name, keys: values, unit, marks, entries };
  });
}

/**
 * Gives a series' inputs the same decimals, so that they line up. Rates have three, like the
 * figures beside them.
 */
function aligned(entries: (Entry | null)[], unit: Series['unit']): (Entry | null)[] {
  const isNumber = (entry: Entry | null): entry is Entry & { shown: string } =>
    entry !== null && 'shown' in entry && /^-?[\d.]+$/.test(entry.shown);
  if (unit === 'text' || unit === 'mixed') return entries;
  let places = unit === 'rate' ? RATE_PLACES : 0;
  for (const { shown } of entries.filter(isNumber)) {
    const decimals = shown.split('.')[1] ?? '';
    places = Math.max(places, decimals.length);
  }
  places = Math.min(places, MOST_PLACES);

  return entries.map((entry) =>
    isNumber(entry) ? { ...entry, shown: decimalText(Number(entry.shown), places) } : entry,
  );
}

/** A key's first part and its number of parts. A pattern can only fit keys of its own shape. */
const shapeOf = (key: string): string =>
  `${key.slice(0, key.indexOf('/'))} ${key.split('/').length}`;

/** Whether an entry gives the exhibit a place, and does not just stand beside others. */
const leads = ({ series, entry }: Found): boolean =>
  series.placesRows ?? (!series.beside && 'figure' in entry);

function partsOf(names: readonly string[], values: readonly string[]): KeyParts {
  return Object.fromEntries(names.map((name, index) => [name, values[index] ?? '']));
}

function findFigures(
  series: Series,
  { figure, at }: FigureSource,
  keysByShape: Map<string, string[]>,
): Found[] {
  const pattern = new KeyPattern(figure);
  return (keysByShape.get(shapeOf(figure)) ?? []).flatMap((key) => {
    const parts = pattern.match(key);
    return parts ? { series, parts: at ? { ...parts, ...at } : parts, entry: { figure: key } } : [];
  });
}

function findPresentRates(
  series: Series,
  source: FigureSource,
  rates: readonly Rate[],
  inputs: Inputs,
): Found[] {
  const pattern = new KeyPattern(source.figure);
  return rates.flatMap(({ figure, present }) => {
    const parts = pattern.match(figure);
    if (!parts || !present) return [];
    const { table, row: index, column } = present;
    return {
      series,
      parts,
      entry: { table, index, column, shown: inputs.table(table).rows[index]?.text(column) ?? '' },
    };
  });
}

function findInputs(
  series: Series,
  { table, column, match }: InputSource,
  inputs: Inputs,
): Found[] {
  const patterns = Object.entries(match).map(([name, text]) => ({
    name,
    pattern: new KeyPattern(text),
  }));
  const partsIn = (row: Row): KeyParts | undefined => {
    const parts = {};
    for (const { name, pattern } of patterns) {
      const text = row.text(name);
      const found = pattern.match(pattern.text === '{year}' ? text.slice(0, 'YYYY'.length) : text);
      if (!found) return undefined;
      Object.assign(parts, found);
    }
    return parts;
  };
  return inputs.table(table).rows.flatMap((row) => {
    const parts = row.raw(column) === null ? undefined : partsIn(row);
    return parts
      ? { series, parts, entry: { table, index: row.index, column, shown: row.text(column) } }
      : [];
  });
}

function isWanted({ only = {}, except = {} }: Exhibit, parts: KeyParts): boolean {
  for (const name in only)
    if (name in parts && !only[name]?.includes(parts[name] ?? '')) return false;
  for (const name in except) if (except[name]?.includes(parts[name] ?? '')) return false;
  return true;
}
