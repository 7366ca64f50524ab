import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { ProjectionRunner } from '#ledger';
import { programNamed } from '#programs';
import type { LinkSource } from '#review';
import { LinkSources } from '../../apps/api/src/links/link-sources.js';
import { exampleFiles, loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { missesOfPrinted } from '../support/examples.js';
import { lookUpAll, lookUpSingly } from '../support/look-ups.js';
import { dumpProjections } from '../support/projections.js';
import { readPdf } from '../support/reports.js';
import { startLedger, type TestLedger } from '../support/service.js';
import { runsOf } from '../support/sweeps.js';

let ledger: TestLedger;
beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

async function approve(review: string) {
  await ledger.approver.write(`${review}/filing/submission`);
  return ledger.compliance.write(`${review}/filing/approval`);
}

/** What a link to a program's table would take. */
async function extract(program: string, table: string, source: LinkSource, position?: number) {
  const definition = programNamed(program).tables.find(({ name }) => name === table)!;
  const view = { position: position ?? (await ledger.compliance.head()) };
  return ledger.app.get(LinkSources).extract(source, undefined, definition, view);
}

describe('the general liability example, once implemented', () => {
  const class10015 = {
    program: 'general-liability',
    state: 'MT',
    coverage: 'premops',
    territory: '001',
    class: '10015',
  };
  let review: string;
  let approved: number;
  beforeAll(async () => {
    review = await ledger.open('mt-gl-2020', { overrides: true });
    await ledger.approver.write(`${review}/baseline`, {
      reference: 'GL-2019-BGL1',
      effectiveDate: '2019-07-01',
    });
    approved = (await approve(review)).position;
    await ledger.approver.write(`${review}/filing/implementation`, { effectiveDate: '2020-07-01' });
  });

  it('gives the printed figures', async () => {
    const figures = await ledger.compliance.read(`${review}/figures`, { format: 'csv' });
    expect(missesOfPrinted('mt-gl-2020', Object.fromEntries(parse(figures)))).toEqual([]);
    const { headline } = await ledger.compliance.read(review);
    expect(headline.map(({ value }) => value)).toEqual([0.012, 0.025]);
  });

  it('leads from a class loss cost to triangle cells and trend overrides, a step at a time', async () => {
    const figure = 'loss-cost/premops/001/92478/proposed';
    const answer = await ledger.compliance.get(`${review}/explanation`, { figure });
    expect(answer.body.overrides.map((each) => each.figure)).toContain(
      'trend/mc-bi-severity/selected',
    );
    expect(answer.body.sources.map(({ table }) => table)).toContain('triangles');
    expect(answer.bytes.length).toBeLessThan(100_000);

    const pending = [...answer.body.inputs];
    const seen = new Set();
    while (pending.length > 0 && pending.at(-1).table !== 'triangles') {
      const { figure } = pending.pop();
      if (!/^(?!cells|relativity|class).*\b(mc|92478)\b/.test(figure) || seen.has(figure)) continue;
      seen.add(figure);
      pending.push(...(await ledger.compliance.read(`${review}/explanation`, { figure })).inputs);
    }
    expect(pending.at(-1)).toMatchObject({
      file: 'triangles.csv',
      column: 'value',
      row: expect.any(Number),
    });
  });

  it('gives each loss cost on both time axes, with its filing and explanation', async () => {
    const look = async (on: string, asOf?: number) =>
      (await ledger.reader.read('/loss-costs', { ...class10015, on, asOf })).items;
    expect(await look('2019-06-30')).toEqual([]);
    expect(await look('2020-06-30')).toMatchObject([{ value: 4.45, reference: 'GL-2019-BGL1' }]);
    expect(await look('2020-07-01')).toMatchObject([
      { ...class10015, value: 4.63, reference: 'GL-2020-BGL1' },
    ]);
    expect(await look('2020-07-01', approved)).toMatchObject([{ value: 4.45 }]);
    const { items } = await ledger.compliance.read('/loss-costs/history', class10015);
    expect(items).toMatchObject([
      { value: 4.45, until: '2020-07-01' },
      { value: 4.63, until: null },
    ]);
    expect((await ledger.compliance.read(items[0].explanation)).table.name).toBe(
      'present-loss-costs',
    );
    expect((await ledger.compliance.read(items[1].explanation)).value).toBe(4.63);
    expect(
      parse(
        await ledger.reader.read('/loss-costs', {
          program: 'general-liability',
          state: 'MT',
          format: 'csv',
        }),
      ),
    ).toHaveLength(1448);
  });

  it('says (a) for a class that is rated by judgment, and nothing for a mistyped one', async () => {
    const look = (query: object) =>
      ledger.reader.read('/loss-costs', { ...class10015, on: '2020-07-01', ...query });
    expect(await look({ class: '10020' })).toMatchObject({
      items: [],
      judgmentRated: [
        { class: '10020', territory: '001', shown: '(a)', reference: 'GL-2020-BGL1' },
      ],
    });
    for (const mistyped of [{ class: '10021' }, { class: '10020', territory: '01' }]) {
      expect(await look(mistyped)).toMatchObject({ items: [], judgmentRated: [] });
    }
  });

  it('gives a rate as loss cost × multiplier × PMF, each as in force and as known', async () => {
    const rate = async (query: object) =>
      (await ledger.reader.read('/rates', { ...class10015, on: '2020-07-01', ...query })).items[0];
    const [packages, multipliers] = [
      await ledger.open('mt-cpp-2019'),
      await ledger.open('synthetic-multiplier', { overrides: true }),
    ];
    await ledger.approver.write(`${packages}/baseline`, {
      reference: 'ML-15-RLA1',
      effectiveDate: '2015-11-01',
    });
    const { position } = await approve(multipliers);
    await ledger.approver.write(`${multipliers}/filing/implementation`, {
      effectiveDate: '2020-01-01',
    });
    expect(await rate({ top: '32' })).toMatchObject({
      value: 6.45885,
      lossCost: { value: 4.63, reference: 'GL-2020-BGL1' },
      multiplier: { value: 1.5, reference: 'LCM-SYNTHETIC' },
      pmf: { value: 0.93, reference: 'ML-15-RLA1' },
      expenseConstant: 96,
    });
    expect([await rate({}), await rate({ top: '10', on: '2020-06-30' })]).toMatchObject([
      { value: 6.945, pmf: null },
      { value: 6.675 },
    ]);
    expect([await rate({ asOf: position }), await rate({ top: '99' })]).toMatchObject([
      { value: null, lacks: ['multiplier'] },
      { value: null, lacks: ['pmf'] },
    ]);
  });

  it('gives many rates in one request, each as it gives it singly', async () => {
    const lookUps = ['2019-06-30', '2020-06-30', '2020-07-01', undefined].flatMap((on) =>
      [undefined, '10', '32', '99'].map((top) => ({ ...class10015, on, top })),
    );
    const { items } = await lookUpAll(ledger.regulator, lookUps);
    expect(items).toEqual(await lookUpSingly(ledger.regulator, lookUps));
    expect(items).toContainEqual(expect.objectContaining({ pmfReference: expect.any(String) }));
  });

  it('gives a link the same rate, with each of its factors', async () => {
    const charged = (top: string) =>
      extract('rate-impact', 'present-rates', {
        kind: 'rates',
        query: { ...class10015, on: '2020-07-01', top },
      });
    const { data, origins, standsOn } = await charged('32');
    expect(data.rows).toEqual([['premops', '001', '10015', 6.45885]]);
    const factors = [
      { kind: 'loss-cost', figure: 'loss-cost/premops/001/10015/proposed' },
      { kind: 'multiplier', reference: 'LCM-SYNTHETIC' },
      { kind: 'pmf', table: 'current-pmfs' },
    ];
    expect(origins).toMatchObject([{ factors }]);
    expect(standsOn).toHaveLength(3);
    await expect(charged('99')).rejects.toThrow('no PMF for type 99');
  });

  it('gives a link its loss costs, with their shares or with the classes that are (a)', async () => {
    const published = { kind: 'published', review: review.replace('/reviews/', '') } as const;
    const query = { program: 'general-liability', state: 'MT', on: '2020-07-01' };
    const next = await extract('general-liability', 'present-loss-costs', published);
    expect(next.data.rows).toHaveLength(1447);
    expect(next.data.rows).toContainEqual(['olt', '001', '10015', 4.63, expect.any(Number)]);

    const asCircular = await extract('circular', 'loss-costs', published);
    const inForce = await extract('circular', 'loss-costs', { kind: 'rates', query });
    expect(inForce.data).toEqual(asCircular.data);
    expect(inForce.data.rows).toContainEqual([query.program, 'premops', '001', '10020', '(a)']);
  });

  it('gives a link the present loss costs that it was loaded with, from its baseline', async () => {
    const table = 'present-loss-costs';
    const query = { program: 'general-liability', state: 'MT', on: '2020-06-30' };
    const { content } = await extract('general-liability', table, { kind: 'rates', query });
    const loaded = await ledger.compliance.read(`${review}/tables/${table}`, { limit: 1 });
    expect(content.digest).toBe(loaded.table.digest);
  });

  it('gives a link the PMFs in force', async () => {
    const source = { kind: 'rates', query: { state: 'MT', on: '2020-07-01', top: '32' } } as const;
    const { data } = await extract('package-modification', 'current-pmfs', source);
    expect(data.rows).toEqual([
      ['32', 'liability', 0.93],
      ['32', 'property', 0.82],
    ]);
  });

  it('sets its selections against a headline without them', async () => {
    const { headline, items } = await ledger.compliance.read(`${review}/selections`);
    expect([headline[0].shown, headline[0].withoutOverrides, items.length]).toEqual([
      '0.012',
      '-0.051',
      17,
    ]);
    expect(items.find(({ figure }) => figure === 'summary/olt/selected')).toMatchObject({
      value: 0,
      formulaValue: '0.035',
      headlineWithout: '0.025',
    });
  });

  it("starts next year's review from the rates in force, with its overrides only proposed", async () => {
    const next = await ledger.actuary.write(`${review}/successor`, {
      reference: 'GL-2021',
      title: 'Next',
      effectiveDate: '2021-07-01',
    });
    expect(next).toMatchObject({
      complete: true,
      basedOn: { reference: 'GL-2020-BGL1' },
      overrides: { approved: 0, pending: 17 },
    });
    const rows = async (table: string) =>
      (await ledger.actuary.read(`/reviews/${next.id}/tables/${table}`, { limit: 2000 })).items.map(
        ({ values }) => values,
      );
    expect(await rows('present-loss-costs')).toContainEqual(
      expect.objectContaining({ coverage: 'olt', class: '10015', loss_cost: 4.63 }),
    );
    expect(await rows('base-loss-costs')).toContainEqual({
      coverage: 'mc',
      group: '32',
      territory: '001',
      base: 2.19534,
    });
    expect(await rows('prior-revisions')).toContainEqual(
      expect.objectContaining({ reference: 'GL-2020-BGL1', coverage: 'total', filed: 0.012 }),
    );

    const { items } = await ledger.compliance.read('/level-changes', {
      state: 'MT',
      program: 'general-liability',
      coverage: 'total',
    });
    expect(
      items.map(({ reference, indicated, filed, implemented }) => [
        reference,
        indicated,
        filed,
        implemented,
      ]),
    ).toEqual([
      ['GL-2017-BGL1', -0.067, -0.067, -0.067],
      ['GL-2018-BGL1', -0.059, -0.059, -0.059],
      ['GL-2019-BGL1', 0, 0, 0],
      ['GL-2020-BGL1', 0.025, 0.012, 0.012],
    ]);
  });
});

it('leaves the PMFs in force alone when a review is informational', async () => {
  const review = await ledger.open('mt-cpp-2019');
  await ledger.approver.write(`${review}/baseline`, {
    reference: 'ML-15-RLA1',
    effectiveDate: '2015-11-01',
  });
  await ledger.approver.write(`${review}/filing/closure`);
  expect(await ledger.figure(review, 'pmf/32/property/selected')).toBe(0.85);
  const { items } = await ledger.reader.read('/pmfs', { state: 'MT' });
  expect([items.length, items[3]]).toMatchObject([
    16,
    { top: '32', side: 'property', value: 0.82, reference: 'ML-15-RLA1' },
  ]);
});

it('agrees with a naive model on random histories, before and after a rebuild', async () => {
  const DAYS = ['2019-12-31', '2020-01-01', '2020-06-01', '2021-01-01'];
  const cells = exampleFiles('mt-bop-2019').cells.toString();
  const act = fc.record({
    filing: fc.nat(3),
    day: fc.constantFrom(...DAYS.slice(1)),
    kind: fc.constantFrom('file', 'file', 'rescind', 'baseline'),
  });
  let run = 0;
  const property = fc.asyncProperty(
    fc.array(act, { minLength: 12, maxLength: 14 }),
    async (acts) => {
      const state = `Q${'ABCDE'[run++]}`;
      const reviews: string[] = [];
      for (let index = 0; index < 4; index++) {
        reviews.push(await ledger.open('mt-bop-2019', { state, reference: `F${index}` }));
        // The last filing drops a territory, which withdraws its rate.
        const changed = cells
          .replace('1.691', `${index + 1}`)
          .replace(index === 3 ? /sales,704.*\n/ : /^$/, '');
        await ledger.actuary.write(`${reviews[index]}/loads`, loadForm({ cells: changed }));
        await approve(reviews[index]);
      }
      const record: { reference: string; day: string | null; position: number }[] = [];
      for (const { filing, day, kind } of acts) {
        const reference = `${kind === 'baseline' ? 'B' : 'F'}${filing}`;
        const inForce = record.findLast((each) => each.reference === reference)?.day;
        const [path, body] =
          kind === 'baseline'
            ? ['baseline', { reference, effectiveDate: day }]
            : kind === 'rescind'
              ? ['filing/rescission', { reason: 'r' }]
              : inForce
                ? ['filing/correction', { effectiveDate: day, reason: 'r' }]
                : ['filing/implementation', { effectiveDate: day }];
        const { status, body: answer } = await ledger.approver.post(
          `${reviews[filing]}/${path}`,
          body,
        );
        const standing = [...new Map(record.map((each) => [each.reference, each.day]))];
        const daysOf = (letter: string) =>
          standing.flatMap(([name, from]) => (name.startsWith(letter) && from) || []);
        const isTaken = [...daysOf('F'), ...daysOf('B')].includes(day);
        const isRefused = {
          rescind: !inForce,
          baseline: daysOf('F').some((filed) => filed <= day),
          file: daysOf('B').some((set) => set > day) || Boolean(inForce && isTaken),
        };
        expect(status).toBe(isRefused[kind] ? 409 : 201);
        if (status === 201)
          record.push({
            reference,
            day: kind === 'rescind' ? null : day,
            position: answer.position,
          });
      }
      for (const { position: asOf } of record) {
        const latest = [
          ...new Map(
            record.filter(({ position }) => position <= asOf).map((each) => [each.reference, each]),
          ).values(),
        ];
        for (const on of DAYS) {
          const holding = latest
            .filter(({ day }) => day && day <= on)
            .sort((a, b) => a.day.localeCompare(b.day) || a.position - b.position)
            .at(-1);
          const { items } = await ledger.reader.read('/loss-costs', {
            program: 'businessowners',
            state,
            coverage: 'sales',
            on,
            asOf,
          });
          const present = Number(holding?.reference[1]) + 1;
          const expected = holding
            ? [
                holding.reference,
                holding.reference[0] === 'B' ? present : (present * 1034) / 1000,
                present === 4 ? 2 : 3,
              ]
            : [undefined, undefined, 0];
          expect([items[0]?.reference, items[0]?.value, items.length]).toEqual(expected);
        }
      }
    },
  );
  const numRuns = runsOf({ share: 1, whole: 4 });
  await fc.assert(property, { seed: 2020, numRuns, endOnFailure: true });

  const { rows } = await dumpProjections(ledger);
  await ledger.app.get(ProjectionRunner).rebuild();
  expect((await dumpProjections(ledger)).rows).toEqual(rows);
});

it('puts wind credits in a baseline, and carries those in force into the next review', async () => {
  const review = await ledger.open('mt-bop-2019', { state: 'WY' });
  const credits = (territory: string) =>
    loadForm({ 'present-wind-credits': `territory,class,credit\n${territory},buildings,0.031` });
  const mistyped = await ledger.actuary.post(`${review}/loads`, credits('7O1'));
  expect([mistyped.status, mistyped.text]).toEqual([422, expect.stringContaining('7O1')]);

  await ledger.actuary.write(`${review}/loads`, credits('702'));
  await ledger.approver.write(`${review}/baseline`, {
    reference: 'BP-WY',
    effectiveDate: '2018-08-01',
  });
  const inForce = async (on: string) =>
    (await ledger.reader.read('/wind-credits', { program: 'businessowners', state: 'WY', on }))
      .items;
  expect(await inForce('2019-01-01')).toMatchObject([
    { territory: '702', class: 'buildings', value: 0.031, reference: 'BP-WY' },
  ]);

  await approve(review);
  await ledger.approver.write(`${review}/filing/implementation`, { effectiveDate: '2019-08-01' });
  const filed = await ledger.figure(review, 'wind-credit/buildings/702/credit');
  const { id } = await ledger.actuary.write(`${review}/successor`, { reference: 'N', title: 'N' });
  const carried = await ledger.actuary.read(`/reviews/${id}/tables/present-wind-credits`);
  expect(filed).not.toBe(0.031);
  expect(carried.items).toMatchObject([{ values: { credit: filed } }]);
});

it("marks a submission's manual pages against the rates in force", async () => {
  const first = await ledger.open('synthetic-multiplier', { state: 'VT', reference: 'LCM-VT-1' });
  await approve(first);
  await ledger.approver.write(`${first}/filing/implementation`, { effectiveDate: '2019-01-01' });
  const second = await ledger.open('synthetic-multiplier', { state: 'VT', reference: 'LCM-VT-2' });
  const provisions = exampleFiles('synthetic-multiplier').provisions.toString();
  await ledger.actuary.write(
    `${second}/loads`,
    loadForm({ provisions: provisions.replace('-0.10', '0.10') }),
  );
  await ledger.approver.write(`${second}/filing/submission`);

  const { bytes } = await ledger.compliance.get(`${second}/filing/zip`);
  const { pages } = await readPdf(unzipSync(bytes)['manual-pages.pdf']);
  const key = 'multiplier/businessowners/selected';
  const [present, proposed] = [await ledger.figure(first, key), await ledger.figure(second, key)];
  expect(pages).toEqual([
    expect.stringContaining(`Businessowners [${present.toFixed(3)}] ${proposed.toFixed(3)}`),
  ]);
});

describe("a group's companies", () => {
  const market = { program: 'crime', state: 'WY' };
  let first: string;
  let second: string;
  let beforeAdoption: number;
  let decision: string;

  async function receive(reference: string, effectiveDate: string, scope: string, rows: string[]) {
    const details = { program: 'circular', state: 'WY', reference, title: reference };
    const { id } = await ledger.actuary.write('/reviews', {
      ...details,
      circularNumber: `LI-${reference}`,
    });
    const files = {
      'loss-costs': ['program,coverage,territory,class,loss_cost', ...rows].join('\n'),
      assumptions: `name,value\nscope,${scope}`,
    };
    await ledger.actuary.write(`/reviews/${id}/loads`, loadForm(files));
    await ledger.approver.write(`/reviews/${id}/filing/receipt`, { effectiveDate });
    return id;
  }

  async function fileMultiplier(company: string | undefined, expenses: number) {
    const details = { program: 'loss-cost-multiplier', state: 'WY', title: 'Multiplier', company };
    const { id } = await ledger.actuary.write('/reviews', {
      ...details,
      reference: `LCM-${company ?? 'ALL'}`,
    });
    const provisions = `program,modification,production,general,taxes,profit,other\ncrime,0,${expenses},0,0,0,0`;
    await ledger.actuary.write(`/reviews/${id}/loads`, loadForm({ provisions }));
    await approve(`/reviews/${id}`);
    await ledger.approver.write(`/reviews/${id}/filing/implementation`, {
      effectiveDate: '2020-01-01',
    });
  }

  async function adopt(review: string, effectiveDate: string): Promise<string> {
    const body = { review, decision: 'adopt', reason: 'Filed', effectiveDate };
    const { id } = await ledger.actuary.write('/companies/LATE/adoptions', body);
    await ledger.approver.write(`/companies/LATE/adoptions/${id}/approval`, {});
    return id;
  }

  async function manual(query: object): Promise<string[]> {
    const { items, judgmentRated } = await ledger.reader.read('/loss-costs', {
      ...market,
      ...query,
    });
    return [...items, ...judgmentRated].map((each) => `${each.class} ${each.value ?? each.shown}`);
  }

  beforeAll(async () => {
    for (const code of ['AUTO', 'LATE'])
      await ledger.compliance.write('/companies', { code, name: code });
    await ledger.approver.write('/companies/AUTO/elections', {
      ...market,
      mode: 'automatic',
      effectiveDate: '2020-01-01',
    });
    first = await receive('CR-2020', '2020-01-01', 'coverages', [
      'crime,theft,001,100,2.00',
      'crime,theft,001,200,3.00',
      'crime,theft,001,300,4.00',
      'marine,cargo,001,100,9.00',
    ]);
    second = await receive('CR-2021', '2021-01-01', 'listed', [
      'crime,theft,001,100,2.50',
      'crime,theft,001,200,(a)',
    ]);
    await fileMultiplier(undefined, 0.2);
    await fileMultiplier('LATE', 0.5);
    await adopt(first, '2020-03-01');
    beforeAdoption = await ledger.actuary.head();
    decision = await adopt(second, '2021-07-01');
  });

  it('each use the revisions that they took up, on both time axes', async () => {
    const old = ['100 2', '200 3', '300 4'];
    const revised = ['100 2.5', '300 4', '200 (a)'];
    expect(await manual({ on: '2020-12-31' })).toEqual(old);
    expect(await manual({ on: '2021-01-01' })).toEqual(revised);
    expect(await manual({ on: '2021-01-01', company: 'AUTO' })).toEqual(revised);
    expect(await manual({ on: '2020-02-29', company: 'LATE' })).toEqual([]);
    expect(await manual({ on: '2021-06-30', company: 'LATE' })).toEqual(old);
    expect(await manual({ on: '2021-07-01', company: 'LATE' })).toEqual(revised);
    expect(await manual({ on: '2021-07-01', company: 'LATE', asOf: beforeAdoption })).toEqual(old);
    expect(await manual({ program: 'marine' })).toEqual(['100 9']);
    expect(await manual({ program: 'marine', company: 'AUTO' })).toEqual([]);
    expect(await manual({ program: 'marine', on: '2019-01-01' })).toEqual([]);
    expect(await manual({ on: '2021-01-01', reference: 'LI-CR-2020' })).toEqual(['300 4']);
  });

  it('each charge by their own multiplier, and name what is behind a rate', async () => {
    const rate = async (query: object) =>
      (await ledger.reader.read('/rates', { ...market, class: '100', on: '2021-02-01', ...query }))
        .items[0];
    const ofNobody = await rate({});
    expect(ofNobody).toMatchObject({ value: 3.125, multiplier: { reference: 'LCM-ALL' } });
    expect(ofNobody).not.toHaveProperty('statisticalMultiplier');
    expect(await rate({ company: 'AUTO' })).toMatchObject({
      value: null,
      lacks: ['multiplier'],
      statisticalMultiplier: null,
    });
    expect(await rate({ company: 'LATE' })).toMatchObject({
      value: 4,
      statisticalMultiplier: 1.6,
      circularNumber: 'LI-CR-2020',
      lossCost: { effectiveDate: '2020-03-01', until: '2021-07-01', review: null },
      multiplier: { reference: 'LCM-LATE', status: 'own' },
    });
    expect(await rate({ company: 'LATE', class: '200' })).toMatchObject({
      value: 6,
      statisticalMultiplier: null,
    });
    expect(await rate({ company: 'LATE', on: '2021-07-01' })).toMatchObject({
      statisticalMultiplier: 2,
      lossCost: { status: 'adopted', decision, advisoryDate: '2021-01-01' },
    });
  });

  it('refuse an unknown company, a PMF of an unknown side, and the regulator of another state', async () => {
    const answers = [
      await ledger.reader.get('/rates', { ...market, company: 'late' }),
      await ledger.reader.get('/pmfs', { state: 'WY', company: 'WEST' }),
      await ledger.reader.get('/rates', { ...market, top: '32' }),
      await ledger.reader.get('/rates', { ...market, program: 'crimes' }),
      await ledger.regulator.get('/rates', { ...market, company: 'LATE' }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 422, 422, 403]);
  });

  it('have many rates looked up in one request, each as singly, now and in the past', async () => {
    const days = ['2020-02-29', '2020-03-01', '2020-12-31', '2021-01-01', '2021-07-01'];
    const lookUps = ['100', '200', '999'].flatMap((code) =>
      days.flatMap((on) =>
        [undefined, 'AUTO', 'LATE'].map((company) => ({ ...market, class: code, on, company })),
      ),
    );
    for (const query of [{}, { asOf: beforeAdoption }]) {
      const { position, items } = await lookUpAll(ledger.reader, lookUps, query);
      expect(position).toBe(query.asOf ?? (await ledger.actuary.head()));
      expect(items).toEqual(await lookUpSingly(ledger.reader, lookUps, query));
      expect(new Set(items.map(({ outcome }) => outcome))).toEqual(
        new Set(['rated', 'incomplete', 'judgment-rated', 'not-found']),
      );
    }
  });

  it('have a bad look-up refused in its place, and the rest answered', async () => {
    const good = { ...market, class: '100', on: '2021-02-01' };
    const refusals: [unknown, number, string][] = [
      [{ ...good, on: '2021-02-30' }, 400, 'on: must be a date'],
      [{ ...good, class: 100 }, 400, 'class: must be text'],
      [{ ...good, compnay: 'LATE' }, 400, 'compnay'],
      [{ state: 'WY' }, 400, 'program: is required'],
      [null, 400, 'expected object'],
      [{ ...good, company: 'WEST' }, 404, 'WEST'],
      [{ ...good, program: 'crimes' }, 422, 'crimes'],
      [{ ...good, top: '32' }, 422, 'top: '],
      [market, 422, '3 rates fit. Give the class.'],
    ];
    const { items } = await lookUpAll(ledger.reader, [good, ...refusals.map(([bad]) => bad), good]);
    const rated = { outcome: 'rated', value: 3.125 };
    const refused = refusals.map(([, status, detail]) => ({
      outcome: 'refused',
      status,
      detail: expect.stringContaining(detail),
    }));
    expect(items).toMatchObject([rated, ...refused, rated]);
    expect((await lookUpAll(ledger.regulator, [good])).items).toMatchObject([{ status: 403 }]);
  });

  it('take 10,000 look-ups in a request, and no more', async () => {
    const lookUp = {
      ...market,
      coverage: 'theft',
      territory: '001',
      class: '100',
      on: '2021-02-01',
      company: 'LATE',
    };
    const lookUps = Array.from({ length: 10_000 }, () => lookUp);
    expect((await lookUpAll(ledger.reader, lookUps)).items[9999]).toMatchObject({ value: 4 });
    expect(await lookUpAll(ledger.reader, [...lookUps, lookUp])).toMatchObject({ status: 413 });
  });

  it('have the rows of a CSV file looked up by command', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'rateledger-look-ups-'));
    const run = (heading: string, ...rows: string[]) => {
      writeFileSync(join(folder, 'book.csv'), [heading, ...rows].join('\n'));
      return rateledger(['look-up', join(folder, 'book.csv'), '--format', 'csv'], ledger.reader);
    };
    const rows = ['A,WY,crime,001,100,LATE', 'B,WY,crime,001,200,', 'C,WY,crime,1,100,'];
    const answered = await run('id,State,program,territory,class,company', ...rows, 'D,wy,crime');
    const misspelt = await run('id,state,program,territory,class,compnay', ...rows);
    rmSync(folder, { recursive: true });

    expect(parse(answered.stdout, { columns: true })).toMatchObject([
      { id: 'A', outcome: 'rated', value: '5', multiplierReference: 'LCM-LATE' },
      { id: 'B', outcome: 'judgment-rated', value: '' },
      { id: 'C', outcome: 'not-found' },
      { id: 'D', outcome: 'refused' },
    ]);
    expect(answered).toMatchObject({ status: 1, stderr: expect.stringContaining('Row 5: state') });
    expect(misspelt).toMatchObject({ stdout: '', stderr: expect.stringContaining('"compnay"') });
  });

  it('keep their own multipliers out of the projection', async () => {
    const { rows } = await dumpProjections(ledger);
    const publications = rows.publications?.join();
    expect(publications).toMatch(/crime,WY,loss-cost,theft,CR-2021/);
    expect(publications).toContain('LCM-ALL');
    expect(publications).not.toContain('LCM-LATE');
  });

  it('can be priced as if they had adopted a revision', async () => {
    const query = { ...market, company: 'LATE', on: '2021-01-01', adopting: 'CR-2021' };
    const source = { kind: 'rates', query } as const;
    const { data } = await extract('rate-impact', 'proposed-rates', source, beforeAdoption);
    expect(data.rows.map((row) => row.at(-1))).toEqual([5, '(a)', 8]);
  });

  it('have their rates listed by command, and as CSV', async () => {
    const flags = ['--program', 'crime', '--state', 'WY', '--company', 'LATE', '--on'];
    const run = async (command: string, ...more: string[]) =>
      (await rateledger([command, ...flags, ...more], ledger.reader)).stdout;
    expect(await run('rates', '2021-07-01')).toContain(
      'Theft, Territory 001, Class 200 is (a): rated by judgment (CR-2021).',
    );
    expect(await run('loss-costs', '2021-07-01')).toMatch(/200 +\(a\) +CR-2021 .* adopted/);
    const [row] = parse(await run('rates', '2021-02-01', '--format', 'csv'), { columns: true });
    expect(row).toMatchObject({ company: 'LATE', value: '4', statisticalMultiplier: '1.6' });
  });
});
