import { programNamed } from '#programs';
import type { ManualOptions, RateInForce } from '#reports';
import { readTables, type ReadOptions } from '#tables';
import { loadExample, setAssumption, type Example } from '../../../test/support/examples.js';
import { subjectFor } from '../../../test/support/reports.js';
import { cellOf, type Block } from '../src/document.js';
import { manualPages } from '../src/report/manual-pages.js';
import type { Subject } from '../src/report/subject.js';

const GL_NAMES = programNamed('general-liability').names;
const businessowners = subjectFor(loadExample('mt-bop-2019'));

/** Each table, as its header and its rows. The first is the head of the pages. */
function tablesOf(blocks: readonly Block[]): string[][][] {
  return blocks.flatMap((block) => {
    if (block.kind !== 'table') return [];
    const rows = block.rows.map((row) => row.map((cell) => cellOf(cell).text));
    return [[block.columns.map(({ label }) => label), ...rows]];
  });
}

const wordsOf = (blocks: readonly Block[]): string =>
  blocks.map((block) => ('text' in block ? block.text : '')).join('\n');

/** A circular of rows such as `premops 001 10010 0.123`. */
function circular(...rows: string[]): Example {
  const costs = rows.map((row) => {
    const [coverage, territory, code, cost, program = 'general-liability'] = row.split(' ');
    return { program, coverage, territory, class: code, loss_cost: cost };
  });
  const review = { ...businessowners.details, program: 'circular' };
  return { review, tables: { 'loss-costs': costs, assumptions: [] }, overrides: {} } as Example;
}

describe('the businessowners pages', () => {
  const [head, lossCosts] = tablesOf(manualPages(businessowners));

  it('say where and when they apply', () => {
    expect(Object.fromEntries(head)).toMatchObject({
      State: expect.stringContaining('Montana'),
      Line: 'Businessowners',
      Edition: '8-19',
      'Rule of application': expect.stringMatching(/written on or after/),
    });
  });

  it('have a named row for each class, with its exposure base and no gaps', () => {
    expect(lossCosts[0]).toEqual(expect.arrayContaining(['Territory 702', 'Territory 704']));
    expect(lossCosts).toHaveLength(7);
    expect(lossCosts[5].slice(0, 2)).toEqual(['Property: Buildings', 'Per $100 of insurance']);
    expect(lossCosts.flat()).not.toContain('–');
  });

  it('mark no credit as new where the present credits are not given', () => {
    const pages = manualPages(businessowners, { markChanges: true });
    const [, costs, credits] = tablesOf(pages);
    expect(costs[1]).toEqual(expect.arrayContaining(['[0.017] 0.018', '0.016']));
    expect(credits.flat().join()).not.toMatch(/New|\[/);
    expect(wordsOf(pages)).toContain('No present values are known');
  });
});

describe('changes against the rates in force', () => {
  const rate = (coverage: string, code: string, shown: string): RateInForce => ({
    kind: 'loss-cost',
    program: 'general-liability',
    of: { class: code, coverage, territory: '001' },
    shown,
  });
  const inForce = [
    rate('premops', '1', '1.00'),
    rate('premops', '2', '1999.5'),
    rate('premops', '4', '4.000'),
    rate('premops', '5', '5.000'),
    rate('prodcops', '6', '6.000'),
  ];
  const example = (): Example =>
    circular('premops 001 1 1', 'premops 001 2 2000', 'premops 001 3 3', 'premops 001 5 (a)');
  const options: ManualOptions = { markChanges: true, inForce };
  const valuesOf = (pages: readonly Block[]): string[] => {
    const [header, ...rows] = tablesOf(pages)[1];
    return rows.map((row) => row[header.indexOf('Territory 001')]);
  };

  it('are marked in words, and withdraw only within the coverages that are replaced', () => {
    const pages = manualPages(subjectFor(example()), options);
    expect(valuesOf(pages)).toEqual([
      '1.000',
      '[1,999.5] 2,000.000',
      'New 3.000',
      '[4.000] Withdrawn',
      '[5.000] (a)',
    ]);
    expect(wordsOf(pages)).toContain('2 changed, 1 new, 1 withdrawn, 1 unchanged');
    expect(wordsOf(pages)).toContain('(a) Rated by judgment');
  });

  it('withdraw nothing if a circular replaces only its own rows', () => {
    const listed = example();
    setAssumption(listed, 'scope', 'listed');
    expect(valuesOf(manualPages(subjectFor(listed), options))).toHaveLength(4);
  });

  it("fall back on the review's present rates for a coverage that has none in force", () => {
    const marked = manualPages(businessowners, { markChanges: true });
    expect(manualPages(businessowners, options)).toEqual(marked);
  });

  it('are left off the plain pages', () => {
    const pages = manualPages(subjectFor(example()), { inForce });
    expect(valuesOf(pages)).toEqual(['1.000', '2,000.000', '3.000', '(a)']);
  });
});

it("keeps a circular's lines apart, even one whose classes are all (a)", () => {
  const example = circular('theft 001 1 1.5 crime', 'theft 001 2 (a) inland-marine');
  const [, crime, marine] = tablesOf(manualPages(subjectFor(example)));
  expect([crime[1], marine[1]]).toEqual([
    expect.arrayContaining(['1.500']),
    expect.arrayContaining(['(a)']),
  ]);
});

describe('a printed table loads back as a circular', () => {
  function loadedBack(subject: Subject, table: string, options: ReadOptions = {}): string[] {
    const lines = tablesOf(manualPages(subject))[1].map((row) => `"${row.join('","')}"`);
    const file = { name: `${table}.csv`, bytes: Buffer.from(lines.join('\n')) };
    const { tables } = readTables(programNamed('circular').tables, [{ table, file }], options, []);
    return tables[0].data.rows.map((row) => row.slice(table === 'pmfs' ? 0 : 1).join(' ')).sort();
  }
  const published = ({ calculation: { rates, sheet } }: Subject): string[] =>
    rates
      .filter(({ kind }) => kind !== 'wind-credit')
      .map(({ of, figure }) => [...Object.values(of), Number(sheet.get(figure).shown)].join(' '))
      .sort();

  const classes = Array.from({ length: 41 }, (_, index) => 10_010 + index);
  const long = classes.flatMap((code) => [
    `premops 001 ${code} ${code}.5`,
    `prodcops 999 ${code} 2`,
  ]);

  it('with a row for each class of each coverage', () => {
    const loaded = loadedBack(businessowners, 'loss-costs', { pageProgram: 'businessowners' });
    expect(loaded).toEqual(published(businessowners));
  });

  it('in panels', () => {
    const subject = subjectFor(circular(...long));
    const loaded = loadedBack(subject, 'loss-costs', { pageProgram: 'general-liability' });
    expect(loaded).toEqual(published(subject));
  });

  it('under the headings of general liability, whose territory 999 has a name', () => {
    const priced = subjectFor(circular(...long));
    const subject = { ...priced, program: { ...priced.program, names: GL_NAMES } };
    expect(wordsOf(manualPages(subject))).toContain('Territory 999: Entire state.');
    const loaded = loadedBack(subject, 'loss-costs', { pageProgram: 'general-liability' });
    expect(loaded).toEqual(published(subject));
  });

  it('as a grid of PMFs', () => {
    const subject = subjectFor(loadExample('mt-cpp-2019'));
    expect(loadedBack(subject, 'pmfs')).toEqual(published(subject));
  });
});
