import { readdirSync, existsSync } from 'node:fs';
import { groupBy, Inputs } from '#figures';
import {
  builtInCatalogue,
  calculate,
  column,
  defineProgram,
  exhibitsOf,
  gridOf,
  namesOf,
  programNamed,
  table,
  type Vocabulary,
} from '#programs';
import { exampleFolder, tablesOf, type Rows } from '../../../test/support/examples.js';
import { edited } from './edited-case.js';

const ABBREVIATIONS =
  /\b(mc|olt|lpco|premops|prodcops|bi|pd|ded|ec|aop|alae|lta|pmf|ipmf|top|mt)\b/;
const CAPITALIZED_ABBREVIATIONS = /\b(Mc|Olt|Lpco|Premops|Prodcops|Bi|Pd|Ec|Aop|Alae|Lta|Pmf|Mt)\b/;
const MARKS_OF_KEYS = /[_{}~]|\w\/[\w-]+\/\w/;
const BARE_TYPE_OF_POLICY = /type of policy \d+($|[,:])/i;

/** The texts that hold a key, an abbreviation, or one of some hyphenated codes. */
function raw(texts: Iterable<string>, codes: ReadonlySet<string> = new Set()): string[] {
  const patterns = [ABBREVIATIONS, CAPITALIZED_ABBREVIATIONS, MARKS_OF_KEYS, BARE_TYPE_OF_POLICY];
  const hasCode = (text: string) =>
    (text.toLowerCase().match(/[a-z]+(-\w+)+/g) ?? []).some((word) => codes.has(word));
  return [...new Set(texts)]
    .filter((text) => patterns.some((pattern) => pattern.test(text)) || hasCode(text))
    .slice(0, 20);
}

function namesWith(program: string, tables: Record<string, Rows> = {}) {
  const { tables: definitions } = programNamed(program);
  return namesOf(
    programNamed(program),
    new Inputs('MT', definitions, tablesOf(definitions, tables)),
  );
}

const examples = readdirSync(exampleFolder('')).filter((name) =>
  existsSync(`${exampleFolder(name)}/review.json`),
);

describe.each(examples)('the names in %s', (example) => {
  it('hold no key or code, and tell every figure apart', () => {
    const review = edited(example);
    const calculation = calculate(review);
    const { sheet, inputs } = calculation;
    const names = namesOf(review.program, inputs);
    const figures = [...sheet.figures.values(), ...sheet.workings.values()];
    const byName = groupBy(figures, names.ofFigure);
    const sharing = [...byName.values()].filter((group) => group.length > 1);
    expect(sharing.slice(0, 20).map((group) => group.map(({ key }) => key))).toEqual([]);

    const cells = review.tables.flatMap(({ rows, definition }) =>
      rows.map((row) => ({ row, column: definition.columns.at(-1).name })),
    );
    const labels = exhibitsOf(review.program, calculation).flatMap((exhibit) => {
      const { stub, columns, rows } = gridOf(exhibit);
      const texts = rows.flatMap((row) => row.cells).filter((cell) => cell?.unit === 'text');
      return [
        exhibit.title,
        ...stub,
        ...columns.map(({ label }) => label),
        ...rows.flatMap((row) => row.labels),
        ...texts.map((cell: any) => cell.name ?? cell.shown),
      ];
    });
    const codes = new Set(
      review.tables.flatMap(({ rows, definition }) =>
        definition.columns
          .filter(({ type }) => type === 'code')
          .flatMap(({ name }) => rows.map((row) => row.text(name))),
      ),
    );
    expect(raw([...byName.keys(), ...cells.map(names.ofCell), ...labels], codes)).toEqual([]);
  });
});

describe('names', () => {
  const liability = namesWith('general-liability');

  it('would be caught if they were raw', () => {
    const texts = ['Trend: mc', 'a/b/c', 'Type of policy 31', 'Other-durables', 'Motel/hotel'];
    expect(raw(texts, new Set(['other-durables']))).toEqual(texts.slice(0, -1));
  });

  it.each(builtInCatalogue.programs)('cover the tables and assumptions of $name', (program) => {
    const names = namesOf(program);
    const texts = program.tables.flatMap(({ name, columns }) => [
      names.ofTable(name),
      ...columns.map((each) => names.ofColumn(name, each.name)),
    ]);
    const assumptions = program.tables
      .flatMap((each) => each.assumptions ?? [])
      .map(({ name }) => name.replace(/\{\w+\}/g, 'some'));
    const worded = assumptions.map(names.ofAssumption);
    expect(raw([...texts, ...worded])).toEqual([]);
    expect(new Set(worded).size).toBe(assumptions.length);
  });

  it('say what a key means', () => {
    expect(liability.ofFigure({ key: 'trend/mc-bi-severity/selected', label: '' })).toBe(
      'Selected trend: Manufacturers and contractors, bodily injury severity',
    );
    expect(liability.ofPart('top', '31')).toBe('Motel/hotel');
    expect(liability.withCode('top', '31')).toBe('31 Motel/hotel');
    expect(liability.ofPart('territory', '001')).toBe('Territory 001');
    expect(liability.ofAssumption('relativity/olt/top/off-balance')).toBe(
      'Off-balance by type of policy: Owners, landlords and tenants',
    );
  });

  it("leave a user's codes as they are", () => {
    expect(liability.withCode('class', 'bi')).toBe('bi');
    expect(liability.withCode('triangle', 'paid_Loss')).toBe('paid_Loss');
    expect(liability.ofPart('coverage', 'constructor')).toBe('Constructor');
  });

  it("keep an exhibit's keys beside its labels", () => {
    const review = edited('mt-bop-2019');
    const exhibits = exhibitsOf(review.program, calculate(review));
    const loads = gridOf(exhibits.find(({ title }) => title === 'Expense loads'));
    expect(loads.rows[0]).toMatchObject({ labels: ['All other property'], keys: ['aop'] });
  });

  it('say nothing of a confidential row', () => {
    const program = programNamed('rate-impact');
    const book = [
      { policy: 'P-17', coverage: 'premops', territory: '001', class: '10010', exposure: '1' },
    ];
    const [row] = tablesOf(program.tables, { book })[0].rows;
    expect(namesOf(program).ofCell({ row, column: 'exposure' })).toBe('Exposure: Book of policies');
  });

  it("give a workbook's figure its cell", () => {
    const { ofFigure } = namesOf(programNamed('workbook'));
    expect(ofFigure({ key: 'cell/Trend/B4', label: 'Selected' })).toBe('Selected (Trend!B4)');
    expect(ofFigure({ key: 'cell/Trend/B4', label: 'Trend!B4' })).toBe('Trend!B4');
  });
});

describe('descriptions in the data', () => {
  const row = (part: string, coverage: string, code: string, more: Record<string, string>) => ({
    ...{ part, coverage, code, description: '', exposure_base: '', limit: '' },
    ...more,
  });
  const names = namesWith('general-liability', {
    coverages: [{ coverage: 'mc', subline: 'premops', method: 'differential', description: 'M&C' }],
    descriptions: [
      row('class', '', '10010', { description: 'Dealers' }),
      row('class', 'premops', '10010', { description: 'Shops', exposure_base: 'per unit' }),
      row('coverage', '', 'premops', { exposure_base: 'per $1,000', limit: '$100,000 limit' }),
      row('top', '', '31', { description: 'Lodging' }),
      row('top', '', '32', { description: 'Lodging' }),
      row('top', '', '33', { description: '$& {top}' }),
    ],
  });

  it("win over the program's, and a coverage's own over those for all", () => {
    expect(names.ofPart('coverage', 'mc')).toBe('M&C');
    expect(names.withCode('class', '10010', { coverage: 'mc' })).toBe('10010 Shops');
    expect(names.withCode('class', '10010', { subline: 'prodcops' })).toBe('10010 Dealers');
    expect(names.ofParts({ top: '33' })).toBe('$& {top} policies');
  });

  it('keep the code where two are alike', () => {
    expect(names.ofParts({ top: '32' })).toBe('Type of policy 32 (Lodging)');
  });

  it("give a loss cost's exposure base and limit", () => {
    const basis = (coverage: string, code: string) =>
      names.basisOf({ kind: 'loss-cost', of: { coverage, class: code } });
    expect(basis('premops', '10010')).toEqual({
      exposureBase: 'per unit',
      limit: '$100,000 limit',
    });
    expect(basis('premops', '10015').exposureBase).toBe('per $1,000');
    expect(basis('prodcops', '10010')).toEqual({ limit: 'basic limit' });
  });
});

it('gives a businessowners basis only to businessowners loss costs', () => {
  const limit = { name: 'large-loss/liability/limit', value: '300000' };
  const { basisOf } = namesWith('businessowners', { assumptions: [limit] });
  const sales = { kind: 'loss-cost', of: { coverage: 'sales' } } as const;
  expect(basisOf(sales)).toEqual({
    exposureBase: 'per $1,000 of sales',
    limit: '$300,000 basic limit',
  });
  expect(basisOf({ ...sales, of: { coverage: 'property' } }).limit).toBeUndefined();
  expect(basisOf({ ...sales, kind: 'wind-credit' })).toEqual({});
  expect(namesWith('circular').basisOf({ ...sales, program: 'crime' })).toEqual({});
});

describe("a company's program", () => {
  const define = (names: Vocabulary) =>
    defineProgram({
      name: 'own',
      title: 'Own',
      description: '',
      tables: [table('amounts', true, '', [column('line', { type: 'code' }, '')], [])],
      methods: [() => {}],
      headline: ['total'],
      exhibits: [],
      names,
    });

  it('supplies its own names', () => {
    const program = define({
      parts: { coverage: { values: { pip: 'personal injury protection' } } },
      figures: { 'premium/{coverage}/{territory}/selected': 'Selected premium' },
    });
    expect(namesOf(program).ofFigure({ key: 'premium/pip/702/selected', label: 'Pick' })).toBe(
      'Selected premium: Personal injury protection, territory 702',
    );
  });

  it('is refused if they are malformed', () => {
    const describedIn = { table: 'amounts', column: 'title' };
    expect(() => define({ parts: { line: { describedIn } } })).toThrow('"amounts.title" is not');
    expect(() => define({ parts: { age: { phrase: 'months' } } })).toThrow('must have {}');
    expect(() => define({ word: {} } as any)).toThrow('Unrecognized key: "word"');
  });
});
