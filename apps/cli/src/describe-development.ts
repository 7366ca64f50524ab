import {
  decimalText,
  displayValue,
  roundTo,
  type Figure,
  type FilledSheet,
  type Row,
} from '#figures';
import { ageOf, type Triangle } from '#programs';
import { oneLine, print, printTable } from './output.js';

const FACTOR_PLACES = 3;
const SMALL_AMOUNT = 1000;

/** By the word in their keys, in the order in which an exhibit has them. */
const AVERAGES = {
  volume: 'Volume-weighted',
  simple: 'Simple',
  medial: 'Simple, excl. high and low',
  'volume-medial': 'Volume-weighted, excl. high and low',
  geometric: 'Geometric',
};
const WINDOWS = ['all', '5', '4', '3', '2'];
const USUAL_AVERAGES = [
  'volume/all',
  'volume/5',
  'volume/3',
  'simple/all',
  'simple/5',
  'simple/3',
  'medial/5',
];
const TAIL_CURVES = { exponential: 'exponential', 'inverse-power': 'inverse power' };

interface Developed {
  readonly triangle: Triangle;
  /** Takes the end of a key, after the triangle's name. */
  readonly find: (key: string) => Figure | undefined;
}

export interface DevelopmentLayout {
  /** Every average, and not only the usual ones. */
  readonly allAverages: boolean;
  /** Adds the key of each row of factors. */
  readonly keys: boolean;
}

/** A row of factors: one for each age but the last, and then one for the tail. */
interface FactorRow {
  readonly label: string;
  /** The start of its keys, which end in an age. */
  readonly key?: string;
  readonly tailKey?: string;
}

/** Prints one triangle as a development exhibit: amounts, link ratios, selections and ultimates. */
export function printDevelopment(
  sheet: FilledSheet,
  triangle: Triangle,
  layout: DevelopmentLayout,
): void {
  const developed = {
    triangle,
    find: (key: string) => sheet.figures.get(`development/${triangle.name}/${key}`),
  };
  print(oneLine(`Development: ${triangle.name}`));
  print('\nCumulative amounts, by age in months');
  printAmounts(triangle);
  print('\nLink ratios');
  printFactors(developed, layout);
  print('\nUltimates');
  printUltimates(triangle, sheet);
  print();
}

const toPlaces = (value: number, places: number): string =>
  displayValue(decimalText(roundTo(value, places), places), 'number');
const amountIn = (row: Row): number => row.cell('value').value;

/** Shows whole amounts, unless they are so small that their decimals matter. */
function amountFormat({ origins }: Triangle): (value: number) => string {
  const amounts = origins.map(({ latest }) => amountIn(latest));
  const needsDecimals =
    amounts.every((amount) => Math.abs(amount) < SMALL_AMOUNT) && !amounts.every(Number.isInteger);
  return (value) => toPlaces(value, needsDecimals ? FACTOR_PLACES : 0);
}

function printAmounts(triangle: Triangle): void {
  const format = amountFormat(triangle);
  const valued = triangle.origins.map(({ name, rows, latest }) => ({
    name,
    amounts: new Map([...rows, latest].map((row) => [ageOf(row), format(amountIn(row))])),
  }));
  // A part-year valuation has an age of its own.
  const everyAge = new Set(valued.flatMap(({ amounts }) => [...amounts.keys()]));
  const ages = [...everyAge].sort((a, b) => a - b);
  const rows = valued.map(({ name, amounts }) => [name, ...ages.map((age) => amounts.get(age))]);
  printTable(['Origin', ...ages.map(String)], rows);
}

function printFactors({ triangle, find }: Developed, layout: DevelopmentLayout): void {
  const { name, ages, origins } = triangle;
  const earlierAges = ages.slice(0, -1);
  const intervals = ages.map((age, index) => `${age}-${ages[index + 1] ?? 'Ult'}`);

  function factorAt(key: string | undefined): string {
    const figure = key === undefined ? undefined : find(key);
    return figure ? toPlaces(figure.value, FACTOR_PLACES) : '';
  }

  function linesOf({ label, key, tailKey }: FactorRow): string[][] {
    const factors = earlierAges.map((age) => factorAt(key && `${key}/${age}`));
    factors.push(factorAt(tailKey));
    if (factors.every((factor) => factor === '')) return [];
    const fullKey = `development/${name}/${key ? `${key}/{age}` : tailKey}`;
    return [[label, ...factors, ...(layout.keys ? [fullKey] : [])]];
  }

  const groups: FactorRow[][] = [
    origins.map((origin) => ({ label: origin.name, key: `link/${origin.name}` })),
    averageRows(layout),
    Object.entries(TAIL_CURVES).map(([curve, words]) => ({
      label: `Fitted tail, ${words}`,
      tailKey: `tail-fit/${curve}`,
    })),
    [
      { label: 'Selected', key: 'selected', tailKey: 'tail' },
      { label: 'To ultimate', key: 'to-ultimate', tailKey: `to-ultimate/${ages.at(-1)}` },
    ],
  ];
  const blocks = groups.map((rows) => rows.flatMap(linesOf)).filter((lines) => lines.length > 0);
  const spaced = blocks.flatMap((lines, index) => (index === 0 ? lines : [[], ...lines]));
  printTable(['Origin', ...intervals, ...(layout.keys ? ['Key'] : [])], spaced);
  print('Selected is the volume-weighted average of all origins, or 1 without one. The tail is 1.');
}

function averageRows({ allAverages }: DevelopmentLayout): FactorRow[] {
  return Object.entries(AVERAGES).flatMap(([kind, words]) =>
    WINDOWS.filter((n) => allAverages || USUAL_AVERAGES.includes(`${kind}/${n}`)).map((n) => ({
      label: `${words}, ${n === 'all' ? n : `latest ${n}`}`,
      key: `average/${kind}/${n}`,
    })),
  );
}

function printUltimates(triangle: Triangle, sheet: FilledSheet): void {
  const prefix = `development/${triangle.name}`;
  const format = amountFormat(triangle);
  const total = { amount: 0, ultimate: 0 };
  const rows = triangle.origins.map(({ name, latest }) => {
    const amount = amountIn(latest);
    const ultimate = sheet.get(`${prefix}/ultimate/${name}`).value;
    const factor = sheet.get(`${prefix}/to-ultimate/${ageOf(latest)}`).shown;
    total.amount += amount;
    total.ultimate += ultimate;
    return [
      name,
      ageOf(latest),
      format(amount),
      factor,
      format(ultimate),
      format(ultimate - amount),
    ];
  });
  const { amount, ultimate } = total;
  printTable(
    ['Origin', 'Age', '(1) Latest', '(2) To ultimate', '(3) Ultimate', '(4) To come'],
    [...rows, ['Total', '', format(amount), '', format(ultimate), format(ultimate - amount)]],
  );
  print('(3) = (1) × (2), with factors unrounded. (4) = (3) − (1).');
}
