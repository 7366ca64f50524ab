import { causesAfter } from '#indication';
import * as rules from '#review';
import { ReviewChecker } from '#verification';
import {
  actuary,
  approve,
  approver,
  colleague,
  complete,
  FROZEN,
  load,
  override,
  proposeRemoval,
  reject,
  submit,
  withdraw,
} from './support/commands.js';
import { after, given, type Command, type History, type MemoryLedger } from './support/given.js';
import { presentRates, SELECTED } from './support/toy-program.js';

const TOTAL = { figure: SELECTED, value: 0.2 };
const CLASS_B = { figure: 'rate/b', value: 30 };

/** Its members get the ids s-1, s-2 and so on. */
const proposeSet = (selections: rules.Selection[] = [TOTAL, CLASS_B], id = 's'): Command => ({
  actor: actuary,
  decide: ({ review, calculator }) => {
    let members = 0;
    const set = { id, actor: actuary, rationale: 'Together', newId: () => `${id}-${++members}` };
    return rules.proposeSet(review, selections, set, calculator);
  },
});

const decideSet = (
  rule: 'approveSet' | 'rejectSet' | 'withdrawSet',
  actor = approver,
): Command => ({
  actor,
  decide: ({ review, calculator }) =>
    rules[rule](review, { id: 's', actor, reason: 'So be it' }, calculator),
});

const pending = [complete, proposeSet()];
const approved = [pending, decideSet('approveSet')];
const dropClassB = load(presentRates({ a: 10 }));

const statusIn = ({ review }: MemoryLedger) => rules.overrideSets(review.overrides).get('s').status;

describe('a set of overrides', () => {
  it('is proposed with one rationale and its joint effect, and moves no figure', async () => {
    const shared = {
      rationale: 'Together',
      set: { id: 's', size: 2 },
      effect: { ratesChanged: 2 },
    };
    const ledger = await given(complete)
      .when(proposeSet())
      .thenRecords(
        { type: 'OverrideProposed', payload: { ...shared, formulaValue: '0.100' } },
        // 20 × 1.2: the formula under the other member.
        { type: 'OverrideProposed', payload: { ...shared, formulaValue: '24.00' } },
      );
    expect(statusIn(ledger)).toBe('pending');
    expect(rules.basisOf(ledger.review).overrides).toEqual({});
  });

  it('is approved under one indication, which is one step of a comparison', async () => {
    const ledger = await given(pending)
      .when(decideSet('approveSet'))
      .thenRecords('OverrideApproved', 'OverrideApproved', 'IndicationComputed');
    expect(rules.basisOf(ledger.review).overrides).toEqual({ [SELECTED]: 0.2, 'rate/b': 30 });
    expect([...ledger.review.overrides.approved.values()].some(rules.needsAnotherLook)).toBe(false);
    expect(causesAfter(ledger.events, 3).map(({ cause }) => cause)).toMatchObject([
      { change: 'Set of 2 overrides', reason: 'Together', proposer: actuary, actor: approver },
    ]);
  });

  it('may replace one override and remove another', async () => {
    const inForce = [override('o1', { ...TOTAL, value: 0.5 }), override('o2', CLASS_B)];
    const set = proposeSet([TOTAL, { ...CLASS_B, value: null }]);
    const ledger = await after(complete, inForce, set, decideSet('approveSet'));
    expect(rules.basisOf(ledger.review).overrides).toEqual({ [SELECTED]: 0.2 });
    expect(statusIn(ledger)).toBe('approved');
  });

  it.each([
    ['rejected', decideSet('rejectSet'), 'OverrideRejected'],
    ['withdrawn', decideSet('withdrawSet', actuary), 'OverrideWithdrawn'],
  ] as const)('is %s as a whole', async (status, command, type) => {
    expect(statusIn(await given(pending).when(command).thenRecords(type, type))).toBe(status);
    await given(pending, command)
      .when(decideSet('approveSet'))
      .thenRefuses('conflict', /not pending/);
  });

  it.each([
    decideSet('approveSet', actuary),
    decideSet('rejectSet', actuary),
    decideSet('withdrawSet', colleague),
  ])('is not decided by the wrong person (%#)', (command) =>
    given(pending)
      .when(command)
      .thenRefuses('forbidden', /own|proposer/),
  );

  it.each([approve('s-1'), reject('s-2'), withdraw('s-1')])(
    'is not decided one member at a time (%#)',
    (command) =>
      given(pending)
        .when(command)
        .thenRefuses('conflict', /decided as a whole/),
  );

  it('is refused for a frozen review, or if it removes what is not in force', async () => {
    await given(complete, submit()).when(proposeSet()).thenRefuses('conflict', FROZEN);
    await given(complete)
      .when(proposeSet([TOTAL, { ...CLASS_B, value: null }]))
      .thenRefuses('conflict', 'rate/b has no override to remove.');
  });

  it('lapses whole if one member does while it waits', async () => {
    const ledger = await given(pending)
      .when(dropClassB)
      .thenRecords(
        'TablesLoaded',
        { type: 'OverrideLapsed', payload: { id: 's-2', reason: 'Its figure no longer exists.' } },
        {
          type: 'OverrideLapsed',
          payload: { id: 's-1', reason: expect.stringMatching(/its set/) },
        },
        'IndicationComputed',
      );
    expect(statusIn(ledger)).toBe('lapsed');
  });

  it('marks what is left if one member lapses after approval', async () => {
    const ledger = await after(approved, dropClassB);
    const left = ledger.review.overrides.approved.get(SELECTED);
    expect(statusIn(ledger)).toBe('partial');
    expect(left.lapsedFromSet).toEqual(['rate/b']);
    expect(rules.needsAnotherLook(left)).toBe(true);
  });

  it('is superseded once none of it is in force', async () => {
    const removal = [proposeRemoval('r', { of: 's-1' }), approve('r')];
    expect(statusIn(await after(approved, removal))).toBe('partial');
    expect(statusIn(await after(approved, removal, dropClassB))).toBe('superseded');
  });
});

describe('verifying sets', () => {
  async function verify(...history: History[]): Promise<void> {
    const { events, read, catalogue } = await after(history);
    const checker = new ReviewChecker(read, catalogue);
    for (const event of events) await checker.checkMeaning(event);
  }

  /** The command, with its events edited as no rule would record them. */
  const edited = (command: Command, edit: (facts: any[]) => any[]): Command => ({
    ...command,
    decide: async (ledger) => {
      const decision = await command.decide(ledger);
      return { ...decision, facts: edit([...decision.facts]) };
    },
  });
  const lessSecond = (command: Command) => edited(command, (facts) => facts.toSpliced(1, 1));
  const withFirst = (command: Command, fields: object) =>
    edited(command, ([first, ...rest]) => [
      { ...first, payload: { ...first.payload, ...fields } },
      ...rest,
    ]);

  it.each<[History]>([
    [[approved, dropClassB]],
    [[pending, dropClassB]],
    [[pending, decideSet('rejectSet')]],
  ])('passes what the rules record (%#)', (history) =>
    expect(verify(history)).resolves.toBeUndefined(),
  );

  it.each<[string, History]>([
    ['proposes only 1 of a set of 2', [complete, lessSecond(proposeSet())]],
    ['approves only 1 of a set of 2', [pending, lessSecond(decideSet('approveSet'))]],
    ['rejects only 1 of a set of 2', [pending, lessSecond(decideSet('rejectSet'))]],
    ['lapses only 1 of a set of 2', [pending, edited(dropClassB, (all) => all.toSpliced(2, 1))]],
    ['misstates the set', [pending, withFirst(decideSet('approveSet'), { set: undefined })]],
    ['differently from the others', [complete, withFirst(proposeSet(), { rationale: 'Apart' })]],
    ['a set that was proposed before', [pending, proposeSet()]],
  ])('fails a record that %s', (fault, history) => expect(verify(history)).rejects.toThrow(fault));
});
