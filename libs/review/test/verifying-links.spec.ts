import { jsonContent } from '#proofs';
import { linkTable, refreshLink, removeLink, type ReviewEvent } from '#review';
import { ReviewChecker } from '#verification';
import {
  actuary,
  approver,
  colleague,
  complete,
  load,
  open,
  submit,
  submitUnchecked,
} from './support/commands.js';
import { after, type Command, type History } from './support/given.js';
import { presentRates, tableData } from './support/toy-program.js';

const table = 'present-rates';
const source = { kind: 'table', review: 'elsewhere', table } as const;
const reason = 'Shared';
const rates = (...rows: [string, number][]) => tableData(table, rows);

const link = (id: string, data = rates(['c', 30]), loader = colleague): Command => ({
  actor: actuary,
  decide: ({ review, calculator }) =>
    linkTable(
      review,
      { id, table, key: ['class'], reason, source },
      { position: 1, data, loaders: [loader] },
      calculator,
    ),
});
const refresh = (id: string): Command => ({
  actor: actuary,
  decide: ({ review, calculator }) =>
    refreshLink(
      review,
      { id, reason },
      { position: 2, data: rates(['c', 31]), loaders: [] },
      calculator,
    ),
});
const remove = (id: string): Command => ({
  actor: actuary,
  decide: ({ review, calculator }) => removeLink(review, { id, reason }, calculator),
});

const HISTORY = [
  complete,
  link('one'),
  link('two', rates(['d', 40])),
  refresh('one'),
  load(presentRates({ a: 11, b: 21 })),
  remove('two'),
  submit(),
];

const TWICE = jsonContent(rates(['c', 30], ['c', 31]));
const NO_TABLE = jsonContent({ table, key: ['class'], parts: [] });

type Edit = (events: ReviewEvent[]) => ReviewEvent[];

async function verify(history: History, edit: Edit = (events) => events): Promise<void> {
  const { events, read, catalogue } = await after(history);
  const extra = new Map([TWICE, NO_TABLE].map(({ digest, bytes }) => [digest, bytes]));
  const checker = new ReviewChecker(
    async (digests) => (await read(digests)).map((bytes, at) => bytes ?? extra.get(digests[at])),
    catalogue,
  );
  for (const event of edit(events)) {
    await checker.checkContent(event);
    await checker.checkMeaning(event);
  }
}

/** Changes the payload of the last event of a type. */
const changing =
  (type: ReviewEvent['type'], change: object): Edit =>
  (events) => {
    const at = events.findLastIndex((event) => event.type === type);
    return events.with(at, { ...events[at], payload: { ...events[at].payload, ...change } } as any);
  };

it('verifies links that are made, refreshed, loaded around and removed', () =>
  expect(verify(HISTORY)).resolves.toBeUndefined());

it.each<[ReviewEvent['type'], object, string]>([
  ['TableLinked', { extractDigest: '0'.repeat(64) }, 'extract linked into present-rates'],
  ['TableLinked', { extractDigest: NO_TABLE.digest }, 'is not a table'],
  [
    'TableLinked',
    { extractDigest: TWICE.digest, extractSize: TWICE.bytes.length, rows: 2 },
    'has a key twice',
  ],
  ['TableLinked', { extractSize: 1 }, "misstates its extract's size"],
  ['TableLinked', { rows: 7 }, 'counts 7 rows, but its extract has 1'],
  ['TableLinked', { key: ['class', 'rate'] }, 'key is not that of present-rates'],
  ['TableLinked', { table: 'other' }, 'other can take no link'],
  ['TableLinked', { id: 'one' }, 'has the id of another'],
  ['TableLinked', { position: 99 }, 'position 99, which had not come yet'],
  ['TableLinked', { source: { ...source, review: 'r1' } }, 'links a review to itself'],
  ['TableLinked', { composition: undefined }, 'composition recorded for present-rates'],
  ['TableLinked', { composition: NO_TABLE.digest }, 'composition recorded for present-rates'],
  ['LinkRefreshed', { id: 'three' }, 'refreshes a link that was not made'],
  ['LinkRefreshed', { source: { ...source, review: 'other' } }, "changes the link's source"],
  ['LinkRefreshed', { where: { class: ['c'] } }, "changes the link's where"],
  ['LinkRemoved', { id: 'three' }, 'removes a link that was not made'],
  ['LinkRemoved', { composition: undefined }, 'composition recorded for present-rates'],
  ['TablesLoaded', { compositions: undefined }, 'composition recorded for present-rates'],
])('fails %s with %j', (type, change, fault) =>
  expect(verify(HISTORY, changing(type, change))).rejects.toThrow(fault),
);

it.each(['TableLinked', 'LinkRefreshed', 'LinkRemoved'])('fails %s in a frozen review', (type) => {
  const again: Edit = (events) => [
    ...events,
    { ...events.find((each) => each.type === type), position: 99 },
  ];
  return expect(verify(HISTORY, again)).rejects.toThrow('changes a review that was frozen');
});

it('fails a key in two parts, even of a review that has no figures', async () => {
  const unchecked: Command = {
    actor: actuary,
    decide: ({ review }) => {
      const extract = jsonContent(rates(['a', 5]));
      const parts = [review.tables.get(table).digest, extract.digest];
      const composition = jsonContent({ table, key: ['class'], parts });
      const payload = {
        ...{ id: 'one', table, key: ['class'], reason, source, position: 1, rows: 1, loaders: [] },
        extractDigest: extract.digest,
        extractSize: extract.bytes.length,
        composition: composition.digest,
      };
      return { facts: [{ type: 'TableLinked', payload }], contents: [extract, composition] };
    },
  };
  const history = [open(), load(presentRates({ a: 10 })), unchecked];
  await expect(verify(history)).rejects.toThrow('present-rates[a] would be in two parts');
});

it('fails a submission by someone who loaded the linked data', () =>
  expect(
    verify([complete, link('one', rates(['c', 30]), approver), submitUnchecked()]),
  ).rejects.toThrow('Approver submitted a filing that rests on their own work'));
