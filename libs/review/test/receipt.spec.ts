import type { CellValue } from '#figures';
import { programNamed } from '#programs';
import { jsonContent, type Actor } from '#proofs';
import * as rules from '#review';
import { ResultChecker } from '../../verification/src/result-checker.js';
import { RuleChecker } from '../../verification/src/rule-checker.js';
import * as does from './support/commands.js';
import { after, given, type Command, type History } from './support/given.js';

const circular = programNamed('circular');
type Rows = CellValue[][];

const load = (tables: Record<string, Rows>, actor = does.actuary): Command =>
  does.loadIncoming(
    Object.entries(tables).map(([name, rows]) => {
      const definition = circular.tables.find((table) => table.name === name);
      const data = { columns: definition.columns.map((column) => column.name), rows };
      const file = { name: `${name}.csv`, bytes: Buffer.from(rows.join('\n')) };
      return { definition, file, data, sourceRows: rows.map((_, index) => index + 2) };
    }),
    { actor },
  );

const receive = (actor: Actor = does.approver, effectiveDate = '2025-07-01'): Command => ({
  actor,
  decide: async (ledger) => {
    const { review, predecessors, calculator, editions } = ledger;
    const receipt = { actor, effectiveDate, predecessors, findings: await ledger.findings() };
    return rules.receiveCircular(review, receipt, async () => editions, calculator);
  },
});
const rescind: Command = {
  actor: does.approver,
  decide: ({ review }) => rules.rescindImplementation(review, 'In error'),
};

const cost = (territory: string, code: string, value: CellValue): CellValue[] => [
  'crime',
  'theft',
  territory,
  code,
  value,
];
const ofTheft = (territory: string, code: string) => ({
  coverage: 'theft',
  territory,
  class: code,
});
const opened = [does.release([circular]), does.open({ program: 'circular' })];
const loaded = [
  opened,
  load({
    'loss-costs': [cost('001', 'A', 0.12345), cost('001', 'B', '(a)')],
    pmfs: [['31', 'property', 0.9]],
  }),
];

describe('a receipt', () => {
  it('publishes each rate under its own program, and (a) with no figure', async () => {
    const ledger = await given(loaded)
      .when(receive())
      .thenRecords({ type: 'CircularReceived', payload: { scope: 'coverages', version: 1 } });
    const theft = { kind: 'loss-cost', program: 'crime' };
    expect(ledger.filedAmong.rates).toEqual([
      {
        ...theft,
        of: ofTheft('001', 'A'),
        shown: '0.12345',
        figure: 'loss-cost/theft/001/A/proposed',
      },
      {
        kind: 'pmf',
        program: 'package-modification',
        of: { top: '31', side: 'property' },
        shown: '0.90',
        figure: 'pmf/31/property/selected',
      },
      { ...theft, of: ofTheft('001', 'B'), shown: '(a)' },
    ]);
  });

  it('says that a circular replaces only its own rows', () =>
    given(loaded, load({ assumptions: [['scope', 'listed']] }))
      .when(receive())
      .thenRecords({ type: 'CircularReceived', payload: { scope: 'listed' } }));

  it.each<[string, History, string, string]>([
    ['loaded', loaded, 'draft', 'receipt closure'],
    ['received', [loaded, receive()], 'received', 'correction rescission'],
    ['rescinded', [loaded, receive(), rescind], 'rescinded', 'receipt'],
    [
      'received again',
      [loaded, receive(), rescind, receive()],
      'received',
      'correction rescission',
    ],
  ])('leaves a circular that is %s its own steps', async (_, history, status, steps) => {
    const { filing } = (await after(history)).review;
    expect([rules.statusOf(filing), rules.nextSteps(filing).join(' ')]).toEqual([status, steps]);
  });

  it('is refused to one who loaded any table, even one since replaced', () =>
    given(
      opened,
      load({ pmfs: [['31', 'property', 1]] }, does.approver),
      load({ pmfs: [['31', 'property', 0.9]] }),
    )
      .when(receive())
      .thenRefuses('forbidden', /loaded none of it/));

  it('is refused without rates', () =>
    given(opened)
      .when(receive())
      .thenRefuses('conflict', /incomplete/));

  it('is refused for a review of another program', () =>
    given(does.open())
      .when(receive())
      .thenRefuses('conflict', /allows no receipt/));

  it('is refused on a day before that of a baseline', () => {
    const baseline = { review: 'r0', reference: 'B', effectiveDate: '2026-01-01' };
    const edition = { ...baseline, scope: 'loss-cost theft', isBaseline: true, isRescinded: false };
    return given(
      loaded,
      does.meanwhile((ledger) => ledger.editions.push(edition)),
    )
      .when(receive())
      .thenRefuses('conflict', /The baseline B would replace/);
  });

  it('freezes the circular, even once it is rescinded', () =>
    given(loaded, receive(), rescind)
      .when(load({ pmfs: [['31', 'property', 1]] }))
      .thenRefuses('conflict', /frozen/));
});

describe('a circular', () => {
  it('takes no override', () =>
    given(loaded)
      .when(does.propose('o1', { figure: 'pmf/31/property/selected', value: 1 }))
      .thenRefuses('conflict', /records what was published/));

  it.each([
    [1234.5, '1234.500'],
    [0.0000001, '0.0000001'],
    [0.1 + 0.2, '0.300'],
  ])('shows %d as %s', async (value, shown) => {
    const ledger = await after(opened, load({ 'loss-costs': [cost('1', 'A', value)] }), receive());
    expect(ledger.filedAmong.rates[0].shown).toBe(shown);
  });

  it.each<[Rows, RegExp]>([
    [[['General Liability', 'theft', '1', 'A', 1]], /lower-case/],
    [[cost('1', 'A', 1), ['farm', 'theft', '1', 'A', 2]], /differ only in program/],
  ])('does not compute from %j', async (rows, message) => {
    await expect(after(loaded, load({ 'loss-costs': rows }))).rejects.toThrow(message);
  });

  it('shows (a) in its exhibit', async () => {
    const { calculator, review } = await after(loaded);
    const [{ places, series }] = await calculator.exhibits(rules.basisOf(review));
    expect(places).toEqual([
      ['001', 'A'],
      ['001', 'B'],
    ]);
    expect(series[1].entries).toMatchObject([
      { figure: 'loss-cost/theft/001/A/proposed' },
      { shown: '(a)' },
    ]);
  });

  const inForce = does.meanwhile((ledger) => {
    const origin = { reference: 'R-0', review: 'r0', isBaseline: false };
    const rates = ['A', 'B'].map((code): rules.RateInForce => ({
      kind: 'loss-cost',
      of: ofTheft('001', code),
      shown: '1.000',
      ...origin,
    }));
    const inForceOf = async (program: string) => (program === 'crime' ? rates : []);
    ledger.surroundings = {
      ...ledger.surroundings,
      inForceOf,
      lines: ['crime', 'fire', 'inland-marine'],
    };
  });
  const listed = (...rows: Rows) => ({ 'loss-costs': rows, assumptions: [['scope', 'listed']] });

  const ofLine = (line: string, code = 'A') => [line, 'theft', '001', code, 1];

  it.each<[string, Record<string, Rows>]>([
    ['', { 'loss-costs': [cost('001', 'A', 1.2), cost('001', 'B', '(a)')] }],
    ['', listed(cost('001', 'A', 1.2))],
    ['rates-withdrawn', { 'loss-costs': [cost('001', 'A', 1.2)] }],
    ['code-unlike-in-force', listed(cost('1', 'A', 1.2))],
    ['rate-leaps', listed(cost('001', 'A', 12))],
    ['rate-leaps', listed(cost('001', 'A', 0.12))],
    ['code-too-short', listed(cost('001', 'C', 1), cost('2', 'C', 1))],
    ['loss-cost-outlier', listed(cost('001', 'C', 1), cost('002', 'C', 1.3), cost('003', 'C', 11))],
    ['program-misspelt', listed(ofLine('crme'))],
    ['program-misspelt', listed(ofLine('crmie'))],
    ['program-misspelt', listed(ofLine('inlndmarin'))],
    ['program-misspelt', listed(ofLine('auto'), ofLine('auto', 'B'), ofLine('atuo', 'C'))],
    ['', listed(ofLine('hired'), ofLine('farm', 'B'))],
    ['pmf-unusual', { pmfs: [['31', 'property', 90]] }],
  ])('has the findings "%s" for %j', async (kinds, tables) => {
    const findings = await (await after(opened, inForce, load(tables))).findings();
    expect(findings.map(({ kind }) => kind).join(' ')).toBe(kinds);
  });
});

describe('verification of a receipt', () => {
  async function faultOf(payload: object, actor = does.approver, history: History = loaded) {
    const { review } = await after(history);
    const ledger = await after(loaded, receive());
    const genuine = ledger.events.at(-1);
    const event = {
      ...genuine,
      actor,
      payload: { ...genuine.payload, ...payload },
    } as rules.ReviewEvent;
    const checker = new ResultChecker(ledger.read, ledger.catalogue, ledger.calculator);
    return new RuleChecker().breachOf(review, event) ?? checker.faultOf(review, event);
  }

  it('passes a genuine one', async () => expect(await faultOf({})).toBeUndefined());

  it('fails one by a loader, or of a circular in force', async () => {
    expect(await faultOf({}, does.actuary)).toMatch('that they loaded');
    expect(await faultOf({}, does.approver, [loaded, receive()])).toMatch('in force');
  });

  it.each([
    [{ scope: 'listed' }, 'scope'],
    [{ state: 'MT' }, 'state'],
    [{ figuresDigest: 'other' }, 'figures'],
  ])('fails one with %j', async (payload, fault) => expect(await faultOf(payload)).toMatch(fault));

  it('fails one whose rates are of another program', async () => {
    const ledger = await after(loaded);
    const { review } = ledger;
    const { rates } = await ledger.calculator.advisory(rules.basisOf(review));
    const forged = jsonContent(rates.map((rate) => ({ ...rate, program: 'farm' })));
    await ledger.run([
      receive(),
      { actor: does.approver, decide: () => ({ facts: [], contents: [forged] }) },
    ]);
    const genuine = ledger.events.at(-1);
    const event = { ...genuine, payload: { ...genuine.payload, ratesDigest: forged.digest } };
    const checker = new ResultChecker(ledger.read, ledger.catalogue, ledger.calculator);
    expect(await checker.faultOf(review, event as rules.ReviewEvent)).toMatch('recorded as absent');
  });
});
