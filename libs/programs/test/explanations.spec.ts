import { existsSync, readdirSync } from 'node:fs';
import { ASSUMPTIONS, type Cell, type Figure } from '#figures';
import { programNamed } from '#programs';
import {
  compute,
  exampleFolder,
  loadExample,
  readRows,
  type Example,
} from '../../../test/support/examples.js';
import { traceReaderOf } from '../../indication/src/trace-reader.js';
import { traceFigure, treeOf, type TracedFigure } from '../../indication/src/trace.js';

const EXAMPLES = readdirSync(exampleFolder('')).filter((name) =>
  existsSync(`${exampleFolder(name)}/review.json`),
);

const RATE_IMPACT = 'a rate impact';

/** It has no folder, since its rates are linked. Here the example book is rated up and down. */
function rateImpact(): Example {
  const book = readRows(exampleFolder('synthetic-book.csv'));
  const places = new Map(
    book.map(({ coverage, territory, class: code }) => [
      `${coverage} ${territory} ${code}`,
      { coverage, territory, class: code },
    ]),
  );
  const ratesOf = (rateAt: (index: number) => string) =>
    [...places.values()].map((place, index) => ({ ...place, rate: rateAt(index) }));
  return {
    review: {
      program: 'rate-impact',
      state: 'MT',
      reference: 'I',
      title: 'I',
      effectiveDate: null,
    },
    tables: {
      book,
      'present-rates': ratesOf(() => '0.21'),
      'proposed-rates': ratesOf((index) => (index % 2 ? '0.17' : '0.27')),
      assumptions: [
        { name: 'cap/increase', value: '0.05' },
        { name: 'cap/decrease', value: '-0.05' },
      ],
    },
    overrides: {},
  };
}

/** Montana gives its experience as adjusted, so nothing is developed by this triangle. */
const UNUSED = { 'mt-bop-2019': ['assumptions[reported/lessors-occupants/triangle]'] };

const FAULTS = {
  'a raw key': /\[|~|\w_\w|[a-z\d]\/[a-z\d-]+\/[a-z\d]|\b(lpco|mc|olt|premops|prodcops|aop)\b/i,
  'a condition': /\bif .* then\b/,
  'a constant condition': /\bif -?[\d.]+ [=<≤] -?[\d.]+ then\b/,
  'binary noise': /(?<!\d)(?!0\.0{8})\d+\.\d*(0{8}|9{8})\d*[1-9]|\.\d{14}|\de[+-]\d/,
  'a gap': /undefined|NaN|\{\w+\}|\(\)/,
};
type Fault = keyof typeof FAULTS;

function faultsIn(texts: string[], wanted = Object.keys(FAULTS) as Fault[]): string[] {
  return texts.flatMap((text) =>
    wanted.filter((fault) => FAULTS[fault].test(text)).map((fault) => `${fault}: ${text}`),
  );
}

function faultsOf({
  figureName,
  worked,
  inputs,
  formula,
  formulaWithValues,
  carried,
}: TracedFigure) {
  const tables = worked.tables.flatMap(({ title: heading, columns, rows, result }) => [
    ...[heading, result, ...columns],
    ...rows.flatMap(({ label, values }) => [label, ...values]),
  ]);
  const forPeople = [figureName, worked.words, worked.numbers, ...worked.notes, ...tables];
  return [
    ...faultsIn([
      ...forPeople,
      ...inputs.map((input) => (input.kind === 'cell' ? input.cellName : input.figureName)),
    ]),
    ...faultsIn([formula, formulaWithValues, carried], ['a constant condition', 'binary noise']),
  ];
}

/** Figures of a kind differ only in what they are for. */
function oneOfEachKind(figures: Iterable<Figure>): Figure[] {
  const kindOf = ({ key, label }: Figure) => `${key.split('/')[0]} ${label.replace(/\d/g, '')}`;
  return [...new Map([...figures].map((figure) => [kindOf(figure), figure])).values()];
}

it('knows each fault when it sees it', () => {
  const bad = [
    '[trend/selected] × 2',
    'trend/mc-bi-severity/selected',
    'Lpco',
    'if 1 = 0 then 4.63 else 5',
    '2237164.999999999',
    '0.30000000000000004',
  ];
  expect(bad.filter((text) => faultsIn([text]).length === 0)).toEqual([]);
  expect(EXAMPLES.length).toBeGreaterThanOrEqual(6);
});

describe.each([...EXAMPLES, RATE_IMPACT])('the explanations of %s', (name) => {
  const example = name === RATE_IMPACT ? rateImpact() : loadExample(name);
  const program = programNamed(example.review.program);
  let calculation: ReturnType<typeof compute>;
  let figures: Figure[];
  beforeAll(() => {
    calculation = compute(example);
    figures = [...calculation.sheet.figures.values(), ...calculation.sheet.workings.values()];
  });

  it('hold no raw key, constant condition or binary noise', () => {
    const reader = traceReaderOf(program, calculation);
    const kinds = oneOfEachKind(figures);
    const faults = kinds.flatMap((figure) =>
      faultsOf(treeOf(figure, { figure: figure.key, depth: 1, offset: 0, limit: 20 }, reader)),
    );
    expect(kinds.length).toBeGreaterThan(3);
    expect([...new Set(faults)]).toEqual([]);
  });

  it('lead to every text assumption', () => {
    const reader = traceReaderOf(program, calculation);
    const rows = example.tables[ASSUMPTIONS] ? calculation.inputs.table(ASSUMPTIONS).rows : [];
    const ofText = rows.filter((row) => {
      const value = row.raw('value');
      return typeof value === 'string' && !/^\d{4}-\d\d-\d\d$/.test(value);
    });
    const strays = ofText.filter((row) => {
      const isOfRow = (cell: Cell) => cell.row === row;
      const settled = figures.find((figure) => reader.settledBy(figure).some(isOfRow));
      if (!settled) return true;
      const request = { figure: settled.key, depth: 1, offset: 0, limit: 1000 };
      const { root, tables } = traceFigure(settled, request, [], reader);
      const isInput = root.inputs.some((input) => input.kind === 'cell' && input.name === row.name);
      const used = tables.find(({ table }) => table === ASSUMPTIONS);
      return !isInput || !used.rows.includes(row.index);
    });
    expect(strays.map((row) => row.name)).toEqual(UNUSED[name] ?? []);
  });
});
