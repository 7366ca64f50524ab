import type { TableData } from '#figures';
import { builtInCatalogue } from '#programs';
import { checkOffLevel } from '../src/findings/off-level-check.js';

const REVISION = ['reference', 'effective_date', 'coverage', 'indicated', 'filed', 'implemented'];

const disapproved = {
  reference: 'GL-2020',
  effectiveDate: '2020-07-01',
  status: 'disapproved',
  isImplemented: false,
  changes: [{ coverage: 'lpco', indicated: 0.2, selected: 0.123 }],
  changed: 9,
};
const implemented = { ...disapproved, status: 'implemented', isImplemented: true };
const listed = (day: string, part: number | null) => [['GL-X', day, 'lpco', 0.1, 0.1, part]];

async function valuesDue(previous: object | undefined, revisions: unknown[][], given: number) {
  const data = {
    coverages: {
      columns: ['coverage', 'subline', 'method', 'description'],
      rows: [['lpco', 'prodcops', 'state-index', null]],
    },
    assumptions: { columns: ['name', 'value'], rows: [['relativity/lpco/off-level', given]] },
    'prior-revisions': { columns: REVISION, rows: revisions },
  };
  const review = {
    details: { program: 'general-liability', state: 'MT' },
    tables: new Map(Object.keys(data).map((name) => [name, { name, digest: name, since: 1 }])),
    overrides: { approved: new Map() },
  };
  const readTable = ({ digest }): Promise<TableData> => Promise.resolve(data[digest]);
  const tools = { catalogue: builtInCatalogue, readTable };
  const found = await checkOffLevel(review as never, { previous } as never, tools as never);
  return found.map(({ finding }) => /should be (\S+):/.exec(finding.message)?.[1]);
}

describe('the off-level assumption', () => {
  it.each([
    ['a disapproved filing', disapproved, [], 0, ['0.123']],
    ['a disapproved filing that is allowed for', disapproved, [], 0.123, []],
    ['an implemented filing, with an old value left in', implemented, [], 0.05, ['0.000']],
    ['a revision implemented in part', undefined, listed('2019-07-01', 0.04), 0, ['0.058']],
    ['a revision never implemented', undefined, listed('2019-07-01', null), 0, ['0.100']],
    ['a revision before an implemented filing', implemented, listed('2019-07-01', 0), 0, []],
    ['a revision after a disapproved filing', disapproved, listed('2021-07-01', 0.1), 0, []],
    ['no history', undefined, [], 0.05, []],
  ])('is held against %s', async (_, previous, revisions, given, due) => {
    expect(await valuesDue(previous, revisions, given)).toEqual(due);
  });
});
