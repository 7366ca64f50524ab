import { differenceFromPublished, publishedTables } from '../src/published-tables.js';

const lossCost = (territory: string, shown: string) =>
  ({ kind: 'loss-cost', of: { coverage: 'premops', territory, class: '010' }, shown }) as const;
const rates = [
  lossCost('501', '0.120'),
  lossCost('502', '7'),
  { kind: 'wind-credit', of: { coverage: 'building', territory: '701' }, shown: '0.05' } as const,
];
const published = publishedTables('gl', rates, [{ coverage: 'premops', class: '020' }]);
const [{ columns }] = published;
const rows = [
  ['gl', 'premops', '501', '010', 0.12],
  ['gl', 'premops', '502', '010', 7],
  ['gl', 'premops', '501', '020', '(a)'],
  ['gl', 'premops', '502', '020', '(a)'],
];
const differenceOf = (held: typeof rows, name = 'loss-costs') =>
  differenceFromPublished(published, new Map([[name, { columns, rows: held }]]));

it('gives a judgment-rated class a row in each territory, and makes no empty table', () => {
  expect(published).toHaveLength(1);
  expect(published[0].rows.map((row) => row.slice(2).join(' '))).toEqual([
    '501 010 0.120',
    '502 010 7',
    '501 020 (a)',
    '502 020 (a)',
  ]);
});

it('finds no difference in the same values, in any order', () => {
  expect(differenceOf(rows.toReversed())).toBeUndefined();
});

it.each([
  [
    rows.with(1, ['gl', 'premops', '502', '010', 8]),
    'has 8 for gl/premops/502/010, but the pack publishes 7.',
  ],
  [
    rows.with(2, ['gl', 'premops', '501', '020', 1]),
    'has 1 for gl/premops/501/020, but the pack publishes (a).',
  ],
  [rows.slice(1), 'has nothing for gl/premops/501/010, but the pack publishes 0.120.'],
  [
    [...rows, ['gl', 'premops', '503', '010', 2]],
    'has 2 for gl/premops/503/010, but the pack publishes nothing.',
  ],
])('names a row that was changed, dropped or added (%#)', (held, message) => {
  expect(differenceOf(held)).toBe(`loss-costs ${message}`);
});

it('refuses a table that would change what the rates replace', () => {
  expect(differenceOf(rows, 'assumptions')).toBe('the pack publishes no table assumptions.');
});
