import {
  cleared,
  constant,
  Figure,
  max,
  mean,
  min,
  plain,
  round,
  sqrt,
  sum,
  weightedMean,
  when,
  type Expression,
  type FilledSheet,
} from '#figures';
import { namesOf, programNamed, type LaidOutExhibit } from '#programs';
import { formulaNotes } from '../src/report/formula-notes.js';
import { ExhibitIndex } from '../src/report/notes/exhibit-index.js';

const figures = new Map<string, Figure>();
const sheet = { get: (key: string) => figures.get(key) } as FilledSheet;
const names = namesOf(programNamed('businessowners'));

function figure(label: string, formula: Expression): Figure {
  const made = new Figure(`key/${figures.size}`, label, plain(3), formula, undefined);
  figures.set(made.key, made);
  return made;
}

const column = (label: string, formulas: Expression[]) =>
  formulas.map((each) => figure(label, each));
const ROWS = ['2019', '2020', '2021', '2022', '2023', '2024'];
const losses = column(
  'Losses',
  ROWS.map((_, row) => constant(row + 1)),
);
const premium = column(
  'Premium',
  ROWS.map(() => constant(10)),
);

function exhibitOf(...columns: Figure[][]): LaidOutExhibit {
  const series = columns.map((each, index) => ({
    number: index + 1,
    label: each[0].label,
    unit: 'number' as const,
    entries: ROWS.map((_, row) => (each[row] ? { figure: each[row].key } : null)),
  }));
  const places = ROWS.map((row) => [row]);
  return {
    id: 'x',
    section: 'X',
    title: 'X',
    layout: 'table',
    main: true,
    note: null,
    by: ['year'],
    places,
    series,
  };
}

/** The notes of a third column, beside losses and premium. */
function notesOf(formulas: Expression[], ...others: LaidOutExhibit[]): string[] {
  const exhibit = exhibitOf(losses, premium, column('Result', formulas));
  const notes = formulaNotes(exhibit, sheet, new ExhibitIndex([exhibit, ...others], names));
  return notes.slice(notes.findIndex((text) => text.startsWith('(3)')));
}

const byRow = (formula: (loss: Figure, row: number) => Expression) => losses.map(formula);

describe('a note under an exhibit', () => {
  it.each<[string, Expression[]]>([
    ['(3) = (1) / (2)', byRow((loss, row) => cleared(loss.over(premium[row])))],
    ['(3) = (1) − [(2) − 2]', byRow((loss, row) => loss.minus(premium[row].minus(2)))],
    ['(3) = (1) / [sum of (1, all rows)]', byRow((loss) => loss.over(sum(losses)))],
    ['(3) = (1, next row) / (1)', losses.slice(1).map((loss, row) => loss.over(losses[row]))],
    ['(3) = average of (1, 2022 to 2024)', [mean(losses.slice(3))]],
    ['(3) = average of (1, all rows), weighted by (2, all rows)', [weightedMean(losses, premium)]],
    ['(3) = √[(1) / 1082], at most 1', byRow((loss) => min([1, sqrt(loss.over(1082))]))],
    ['(3) = (1), at least 2 and at most 5', byRow((loss) => min([max([loss, 2]), 5]))],
    ['(3) = (1), rounded to 2 decimals', byRow((loss) => round(loss, 2))],
    ['(3) = 3 if (1) < 3, otherwise (1)', byRow((loss) => when(loss.below(3), 3, loss))],
    ['(3) = (1)', byRow((loss) => when(constant(1).equals(0), 4.63, loss))],
  ])('reads "%s"', (text, formulas) => {
    expect(notesOf(formulas)).toEqual([text]);
  });

  it('says where the first row differs, and why', () => {
    const formulas = byRow((loss, row) => when(loss.equals(1), 0, premium[row].over(loss)));
    expect(notesOf(formulas)).toEqual(['(3) = (2) / (1); but for 2019 = 0, since (1) = 1']);
  });

  it('gives rows as a range only if none between them differs', () => {
    const doubled = (rows: number[]) =>
      byRow((loss, row) => (rows.includes(row) ? loss.times(2) : loss));
    expect(notesOf(doubled([0, 1, 2]))).toEqual([
      '(3) for 2019 to 2021 = (1) × 2; for 2022 to 2024 = (1)',
    ]);
    expect(notesOf(doubled([0, 2, 4]))).toEqual([
      '(3) for 2019, 2021 and 2023 = (1) × 2; for 2020, 2022 and 2024 = (1)',
    ]);
  });

  it('names a figure of another exhibit with its place, and works out one that none shows', () => {
    const trend = figure('Annual trend', constant(1.05));
    const formulas = byRow((loss) => figure('Trended losses', loss.times(trend)).plus(trend));
    expect(notesOf(formulas, exhibitOf([trend]))).toEqual([
      '(3) = Trended losses + Annual trend (Exhibit 2, item 1)',
      'where Trended losses = (1) × Annual trend (Exhibit 2, item 1)',
    ]);
  });
});
