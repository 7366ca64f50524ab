import { DISCUSSION_EVENT_TYPES } from '#discussion';
import { Verifier } from '#proofs';
import { verifyPack } from '#verification';
import { rateledger } from '../support/cli.js';
import { allTextOf } from '../support/readable.js';
import { startLedger, type TestLedger } from '../support/service.js';

// These run in order, on one review. All that staff write beside it has the mark.

const MARK = 'QUIETLY';
const FIGURE = 'trend/severity/selected';

let ledger: TestLedger;
let review: string;
let id: string;
let comments: string;
let override: string;
let load: number;
let key: Verifier;
let question: { id: string; position: number };

beforeAll(async () => {
  ledger = await startLedger();
  review = await ledger.open('synthetic-indication', { state: 'MT' });
  id = review.slice('/reviews/'.length);
  comments = `${review}/comments`;
  override = (await ledger.override(review, FIGURE, 0.06)).id;
  load = (await ledger.actuary.read(review)).tables[0].load.position;
  question = await ledger.approver.write(comments, { text: `${MARK} why?`, figure: FIGURE });
  key = new Verifier((await ledger.regulator.read('/verifier-key')).trim());
  await keepScenarios();
});
afterAll(() => ledger.stop());

/** One is revised and discarded, and one becomes an approved set. */
async function keepScenarios(): Promise<void> {
  const path = `${review}/scenarios`;
  const overrides = [{ figure: 'development/losses/tail', value: 1.01 }];
  const dropped = await ledger.actuary.write(path, { name: `${MARK} low`, overrides });
  await ledger.actuary.write(`${path}/${dropped.id}/revision`, { name: `${MARK} lower` });
  await ledger.actuary.write(`${path}/${dropped.id}/discard`);
  const taken = await ledger.actuary.write(path, { name: `${MARK} high`, overrides });
  await ledger.actuary.write(`${path}/${taken.id}/proposal`, { rationale: 'A longer tail' });
  await ledger.approver.write(`${path}/${taken.id}/approval`);
}

async function listed(query = {}): Promise<string[]> {
  const { items } = await ledger.actuary.read(comments, query);
  return items.map(({ text }) => text.replace(`${MARK} `, ''));
}

describe('a comment', () => {
  it('is on a figure, an override, a load or the review, and is found by that', async () => {
    await ledger.approver.write(comments, { text: `${MARK} study`, override });
    await ledger.compliance.write(comments, { text: `${MARK} tie`, load });
    await ledger.actuary.write(comments, { text: `${MARK} ready` });
    expect(question).toMatchObject({
      status: 'open',
      figureName: expect.stringMatching(/Severity/),
    });
    expect(await listed()).toEqual(['why?', 'study', 'tie', 'ready']);
    expect(await listed({ figure: FIGURE })).toEqual(['why?', 'study']);
    expect(await listed({ override })).toEqual(['study']);
    expect(await listed({ load })).toEqual(['tie']);
    expect(await listed({ asOf: question.position })).toEqual(['why?']);
  });

  it('is answered and resolved, and a later reply opens it again', async () => {
    const reply = await ledger.actuary.write(comments, {
      text: `${MARK} late`,
      replyTo: question.id,
    });
    expect(reply).toMatchObject({ figure: FIGURE, thread: question.id });
    const resolution = `${comments}/${reply.id}/resolution`;
    const resolved = await ledger.approver.write(resolution, { reason: `${MARK} agreed` });
    expect(resolved).toMatchObject({
      id: question.id,
      resolution: { actor: { name: 'Approver' } },
    });
    expect(await listed({ status: 'resolved' })).toEqual(['why?', 'late']);
    expect((await ledger.actuary.post(resolution)).status).toBe(409);

    await ledger.compliance.write(comments, { text: `${MARK} more`, replyTo: reply.id });
    expect(await listed({ status: 'resolved' })).toEqual([]);
    expect(await listed({ status: 'resolved', asOf: resolved.position })).toEqual(['why?', 'late']);
  });

  it('is refused, by its field, unless the review has what it names', async () => {
    const before = await ledger.actuary.head();
    const faults = [
      ['text', { text: ' ' }],
      ['figure', { figure: 'no/such' }],
      ['figure', { figure: 'development/losses/tail', override }],
      ['figure', { figure: 'development/losses/tail', replyTo: question.id }],
      ['override', { override: 'none' }],
      ['load', { load: question.position }],
      ['load', { load, figure: FIGURE }],
      ['replyTo', { replyTo: 'none' }],
    ] as const;
    for (const [field, body] of faults) {
      const { status, text } = await ledger.actuary.post(comments, { text: 'Why?', ...body });
      expect([body, [400, 422].includes(status), text.includes(field)]).toEqual([body, true, true]);
    }
    expect((await ledger.actuary.post('/reviews/none/comments', { text: 'a' })).status).toBe(404);
    expect((await ledger.actuary.post(`${comments}/none/resolution`)).status).toBe(404);
    expect(await ledger.actuary.head()).toBe(before);
  });

  it("changes nothing in the review, and leaves its ETag fresh, even once it's frozen", async () => {
    const { body: before, headers } = await ledger.approver.get(review);
    const once = [comments, { text: `${MARK} once` }, { 'idempotency-key': 'k' }] as const;
    expect(await ledger.actuary.write(...once)).toEqual(await ledger.actuary.write(...once));
    expect({ ...(await ledger.approver.read(review)), position: before.position }).toEqual(before);
    await ledger.approver.write(
      `${review}/filing/submission`,
      {},
      { 'if-match': headers.get('etag') },
    );

    const filing = await ledger.actuary.read(`${review}/filing`);
    const { position } = await ledger.actuary.write(comments, { text: `${MARK} frozen` });
    expect(await ledger.actuary.read(`${review}/filing`)).toEqual({ ...filing, position });
  });

  it('has its commands', async () => {
    const run = async (...args: string[]) => (await rateledger(args, ledger.actuary)).stdout;
    const made = await run('comment', id, `${MARK} typed`, '--override', FIGURE);
    const [, start] = /^ {2}(\w{8}) /m.exec(made);
    await run('comment', id, `${MARK} answered`, '--reply-to', start);
    await run('resolve', id, start, '--reason', `${MARK} done`);
    expect(await run('comments', id, '--status', 'resolved')).toMatch(
      /^On an override of “.*Severity” \[resolved\]\n.*typed\n.*answered\n {2}Resolved by Actuary.*done\n$/,
    );
  });

  it("is in staff's trail and audit report, and is verified", async () => {
    const { items } = await ledger.compliance.read('/events', { review: id, type: 'CommentMade' });
    expect(items[0]).toMatchObject({
      review: id,
      summary: `Approver commented on ${FIGURE}: ${MARK} why?`,
      namedSummary: `Approver commented on “Selected annual trend: Severity”: ${MARK} why?`,
    });
    const { reference } = await ledger.actuary.read(review);
    const report: string = await ledger.compliance.read('/audit-report', { review: id });
    const row = report.split('\n').find((line) => line.includes(`${MARK} agreed`));
    for (const cell of [reference, 'open,resolved']) expect(row).toContain(cell);
    const { status, stdout } = await rateledger(['verify', '--key', key.text], ledger.compliance);
    expect([status, stdout]).toEqual([0, expect.stringContaining('10 comments kept')]);
  });
});

describe('what staff say beside a review', () => {
  const TRACES = new RegExp([MARK, 'discussion-', ...DISCUSSION_EVENT_TYPES].join('|'));

  /** A call of each route that a regulator may read, and one more for each other format or form. */
  async function regulatorsCalls(): Promise<{ path: string; query: object }[]> {
    const { items: exhibits } = await ledger.regulator.read(`${review}/exhibits`);
    const { program } = await ledger.regulator.read(review);
    const parts = { review: id, override, program, table: 'premiums', index: 0, position: load };
    const required = {
      ...parts,
      figure: FIGURE,
      id: exhibits[0].id,
      state: 'MT',
      from: 1,
      text: MARK.toLowerCase(),
    };
    const { paths } = await ledger.reader.read('/api/docs-json');
    return Object.entries<any>(paths).flatMap(([route, { get }]) => {
      if (!get?.['x-allow'].includes('regulator')) return [];
      const path = route.replace(/\{(\w+)\}/g, (_, name) => parts[name] ?? 'none');
      const parameters = (get.parameters ?? []).filter((each) => each.in === 'query');
      const names = parameters.filter((each) => each.required).map(({ name }) => name);
      const query = Object.fromEntries(names.map((name) => [name, required[name]]));
      const forms = parameters
        .filter(({ name }) => ['format', 'form', 'confidential'].includes(name))
        .flatMap(({ name, schema }) => schema.enum.slice(1).map((form) => ({ [name]: form })));
      return [{}, ...forms].map((form) => ({ path, query: { ...query, ...form } }));
    });
  }

  it('is in no route, report, zip or pack that a regulator can fetch', async () => {
    const calls = await regulatorsCalls();
    expect(calls.length).toBeGreaterThan(50);
    const unanswered = [];
    for (const { path, query } of calls) {
      const { status, bytes, text } = await ledger.regulator.get(path, query);
      if (status !== 200 && !path.includes('/none')) unanswered.push([path, query, text]);
      expect([path, query, TRACES.exec(await allTextOf(bytes))?.[0]]).toEqual([
        path,
        query,
        undefined,
      ]);
    }
    expect(unanswered).toEqual([]);
    // The search finds it where it is.
    const { bytes } = await ledger.compliance.get('/audit-report', { format: 'pdf' });
    expect(await allTextOf(bytes)).toContain(MARK);
  });

  it("cannot be found or counted by any filter of a regulator's trail", async () => {
    const { items: all } = await ledger.compliance.read('/events');
    const beside = all.filter(({ type }) => DISCUSSION_EVENT_TYPES.includes(type));
    const seen = async (query: object) => {
      const { items, next } = await ledger.regulator.read('/events', query);
      return { positions: items.map(({ position }) => position), next };
    };
    const none = { positions: [], next: null };
    for (const type of DISCUSSION_EVENT_TYPES) expect(await seen({ type, limit: 1 })).toEqual(none);
    expect(await seen({ actor: 'Compliance officer', limit: 1 })).toEqual(none);
    expect(new Set(beside.map(({ type }) => type))).toEqual(new Set(DISCUSSION_EVENT_TYPES));
    for (const { position } of beside) {
      expect(await seen({ review: id, from: position, to: position })).toEqual(none);
      expect((await ledger.regulator.get(`/events/${position}/change`)).status).toBe(404);
    }
    // The proposal and its approval fill the page, and no next page tells of more.
    expect(await seen({ figure: FIGURE, limit: 2 })).toMatchObject({
      positions: { length: 2 },
      next: null,
    });
    for (const path of [comments, `${review}/scenarios`]) {
      expect((await ledger.regulator.get(path)).status).toBe(403);
    }
  });

  it("is not in staff's pack or zip either, since those are sent on", async () => {
    const pack = await ledger.compliance.get(`${review}/evidence`);
    expect((await verifyPack(pack.bytes, [key])).join()).not.toMatch(/comment|only as hashes/);
    const zip = await ledger.compliance.get(`${review}/filing/zip`);
    for (const { status, bytes } of [pack, zip]) {
      expect([status, TRACES.test(await allTextOf(bytes))]).toEqual([200, false]);
    }
  });
});
