import { startService } from '#api';
import { exampleFiles, loadForm } from '../support/api.js';
import { loadExample } from '../support/examples.js';
import { startLedger, type TestLedger } from '../support/service.js';

const SALES = 'indication/sales/selected';
const files = exampleFiles('mt-bop-2019');

let ledger: TestLedger;
let review: string;
beforeAll(async () => (ledger = await startLedger()));
beforeEach(async () => (review = await ledger.open()));
afterAll(() => ledger.stop());

const overrideAt = (id: string) => ledger.compliance.read(`${review}/overrides/${id}`);
const status = async (answer: Promise<{ status: number }>) => (await answer).status;

describe('an override', () => {
  it('can be previewed without being recorded', async () => {
    const before = await ledger.compliance.head();
    const preview = await ledger.actuary.write(`${review}/previews`, {
      overrides: [{ figure: SALES, value: 0.1 }],
    });
    expect(preview).toMatchObject({
      position: before,
      ratesChanged: 3,
      overrides: [{ formulaValue: '0.034' }],
    });
    expect(preview.rates).toContainEqual(
      expect.objectContaining({ before: '1.748', after: '1.860' }),
    );
    expect(await ledger.compliance.head()).toBe(before);
  });

  it('can be worked out from a link that is left out, with the exhibit under it', async () => {
    const previews = `${review}/selection-previews`;
    const exhibit = 'development/sales';
    const [offer] = (await ledger.actuary.write(previews, { exhibit })).offers;
    const without = offer.links.slice(-1);
    const trial = await ledger.actuary.write(previews, { exhibit, without });
    const [{ figure, value, formulaValue }] = trial.overrides;
    expect(trial.picked).toMatchObject([
      { figure: offer.figure, without: [{ figure: without[0] }] },
    ]);
    expect(value).not.toBe(Number(formulaValue));
    expect(Number(trial.shown[figure])).toBe(value);
    const typed = await ledger.actuary.write(`${review}/previews`, {
      overrides: [{ figure, value }],
    });
    expect(trial).toMatchObject(typed);

    const refused = await ledger.actuary.post(previews, { without: offer.links });
    expect(refused.status).toBe(422);
    expect(refused.body.detail).toContain('Too few links remain');
  });

  it('is named in answers and in the trail, and no name is recorded', async () => {
    const figureName = 'Selected statewide change: Liability rated on sales';
    const rationale = `See ${SALES}`;
    const proposed = await ledger.actuary.write(`${review}/overrides`, {
      figure: SALES,
      value: 0.1,
      rationale,
    });
    expect(proposed).toMatchObject({ figure: SALES, figureName });
    expect(proposed.proposal.effect.rates[0].figureName).toMatch(
      /^Proposed loss cost: .*territory 70/,
    );
    await ledger.approver.write(`${review}/overrides/${proposed.id}/approval`, {});

    const { steps } = await ledger.compliance.read(`${review}/comparison`);
    expect(steps.at(-1)).toMatchObject({
      change: `Override of ${SALES} to 0.1`,
      changeName: `Override of “${figureName}” to +10.0%`,
    });
    const { items } = await ledger.compliance.read(`/events?from=${proposed.position}`);
    expect(items[0].summary).toContain(`for ${SALES} in place`);
    expect(items[0].namedSummary).toContain(
      `for “${figureName}” in place of the formula's +3.4%: ${rationale}`,
    );
    for (const { bytes } of items) expect(atob(bytes)).not.toContain('figureName');
  });

  it('changes nothing until approved, and records its effect both times', async () => {
    const body = {
      figure: SALES,
      value: 0.1,
      rationale: 'Judgment',
      responsibleParty: 'Chief actuary',
    };
    const { id } = await ledger.actuary.write(`${review}/overrides`, body);
    expect(await ledger.figure(review, SALES)).toBe(0.034);
    await ledger.override(review, 'indication/property/selected', 0.2);
    const { effectNow } = await overrideAt(id);
    const approved = await ledger.approver.write(`${review}/overrides/${id}/approval`, {
      reason: 'Agreed',
    });
    expect(approved).toMatchObject({
      ...body,
      status: 'approved',
      formulaValue: '0.034',
      approval: { reason: 'Agreed', effect: effectNow },
    });
    expect(approved.approval.effect.headline[0].after).not.toBe(
      approved.proposal.effect.headline[0].after,
    );
    expect(await ledger.figure(review, 'summary/total/selected')).toBe(
      Number(approved.approval.effect.headline[0].after),
    );
    expect(await ledger.figure(review, 'loss-cost/sales/702/all/proposed')).toBe(1.86);
  });

  it('is carried as given, not rounded', async () => {
    await ledger.override(review, SALES, 0.03456);
    expect(await ledger.figure(review, SALES)).toBe(0.03456);
  });

  it('is never approved or rejected by its proposer, nor withdrawn by anyone else', async () => {
    const both = await ledger.user('Senior actuary', ['actuary', 'approver']);
    const { id } = await both.write(`${review}/overrides`, {
      figure: SALES,
      value: 0,
      rationale: 'r',
    });
    const act = (as: typeof both, name: string) =>
      status(as.post(`${review}/overrides/${id}/${name}`, { reason: 'r' }));
    expect([
      await act(both, 'approval'),
      await act(both, 'rejection'),
      await act(ledger.actuary, 'withdrawal'),
    ]).toEqual([403, 403, 403]);
    expect([await act(both, 'withdrawal'), await act(ledger.approver, 'approval')]).toEqual([
      201, 409,
    ]);
  });

  it('takes its actor from the token, never from the request', async () => {
    const body = { figure: SALES, value: 0, rationale: 'r' };
    expect(
      await status(
        ledger.actuary.post(`${review}/overrides`, { ...body, actor: { id: 'x', name: 'x' } }),
      ),
    ).toBe(400);
    expect((await ledger.actuary.write(`${review}/overrides`, body)).proposal.actor).toEqual({
      id: ledger.actuary.id,
      name: 'Actuary',
    });
  });

  it('is replaced or removed only with approval', async () => {
    const first = await ledger.override(review, SALES, 0.1);
    const second = await ledger.propose(review, SALES, 0.2);
    expect([second.replaces, await ledger.figure(review, SALES)]).toEqual([first.id, 0.1]);
    await ledger.approver.write(`${review}/overrides/${second.id}/approval`);
    const remove = () =>
      ledger.actuary.write(`${review}/overrides/${second.id}/removal`, { rationale: 'Not needed' });
    const [removal] = [await remove(), await remove()];
    expect(await ledger.figure(review, SALES)).toBe(0.2);
    await ledger.approver.write(`${review}/overrides/${removal.id}/approval`);
    expect(await ledger.figure(review, SALES)).toBe(0.034);
    const { items } = await ledger.compliance.read(`${review}/overrides`);
    expect(items.map((each) => each.status)).toEqual(['replaced', 'removed', 'applied', 'lapsed']);
  });

  it('is flagged while its formula value differs from that at approval', async () => {
    const { id } = await ledger.override(review, SALES, 0.1);
    await ledger.override(review, 'indication/payroll/selected', 0);
    expect((await overrideAt(id)).needsAnotherLook).toBe(false);
    await ledger.override(review, 'indication/sales/weighted-ratio', 1.2);
    expect(await overrideAt(id)).toMatchObject({
      needsAnotherLook: true,
      formulaValue: '0.200',
      approval: { formulaValue: '0.034' },
    });
    expect((await ledger.override(review, SALES, 0.1)).needsAnotherLook).toBe(false);
  });

  it('lapses by an event of its own when its figure is gone, and does not return with it', async () => {
    const approved = await ledger.override(review, 'loss-cost/sales/704/all/proposed', 2);
    const pending = await ledger.propose(review, 'loss-cost/sales/704/all/change', 0);
    await ledger.actuary.write(
      `${review}/loads`,
      loadForm({ cells: files.cells.toString().replace(/sales,704.*\n/, '') }),
    );
    const { items } = await ledger.compliance.read('/events', { from: pending.position + 1 });
    expect(items.map(({ type }) => type)).toEqual([
      'TablesLoaded',
      'OverrideLapsed',
      'OverrideLapsed',
      'IndicationComputed',
    ]);
    await ledger.actuary.write(`${review}/loads`, loadForm({ cells: files.cells }));
    expect([
      (await overrideAt(approved.id)).status,
      await ledger.figure(review, approved.figure),
    ]).toEqual(['lapsed', 1.767]);
  });

  it('says when it reaches no published rate, or reaches them without moving any', async () => {
    const effectOf = async (figure: string) =>
      (await ledger.propose(review, figure, 0.5)).proposal.effect;
    expect(await effectOf('expense-load/fire/selected')).toMatchObject({
      reachesRates: false,
      note: expect.stringContaining('reaches no'),
    });
    expect(await effectOf('trend/sales-severity/selected')).toMatchObject({
      reachesRates: true,
      note: expect.stringContaining('changes no'),
    });
    expect(await effectOf(SALES)).toMatchObject({ reachesRates: true, note: null });
  });

  it.each([
    ['no/such/figure', 1, 422, 'no figure'],
    ['__proto__', 1, 422, 'no figure'],
    ['experience/sales/2017/loss-costs', 0, 422, 'divides by zero'],
    [SALES, '', 400, 'value'],
    [SALES, null, 400, 'value'],
  ])('of %s to %j is refused', async (figure, value, expected, cause) => {
    const { body } = await ledger.actuary.post(`${review}/overrides`, {
      figure,
      value,
      rationale: 'r',
    });
    expect(body).toMatchObject({ status: expected, detail: expect.stringContaining(cause) });
  });
});

describe('racing and repeated requests, across two instances', () => {
  let other: Awaited<ReturnType<typeof startService>>;
  beforeAll(async () => (other = await startService(ledger.config)));
  afterAll(() => other.stop());

  it('let one of two approvals win', async () => {
    const second = (await ledger.user('Second approver', ['approver'])).at(other.url);
    for (let round = 0; round < 5; round++) {
      const { id, position } = await ledger.propose(review, SALES, round / 100);
      const answers = await Promise.all(
        [ledger.approver, second].map((as) =>
          status(as.post(`${review}/overrides/${id}/approval`)),
        ),
      );
      expect([answers.sort(), await ledger.compliance.head()]).toEqual([[201, 409], position + 2]);
    }
  });

  it('record a retried Idempotency-Key once, with the same answer', async () => {
    const before = await ledger.compliance.head();
    const callers = [
      ledger.actuary,
      ledger.actuary.at(other.url),
      ledger.actuary,
      ledger.actuary.at(other.url),
    ];
    const requests: [string, () => any][] = [
      [`${review}/overrides`, () => ({ figure: SALES, value: 0, rationale: 'r' })],
      ['/reviews', () => loadExample('mt-bop-2019').review],
      [`${review}/loads`, () => loadForm({ cells: files.cells })],
    ];
    for (const [path, body] of requests) {
      const answers = await Promise.all(
        callers.map((as) => as.write(path, body(), { 'idempotency-key': path })),
      );
      for (const answer of answers) expect(answer).toEqual(answers[0]);
    }
    expect(await ledger.compliance.head()).toBe(before + 4);
  });

  it('refuse the same key with another body or address, even in a race', async () => {
    const second = await ledger.open();
    const send = (url: string, path: string, value: number) =>
      status(
        ledger.actuary
          .at(url)
          .post(
            `${path}/overrides`,
            { figure: SALES, value, rationale: 'r' },
            { 'idempotency-key': 'same' },
          ),
      );
    expect(
      (await Promise.all([send(ledger.url, review, 0), send(other.url, second, 0)])).sort(),
    ).toEqual([201, 422]);
    expect(await send(ledger.url, review, 1)).toBe(422);
  });

  it('refuse a stale If-Match', async () => {
    const { id } = await ledger.propose(review, SALES, 0);
    const tag = async () => ({
      'if-match': (await ledger.approver.get(review)).headers.get('etag'),
    });
    const stale = await tag();
    await ledger.propose(review, SALES, 0.1);
    const fresh = await tag();
    await ledger.open();
    expect(
      await status(ledger.approver.post(`${review}/overrides/${id}/approval`, {}, stale)),
    ).toBe(412);
    expect(
      await status(ledger.approver.post(`${review}/overrides/${id}/approval`, {}, fresh)),
    ).toBe(201);
  });
});
