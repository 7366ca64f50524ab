import type { ReadOptions } from '#tables';
import { lines, loaderOf, workbookOf } from './loading.js';

const load = loaderOf('circular');
const GL = 'Montana General Liability Loss Costs';
const TITLES = [GL, 'Territory 001'];

/** Each rate as `coverage territory class rate`, with its cell. */
function read(page: string | Uint8Array, options: ReadOptions = {}, table = 'loss-costs') {
  const loaded = load({ [table]: page }, options);
  const rows = loaded.rows ?? [];
  const rates = rows.map((row) => row.slice(table === 'pmfs' ? 0 : 1).join(' '));
  return { ...loaded, rates, cells: loaded.tables[0]?.sourceCells };
}

describe('the shapes of a page', () => {
  it('reads blocks side by side, with (a), dashes, bare decimals and leading zeros', () => {
    const { rates, rows, cells, kinds, reading } = read(
      lines(
        ...TITLES,
        'Class Code,Prem/Ops,Products,,Class Code,Prem/Ops,Products',
        '01010,.123,(a),,91111,5.55,–',
        '01011,-,1.20',
        '(a) Refer to company for Territory 002.',
      ),
      { pageTerritory: 'prodcops=999' },
    );
    expect(rates).toEqual([
      'premops 001 01010 0.123',
      'premops 001 91111 5.55',
      'prodcops 999 01010 (a)',
      'prodcops 999 01011 1.2',
    ]);
    expect(rows?.[0]?.[0]).toBe('general-liability');
    expect(cells?.map(({ address }) => address)).toEqual(['B4', 'F4', 'C4', 'C5']);
    expect(kinds).toEqual([]);
    expect(reading?.leftOut?.map(({ reason }) => reason)).toContain('no such rate');
  });

  it.each([
    ['as the report prints them', ['Class,premops 001,premops 002,prodcops 999']],
    ['coverage over territory', [',Premises/Operations (334),,Products', 'Class,001,002,999']],
    [
      'territory over coverage',
      ['Class,Terr. 001,Terr. 002,Terr. 999', 'Code,Prem/Ops,Prem/Ops,Prod/COps'],
    ],
    ['with subline numbers', ['Class,Subline 334,,Subline 336', ',001,002,999']],
  ])('reads headings %s', (_, header) => {
    const { rates, kinds } = read(lines(GL, ...header, '10010,1.5,2.5,3.5'));
    expect(rates).toEqual([
      'premops 001 10010 1.5',
      'premops 002 10010 2.5',
      'prodcops 999 10010 3.5',
    ]);
    expect(kinds).toEqual([]);
  });

  it('reads a column for each territory, beside descriptions', () => {
    const { rates } = read(
      lines(
        GL,
        'Subline: Prem/Ops',
        ',,Territory',
        'Class,Description,001,002',
        '10010,Shops,1.5,2.5',
      ),
    );
    expect(rates).toEqual(['premops 001 10010 1.5', 'premops 002 10010 2.5']);
  });

  it('follows titles down a file, with or without a repeated header', () => {
    const header = 'Class;Prem/Ops';
    const { rates, kinds } = read(
      lines(...TITLES, header, '10;1,5', 'Page 1', GL, header, '11;2,5', 'Territory;002', '10;3,5'),
    );
    expect(rates).toEqual(['premops 001 10 1.5', 'premops 001 11 2.5', 'premops 002 10 3.5']);
    expect(kinds).toEqual([]);
  });

  it('gives each block its own title', () => {
    const { rates } = read(
      lines(
        GL,
        'Territory 001,,,Territory 002',
        'Class,Prem/Ops,,Class,Prem/Ops',
        '10,1.5,,10,2.5',
      ),
    );
    expect(rates).toEqual(['premops 001 10 1.5', 'premops 002 10 2.5']);
  });

  it('reads a column of territories', () => {
    const { rates } = read(lines(GL, 'Territory,Class,Prem/Ops', '001,10,1.5', '002,10,2.5'));
    expect(rates).toEqual(['premops 001 10 1.5', 'premops 002 10 2.5']);
  });

  it('reads a sheet for each territory, and a statewide rate once', () => {
    const page = (rate: number) =>
      lines(GL, 'Class,Prem/Ops,Products Terr 999', `10010,${rate},0.5`);
    const { rates, cells, leftOut, kinds } = read(
      workbookOf({ Cover: 'Read me', 'Territory 001': page(1.5), 'Terr 002': page(2.5) }),
    );
    expect(rates).toEqual([
      'premops 001 10010 1.5',
      'premops 002 10010 2.5',
      'prodcops 999 10010 0.5',
    ]);
    expect(cells?.[1]).toEqual({ sheet: 'Terr 002', address: 'B3' });
    expect(leftOut).toMatchObject([{ place: 'loss-costs.xlsx, sheet Cover', holdsData: false }]);
    expect(kinds).toEqual([]);
  });

  it('spreads a merged heading no further than it is merged', () => {
    const page = lines(
      GL,
      'Class,Territory 001,,',
      ',Prem/Ops,Products,Subline 350',
      '10,1.5,2.5,3.5',
    );
    const book = workbookOf({ Rates: page }, { merges: ['B2:C2', 'A2:A3'] });
    expect(() => read(book)).toThrow('row 3, column D: the page does not say its territory');
  });

  it('reads a grid of PMFs', () => {
    const page = lines(
      'PMFs',
      'Type of Policy,Property,Liability',
      '31 Motel/Hotel,.98,.90',
      'Office (33),.92,--',
    );
    expect(read(page, {}, 'pmfs').rates).toEqual([
      '31 liability 0.9',
      '31 property 0.98',
      '33 property 0.92',
    ]);
  });

  it('leaves a plain table to the usual reader', () => {
    const plain = lines('program,coverage,territory,class,loss_cost', 'auto,bi,01,7,1.5');
    expect(read(plain)).toMatchObject({ rates: ['bi 01 7 1.5'], cells: undefined });
  });
});

describe('what a page does not say', () => {
  const bare = lines('Class,Bodily Injury,Collision', '7398,120,80');

  it('is declared', () => {
    const { rows } = read(bare, {
      pageProgram: 'auto',
      pageTerritory: '01',
      pageColumns: 'coverage',
    });
    expect(rows).toEqual([
      ['auto', 'bodily-injury', '01', '7398', 120],
      ['auto', 'collision', '01', '7398', 80],
    ]);
  });

  it('is not carried to the next file', () => {
    const page = lines(GL, 'Class,Prem/Ops', '10,1.5');
    const { tables } = read(page, { pageTerritory: '001' });
    expect(() => load({ 'loss-costs': page }, {}, tables)).toThrow('--page-territory');
  });

  it.each([
    [['Territory 001'], '--page-program'],
    [['Excess General Liability', 'Territory 001'], '--page-program'],
    [[GL], '--page-territory'],
    [[GL, 'Territory 001 and 002'], 'one territory beyond doubt'],
    [[GL, 'Territory 001, 002'], 'one territory beyond doubt'],
    [[GL, 'Territories 001-003'], 'one territory beyond doubt'],
    [[GL, 'All except Territory 001'], 'one territory beyond doubt'],
  ])('is refused under the titles %j', (titles, cure) => {
    const quoted = titles.map((title) => `"${title}"`);
    expect(() => read(lines(...quoted, 'Class,Prem/Ops', '10,1.5'))).toThrow(cure);
  });

  it('is refused if the declaration contradicts the page', () => {
    expect(() =>
      read(lines(...TITLES, 'Class,Prem/Ops', '10,1.5'), { pageTerritory: '002' }),
    ).toThrow('--page-territory 002 applies to no rate');
  });
});

describe('faults and doubts', () => {
  const page = (...rows: string[]) => lines(...TITLES, 'Class,Prem/Ops', ...rows);

  it.each([
    [['10,1.5', '10,1.6'], 'has two rates: 1.6 in B5 and 1.5 in B4'],
    [['10,1.5x'], 'row 4, column B: loss_cost: "1.5x" is not a number'],
    [['10,(b)'], '"(b)" is not a number'],
    [['10,5%'], 'is a percentage'],
    [['10,1.5', ',2.5'], 'row 5 has rates, but no class'],
    [['10,1,5'], 'column C: has a value under no heading'],
    [['10,1.5', 'Total,1.5'], '--ignore "Total"'],
    [[], 'but no rates'],
  ])('refuses the rows %j', (rows, message) => {
    expect(() => read(page(...rows))).toThrow(message);
  });

  it('refuses a column of other numbers until it is ignored', () => {
    const withPresent = lines(...TITLES, 'Class,Prem/Ops,Present', '10,1.5,1.4');
    expect(() => read(withPresent)).toThrow('--ignore "Present"');
    expect(read(withPresent, { ignore: ['Present'] })).toMatchObject({
      rates: ['premops 001 10 1.5'],
      kinds: [],
    });
  });

  it.each([
    [['10*,1.5 (b)'], ['footnote-mark', 'footnote-mark']],
    [['10,1.5', '11,'], ['empty-rate']],
    [['10,1.5', '9,2.5'], ['short-code']],
    [
      ['10,1.5', 'Liquor Liability', '11,2.5'],
      ['page-title', 'page-title'],
    ],
    [['10,1.5', 'Offices,refer'], ['row-left-out']],
  ])('reads the rows %j with findings', (rows, expected) => {
    const { rates, kinds } = read(page(...rows));
    expect(rates).toContain('premops 001 10 1.5');
    expect(kinds).toEqual(expected);
  });

  it("doubts a statewide coverage under a territory's title", () => {
    expect(read(lines(...TITLES, 'Class,Products', '10,1.5')).messages).toContain(
      '--page-territory prodcops=999',
    );
  });

  it.each([
    ['Prem/Ops 100', 'premops 100 10 1.5', 'page-title'],
    ['Prem/Ops (1)', 'premops 001 10 1.5', 'footnote-mark'],
  ])('doubts the heading %s', (heading, rate, kind) => {
    const { rates, kinds } = read(lines(...TITLES, `Class,${heading}`, '10,1.5'));
    expect({ rates, kinds }).toEqual({ rates: [rate], kinds: [kind] });
  });

  it('doubts a declared coverage below a line that may begin another', () => {
    const two = lines(...TITLES, 'Class,Loss cost', '10,1.5', 'Liquor Liability', '11,2.5');
    expect(read(two, { pageCoverage: 'premops' }).messages).toContain('have the coverage premops');
  });

  it('takes the unit of exposure for no scale', () => {
    const { rates, kinds } = read(lines('Loss costs per $1000 of payroll', page('10,1.5')));
    expect({ rates, kinds }).toEqual({ rates: ['premops 001 10 1.5'], kinds: [] });
  });

  it('does not read a hidden sheet, and says so', () => {
    const book = workbookOf({ Now: page('10,1.5'), Old: page('11,2.5') }, { hidden: 'Old' });
    expect(read(book)).toMatchObject({ rates: ['premops 001 10 1.5'], kinds: ['sheet-left-out'] });
  });
});
