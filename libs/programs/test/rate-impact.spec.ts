import * as fc from 'fast-check';
import { Table } from '#figures';
import { cellDifferences } from '#indication';
import { calculate, exhibitsOf, programNamed } from '#programs';
import { readTables } from '#tables';
import { traceReaderOf } from '../../indication/src/trace-reader.js';
import { traceFigure } from '../../indication/src/trace.js';

const program = programNamed('rate-impact');
const HEADERS = {
  book: 'policy,coverage,territory,class,exposure,modification',
  'present-rates': 'coverage,territory,class,rate',
  'proposed-rates': 'coverage,territory,class,rate',
  assumptions: 'name,value',
};
const RATES = {
  'present-rates': ['c,1,up,1', 'c,1,down,1', 'd,2,same,1', 'c,1,judged,(a)', 'e,3,free,0'],
  'proposed-rates': ['c,1,up,1.3', 'c,1,down,0.8', 'd,2,same,1', 'c,1,judged,2', 'e,3,free,5'],
};
const CAPS = ['cap/increase,0.15', 'cap/decrease,-0.10'];

function rated(book: string[], others: Record<string, string[]> = {}) {
  const files = Object.entries({ ...RATES, book, ...others }).map(([table, lines]) => ({
    table,
    file: { name: `${table}.csv`, bytes: Buffer.from([HEADERS[table], ...lines].join('\n')) },
  }));
  const { tables, warnings } = readTables(program.tables, files);
  const calculation = calculate({
    program,
    methodVersion: 1,
    state: 'MT',
    tables: tables.map(({ definition, data }) => new Table(definition, data)),
    overrides: new Map(),
  });
  const figures = [...calculation.sheet.figures.values()];
  return {
    calculation,
    warnings,
    book: calculation.inputs.table('book'),
    shown: Object.fromEntries(figures.map(({ key, shown }) => [key, shown])),
    kinds: calculation.findings.map(({ kind }) => kind),
    download: (name: string) =>
      program.downloads.find((each) => each.name === name).table(calculation).rows,
  };
}

const BOOK = [
  'SECRET-1,c,1,up,1000,',
  'SECRET-2,c,1,down,1000,0.5',
  'SECRET-2,c,1,judged,10,',
  'SECRET-3,d,2,same,2000,1',
  'SECRET-4,c,9,up,10,',
  'SECRET-5,e,3,free,10,',
];

describe('the rate impact on a book', () => {
  const { shown, kinds, download, calculation } = rated(BOOK, { assumptions: CAPS });

  it("gives the figures of a state's form, with and without caps", () => {
    expect(shown).toMatchObject({
      'impact/unrated/rows': '2',
      'impact/uncapped/present': '3500',
      'impact/uncapped/proposed': '3750',
      'impact/uncapped/premium-change': '250',
      'impact/uncapped/change': '0.071',
      'impact/uncapped/policies': '4',
      'impact/uncapped/policies-affected': '3',
      'impact/uncapped/maximum': '0.300',
      'impact/uncapped/minimum': '-0.200',
      'impact/capped/proposed': '3650',
      'impact/capped/change': '0.043',
      'impact/capped/maximum': '0.150',
      'impact/capped/minimum': '-0.100',
      'impact/coverage/c/change': '0.133',
      'impact/territory/2/change': '0.000',
      'summary/total/selected': '0.043',
    });
  });

  it('gives no cap and no change where the present premium is 0', () => {
    expect(download('policies').at(-1)).toEqual(['SECRET-5', 0, 50, null, 50, null, 1, 0]);
    expect(shown['impact/coverage/e/change']).toBeUndefined();
  });

  it('puts a change that is on an edge in the band above it', () => {
    const filled = Object.keys(shown).filter((key) => /^histo/.test(key) && shown[key] !== '0');
    expect(filled.map((key) => key.split('/').slice(1, 3).join(' '))).toEqual([
      'uncapped -20',
      'capped -10',
      'uncapped 0',
      'capped 0',
      'capped 15',
      'uncapped 30',
    ]);
  });

  it('counts and lists the rows that lack a rate, and makes them a finding', () => {
    expect(kinds).toEqual(['unrated-rows', 'no-present-premium']);
    expect(shown['unrated/c/1/judged/rows']).toBe('1');
    expect(download('unrated-rows')).toEqual([
      ['SECRET-2', 'c', '1', 'judged', 10, null, 'the present rate is (a)'],
      ['SECRET-4', 'c', '9', 'up', 10, null, 'no present rate and no proposed rate'],
    ]);
  });

  it('exhibits every figure, traces it to every row, and names no policy', () => {
    const exhibits = JSON.stringify(exhibitsOf(program, calculation));
    const request = { figure: '', depth: 9, offset: 0, limit: 100 };
    const traces = [...calculation.sheet.figures.values()].map((each) =>
      traceFigure(each, request, [], traceReaderOf(program, calculation)),
    );
    expect(Object.keys(shown).filter((key) => !exhibits.includes(`"${key}"`))).toEqual([]);
    for (const { tables } of traces) {
      expect(tables).toContainEqual({
        table: 'book',
        cells: 36,
        rows: [0, 1, 2, 3, 4, 5],
        cellsInRows: [6, 6, 6, 6, 6, 6],
      });
    }
    expect(JSON.stringify([exhibits, traces, calculation.findings])).not.toContain('SECRET');
  });
});

describe('a book', () => {
  it('has halves rounded up, though binary noise puts them below', () => {
    expect(100 * 1.005).toBeLessThan(100.5);
    expect(50 * 1.15).toBeLessThan(57.5);
    const { download } = rated(['A,d,2,same,100,1.005', 'B,c,1,up,50,'], { assumptions: CAPS });
    expect(download('policies').map((row) => row.slice(0, 5))).toEqual([
      ['A', 101, 101, '0.000', 101],
      ['B', 50, 65, '0.300', 58],
    ]);
  });

  it('has each of a policy’s identical rows rated, and rounded only in their sum', () => {
    const { shown, kinds, book } = rated(Array(3).fill('A,d,2,same,10.4,'));
    expect([shown['impact/capped/present'], kinds]).toEqual(['31', ['repeated-rows']]);
    const fewer = rated(Array(2).fill('A,d,2,same,10.4,')).book;
    expect(cellDifferences(book.definition, fewer.data, book.data)).toMatchObject([
      { column: 'exposure', before: null, after: 10.4 },
    ]);
  });

  it('keeps policy numbers as text', () => {
    const numbers = ['007', '1/2', '12345678901234567890', '12345678901234567891', '7', '7.0'];
    const { download } = rated(numbers.map((policy) => `${policy},d,2,same,1,`));
    expect(download('policies').map(([policy]) => policy)).toEqual(numbers);
  });

  it('has no policy quoted by a doubt about its file', () => {
    const { warnings } = rated(['A,d,2,same,1,', 'Total SECRET,d,2,same,5,']);
    expect(warnings.map(({ kind }) => kind)).toEqual(['total-as-code']);
    expect(JSON.stringify(warnings)).not.toContain('SECRET');
  });

  it('has one open band for the wildest changes, and a finding for a modification in percent', () => {
    const { shown, kinds } = rated(['A,c,1,up,1,95'], { 'proposed-rates': ['c,1,up,900'] });
    expect(shown['histogram/uncapped/100/policies']).toBe('1');
    expect(kinds).toEqual(['implausible-modification', 'implausible-change']);
  });

  it.each([
    [['A,c,1,judged,1,'], {}, 'No row of the book has a rate'],
    [['A,e,3,free,1,'], {}, 'The present premium of the book is 0'],
    [['A,c,1,up,-1,'], {}, /row 2.*exposure.*0 or more/],
    [['A,c,1,up,1,'], { assumptions: ['cap/decrease,0.10'] }, '0 or less'],
  ])('is refused as %j with %j', (book, others, message) => {
    expect(() => rated(book, others)).toThrow(message);
  });

  it('agrees with exact arithmetic, in any order of its rows', () => {
    const row = fc.record({
      policy: fc.integer({ min: 1, max: 4 }),
      exposure: fc.integer({ min: 2, max: 60 }),
      percent: fc.constantFrom(85, 100, 105, 115),
    });
    const halfUp = (amount: number, per: number) => Math.floor((2 * amount + per) / (2 * per));
    const holds = fc.property(fc.array(row, { minLength: 1 }), (rows) => {
      const lines = rows.map(
        (each) => `${each.policy},c,1,up,${each.exposure},${each.percent / 100}`,
      );
      const cents = new Map<number, number>();
      for (const { policy, exposure, percent } of rows) {
        cents.set(policy, (cents.get(policy) ?? 0) + exposure * percent);
      }
      const capped = [...cents.values()].map((amount) => {
        const present = halfUp(amount, 100);
        const proposed = Math.max(halfUp(amount * 13, 1000) * 100, present * 90);
        return halfUp(Math.min(proposed, present * 115), 100);
      });
      const { shown, book } = rated(lines, { assumptions: CAPS });
      expect(Number(shown['impact/capped/proposed'])).toBe(capped.reduce((a, b) => a + b));
      expect(rated(lines.toReversed()).book.data).toEqual(book.data);
    });
    fc.assert(holds, { seed: 20, numRuns: 30 });
  });
});
