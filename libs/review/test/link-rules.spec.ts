import type { TableData } from '#figures';
import * as rules from '#review';
import { actuary, colleague, complete, load, open, submit } from './support/commands.js';
import { after, given, type Command, type MemoryLedger } from './support/given.js';
import { losses, premiums, presentRates, tableData } from './support/toy-program.js';

const TABLE = 'present-rates';
const reason = 'The study';
const taken = (byClass: Record<string, number>): rules.Taken => ({
  position: 1,
  data: tableData(TABLE, Object.entries(byClass)),
  loaders: [colleague],
});
const source = { kind: 'table', review: 'study', table: TABLE } as const;
const link = (id: string, byClass: Record<string, number>): Command => ({
  actor: actuary,
  decide: ({ review, calculator }) => {
    const wanted = { id, table: TABLE, key: ['class'], reason, source };
    return rules.linkTable(review, wanted, taken(byClass), calculator);
  },
});
const refresh = (id: string, byClass: Record<string, number>): Command => ({
  actor: actuary,
  decide: ({ review, calculator }) =>
    rules.refreshLink(review, { id, reason }, taken(byClass), calculator),
});
const remove = (id: string): Command => ({
  actor: actuary,
  decide: ({ review, calculator }) => rules.removeLink(review, { id, reason }, calculator),
});
const digestIn = ({ review }: MemoryLedger) => review.tables.get(TABLE).digest;
const ratesIn = async (ledger: MemoryLedger) => {
  const { rows } = await rules.resolveTable(digestIn(ledger), async (each) => ledger.content(each));
  return rows.map((row) => row.join('=')).join(' ');
};
const TWO_PARTS = /key present-rates\[\w\] would be in two parts/;

describe('a link', () => {
  it('gives the figures that a load of all the rows would', async () => {
    const linked = await given(complete)
      .when(link('L', { aa: 15 }))
      .thenRecords('TableLinked', 'IndicationComputed');
    const loaded = await after(complete, load(presentRates({ a: 10, aa: 15, b: 20 })));
    expect(await ratesIn(linked)).toBe('a=10 aa=15 b=20');
    expect(linked.review.indication.figuresDigest).toBe(loaded.review.indication.figuresDigest);
    expect(linked.review.tables.get(TABLE).rows).toBe(3);
  });

  it('counts the loaders of its source as loaders here', async () => {
    const { review } = await after(complete, link('L', { c: 1 }));
    expect(rules.contributorsTo(review, [])).toContain(colleague.id);
  });

  it('stays when the loaded part is replaced', async () => {
    const ledger = await after(complete, link('L', { c: 1 }), load(presentRates({ a: 11 })));
    expect(await ratesIn(ledger)).toBe('a=11 c=1');
  });

  it('replaces its own rows when refreshed', async () => {
    const ledger = await after(complete, link('L', { c: 1, d: 2 }), refresh('L', { c: 3 }));
    expect(await ratesIn(ledger)).toBe('a=10 b=20 c=3');
  });

  it('leaves the table as it was once removed', async () => {
    const ledger = await after(complete, link('L', { c: 1 }), remove('L'));
    expect(digestIn(ledger)).toBe(digestIn(await after(complete)));
    expect(ledger.review.links.size).toBe(0);
  });

  it.each([
    ['a link', [], link('M', { a: 1 })],
    ['a second link', [link('L', { c: 1 })], link('M', { c: 1 })],
    ['a refresh', [link('L', { c: 1 })], refresh('L', { b: 1 })],
    ['a load', [link('L', { c: 1 })], load(presentRates({ c: 1 }))],
  ])('refuses a key in two parts, brought by %s', async (_, history, command) => {
    await given(complete, history).when(command).thenRefuses('invalid', TWO_PARTS);
    const incomplete = [open(), load(presentRates({ a: 10, b: 20 }))];
    await given(incomplete, history).when(command).thenRefuses('invalid', TWO_PARTS);
  });

  it('completes a review, and then cannot be removed', async () => {
    const wanted = { id: 'L', table: 'losses', key: ['year'], reason, source };
    const data = tableData('losses', losses(110).losses);
    const linkLosses: Command = {
      actor: actuary,
      decide: ({ review, calculator }) =>
        rules.linkTable(review, wanted, { position: 1, data, loaders: [] }, calculator),
    };
    await given(open(), load(premiums(100)), linkLosses)
      .when(remove('L'))
      .thenRefuses('invalid', /would no longer compute/);
  });

  it('is not refreshed to the same rows', () =>
    given(complete, link('L', { c: 1 }))
      .when(refresh('L', { c: 1 }))
      .thenRefuses('conflict', /up to date/));

  it('does not change in a frozen review', async () => {
    for (const command of [link('M', { d: 1 }), refresh('L', { c: 2 }), remove('L')]) {
      await given(complete, link('L', { c: 1 }), submit())
        .when(command)
        .thenRefuses('conflict', /frozen/);
    }
  });

  it('may not refer to a code that the review lacks', async () => {
    const ledger = await after(complete);
    const references = { table: TABLE, column: 'class' };
    const definition: any = { name: 'shares', columns: [{ name: 'class', references }] };
    const check = (code: string) =>
      rules.requireReferences(
        ledger.review,
        definition,
        { columns: ['class'], rows: [[code]] },
        async ({ digest }) => ledger.content(digest),
      );
    await check('a');
    await expect(check('z')).rejects.toThrow('"z", which is not a class of the table');
  });
});

describe('a composed table', () => {
  const table = { table: 'triangles', key: ['triangle', 'origin'] };
  const part = (triangle: string, origin: string, traits?: object): TableData => ({
    columns: ['triangle', 'origin'],
    rows: [[triangle, origin]],
    ...(traits && { traits: [{ triangle, ...traits }] }),
  });

  it("keeps each triangle's traits, and says where each row is from", () => {
    const parts = [part('z', '2020', { basis: 'policy' }), part('a', '2020', { unused: true })];
    const { data, origins } = rules.compose(table, parts);
    expect(data.traits).toEqual([
      { triangle: 'a', unused: true },
      { triangle: 'z', basis: 'policy' },
    ]);
    expect(origins.map((origin) => origin.part)).toEqual([1, 0]);
  });

  it('refuses a triangle of policy years in one part and accident years in another', () => {
    const parts = [part('a', '2020', { basis: 'policy' }), part('a', '2021')];
    expect(() => rules.compose(table, parts)).toThrow('disagree on the origins of the triangle a');
  });

  it('matches the columns of its parts by name', () => {
    const wider = { columns: ['origin', 'note', 'triangle'], rows: [['2019', 'x', 'a']] };
    expect(rules.compose(table, [part('a', '2020'), wider]).data.rows).toEqual([
      ['a', '2019', 'x'],
      ['a', '2020', null],
    ]);
  });
});

it('refuses a circle of any length, and allows two ways to one source', async () => {
  const sources = { a: ['b', 'c'], b: ['d'], c: ['d'], d: [] };
  const check = (review: string, source: string) =>
    rules.requireNoCircle(
      review,
      [source],
      async (id) => sources[id],
      async (id) => id.toUpperCase(),
    );
  await check('b', 'c');
  await expect(check('a', 'a')).rejects.toThrow('A would take from A.');
  await expect(check('d', 'a')).rejects.toThrow(
    'D would take from A, which takes from B, which takes from D.',
  );
});
