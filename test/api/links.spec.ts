import { readdirSync, readFileSync } from 'node:fs';
import { exampleFiles, loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { loadExample } from '../support/examples.js';
import { startLedger, type TestLedger } from '../support/service.js';

const EXAMPLE = 'mt-bop-2019';
const { experience, ...others } = exampleFiles(EXAMPLE);
const [header, ...lines] = experience.toString().trim().split('\n');
const ownRows = [header, ...lines.filter((line) => !line.startsWith('property'))].join('\n');
const reason = 'The study';

let ledger: TestLedger;
let study: string;
let state: string;

const idOf = (review: string) => review.split('/').at(-1);
const load = (review: string, files: Record<string, string | Buffer>) =>
  ledger.actuary.write(`${review}/loads`, loadForm(files));
const link = (review: string, source: string, fields: object = {}) =>
  ledger.actuary.post(`${review}/links`, {
    table: 'experience',
    review: idOf(source),
    reason,
    ...fields,
  });

async function open(reference: string, files: Record<string, string | Buffer>) {
  const details = { ...loadExample(EXAMPLE).review, reference };
  const review = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
  await load(review, files);
  return review;
}

beforeAll(async () => {
  ledger = await startLedger();
  study = await open('STUDY', { ...others, experience });
  state = await open('STATE', { ...others, experience: ownRows });
  expect((await link(state, study, { where: { coverage: 'property' } })).status).toBe(201);
});
afterAll(() => ledger.stop());

it('gives the same figures from a table in two parts, and names the part of each row', async () => {
  const digestOf = async (review: string) =>
    (await ledger.actuary.read(review)).indication.figuresDigest;
  expect(await digestOf(state)).toBe(await digestOf(study));

  const [item] = (await ledger.actuary.read(`${state}/links`)).items;
  expect(item).toMatchObject({ table: 'experience', review: idOf(study), stale: false, rows: 5 });
  const { items } = await ledger.actuary.read(`${state}/tables/experience`);
  expect(items[0]).toEqual({ row: 2, values: expect.any(Object) });
  expect(items.slice(15).map((row) => [row.link, row.row, row.values.coverage])).toEqual(
    [2, 3, 4, 5, 6].map((row) => [item.id, row, 'property']),
  );
});

it('compares a load with the loaded part alone, and refuses a linked key', async () => {
  const tried = await ledger.actuary.write(
    `${state}/load-previews`,
    loadForm({ experience: ownRows }),
  );
  expect(tried.tables).toMatchObject([{ rows: 15, rowsBefore: 15, cellsChanged: 0 }]);
  const { status, body } = await ledger.actuary.post(`${state}/loads`, loadForm({ experience }));
  expect([status, body.detail]).toEqual([422, expect.stringContaining('in two parts')]);
});

it.each([
  [{ review: undefined }, 400, /needs a source/],
  [{ rates: { state: 'MT' } }, 400, /does not go with review/],
  [{ table: 'nothing' }, 422, /"nothing" is not one of/],
  [{ where: { coverage: ['marine'] } }, 422, /marine|no rows/],
  [{ asOf: 'v1' }, 404, /no version 1/],
  [{ asOf: 1 }, 404, /no review/],
])('refuses %j, and records nothing', async (fields, status, message) => {
  const head = await ledger.actuary.head();
  const answer = await link(state, study, fields);
  expect([answer.status, answer.body.detail]).toEqual([status, expect.stringMatching(message)]);
  expect(await ledger.actuary.head()).toBe(head);
});

it('refuses a circle, even of two links that are asked for at once', async () => {
  const { status, body } = await link(study, state);
  expect([status, body.detail]).toEqual([409, expect.stringContaining('which takes from STUDY')]);

  const one = await open('ONE', { experience });
  const other = await open('OTHER', { margins: others.margins });
  const answers = await Promise.all([link(one, other, { table: 'margins' }), link(other, one)]);
  expect(answers.map((answer) => answer.status).sort()).toEqual([201, 409]);
});

it("keeps a source's loader from submitting, through two links", async () => {
  const both = await ledger.user('Actuary and approver', ['actuary', 'approver']);
  const first = await open('FIRST', { margins: others.margins });
  await both.write(`${first}/loads`, loadForm({ experience }));
  const second = await open('SECOND', { margins: others.margins });
  const third = await open('THIRD', others);
  await link(second, first);
  await link(third, second);
  expect((await both.post(`${third}/filing/submission`, {})).status).toBe(403);

  await ledger.approver.write(`${third}/filing/submission`, {});
  const { items } = await ledger.regulator.read(`${third}/links`);
  expect(items).toMatchObject([{ rows: 20, stale: null }]);
});

it('links at a past position, refreshes and unlinks from the command line', async () => {
  const run = async (...args: string[]) => (await rateledger(args, ledger.actuary)).stdout;
  const before = await ledger.actuary.head();
  await load(study, { experience: experience.toString().replace('8881765', '9881765') });
  await open('LATE', { margins: others.margins });

  const from = ['--from', 'STUDY', '--where', 'coverage=property,sales', '--as-of', `${before}`];
  expect(await run('link', 'LATE', 'experience', ...from, '--reason', reason)).toContain(
    `gives experience 10 rows, as its source stood at position ${before}`,
  );
  expect(await run('links', 'LATE')).toMatch(/STUDY experience +\d+ +stale/);
  await run('refresh', 'LATE', 'experience', '--reason', reason);
  expect(await run('links', 'LATE')).not.toMatch(/\d +stale/);
  expect(await run('unlink', 'LATE', 'experience', '--reason', reason)).toContain('is removed');
});

it('keeps a linked book of policies from a regulator', async () => {
  const data = 'docs/rate-impact-review/data';
  const { book, ...rest } = Object.fromEntries(
    readdirSync(data).map((file) => [file.slice(0, -4), readFileSync(`${data}/${file}`)]),
  );
  const openImpact = async (reference: string, files: Record<string, Buffer>) => {
    const details = { program: 'rate-impact', state: 'MT', reference, title: 'Impact' };
    const review = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
    await load(review, files);
    return review;
  };
  const holder = await openImpact('BOOK', { book });
  const impact = await openImpact('IMPACT', rest);
  const narrowed = await link(impact, holder, { table: 'book', where: { policy: 'P1' } });
  expect(narrowed.body.detail).toContain('book is confidential');
  await link(impact, holder, { table: 'book' });
  await ledger.approver.write(`${impact}/filing/submission`, {});

  const [{ extractDigest }] = (await ledger.regulator.read(`${impact}/links`)).items;
  for (const path of ['tables/book', `files/${extractDigest}`]) {
    expect((await ledger.actuary.get(`${impact}/${path}`)).status).toBe(200);
    expect((await ledger.regulator.get(`${impact}/${path}`)).status).toBe(403);
  }
});
