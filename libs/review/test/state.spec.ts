import {
  afterDecision,
  basisOf,
  evolveReview,
  isReviewEvent,
  lastChangeTo,
  reviewIdOf,
  reviewStream,
} from '#review';
import {
  actuary,
  colleague,
  complete,
  DETAILS,
  load,
  open,
  openNext,
  override,
  propose,
  recorded,
  submit,
} from './support/commands.js';
import { after, timeAt } from './support/given.js';
import { fivePercent } from './support/overrides.js';
import { losses, premiums, SELECTED } from './support/toy-program.js';

describe('a review', () => {
  it('starts as an empty draft, with the id of its stream', async () => {
    const { review } = await after(open());
    const stamp = { position: 1, recordedAt: timeAt(1), actor: actuary };
    expect(review).toEqual({
      id: 'r1',
      details: DETAILS,
      methodVersion: 2,
      opened: stamp,
      changed: stamp,
      tables: new Map(),
      links: new Map(),
      attachments: [],
      memorandum: { passages: [], signOff: null },
      loaders: new Set(),
      overrides: { pending: new Map(), approved: new Map() },
      filing: { stage: 'draft', amending: false, versions: [], baselines: [] },
      findings: { acknowledged: new Map(), frozen: [] },
    });
  });

  it('cannot start with any event but its opening', async () => {
    const { events } = await after(complete);
    expect(() => evolveReview(undefined, events[1])).toThrow(
      'The stream review-r1 starts with TablesLoaded, not ReviewOpened',
    );
  });

  it('knows its latest event, and the one that last computed it', async () => {
    const { review } = await after(complete, propose('o1', fivePercent, { actor: colleague }));
    expect(review).toMatchObject({
      opened: { position: 1 },
      changed: { position: 4, actor: colleague },
      indication: {
        computed: { position: 3 },
        methodVersion: 2,
        figureCount: 6,
        findings: [],
        checksVersion: 1,
      },
    });
  });

  it('is never changed in place, so that any past state can be kept', async () => {
    const ledger = await after(complete, override('o1', fivePercent));
    const earlier = ledger.review;
    const snapshot = () =>
      JSON.stringify(earlier, (_, value) =>
        value instanceof Map || value instanceof Set ? [...value] : value,
      );
    const before = snapshot();
    await ledger.run([
      load(losses(120), { actor: colleague }),
      override('o2', fivePercent),
      submit(),
    ]);
    expect(snapshot()).toBe(before);
  });

  it('passes over events about an override that it does not have', async () => {
    const ledger = await after(complete, propose('o1', fivePercent));
    const { overrides } = ledger.review;
    const unknown = { id: 'o9', figure: 'premium' };
    await ledger.run([
      recorded('OverrideApproved', { ...unknown, value: 1 }),
      recorded('OverrideLapsed', { ...unknown, reason: 'Gone' }),
      recorded('IndicationComputed', { moved: [{ ...unknown, formulaValue: '1' }] }),
    ]);
    expect(ledger.review.overrides).toEqual(overrides);
  });
});

describe('a table', () => {
  it('dates from the load that last changed its data', async () => {
    const { review } = await after(complete, load({ ...premiums(100), ...losses(120) }));
    expect(review.tables.get('premiums')).toMatchObject({
      since: 2,
      load: { position: 4, leftOut: [] },
    });
    expect(lastChangeTo(review, ['premiums'])).toBe(2);
    expect(lastChangeTo(review, ['losses', 'premiums'])).toBe(4);
    expect(lastChangeTo(review, ['bases'])).toBe(0);
  });

  it('is inherited only by a successor, as it was at the start', async () => {
    const ledger = await after(complete);
    const { digest } = ledger.review.tables.get('losses');
    expect(ledger.review.inherited).toBeUndefined();
    await ledger.run([openNext(), load(losses(120))]);
    expect(ledger.review.inherited.get('losses').digest).toBe(digest);
  });
});

it('bases the figures on the program, the tables and the approved overrides alone', async () => {
  const { review } = await after(
    complete,
    override('o1', fivePercent),
    propose('o2', { figure: 'rate/a', value: 12 }),
  );
  const digestOf = (name: string) => review.tables.get(name).digest;
  expect(basisOf(review)).toStrictEqual({
    program: 'toy',
    methodVersion: 2,
    state: 'ZZ',
    tables: {
      premiums: digestOf('premiums'),
      losses: digestOf('losses'),
      'present-rates': digestOf('present-rates'),
    },
    overrides: { [SELECTED]: 0.05 },
  });
});

it('foresees the review that a decision would leave, as changed by whoever changed it last', async () => {
  const ledger = await after(complete);
  const foreseen = afterDecision(ledger.review, await load(losses(120)).decide(ledger), 9);
  expect(foreseen.indication.headline).toMatchObject([{ shown: '0.200' }]);
  expect(foreseen.changed).toEqual({ position: 9, recordedAt: timeAt(3), actor: actuary });
});

it("tells a review's stream from the others", async () => {
  const [opening] = (await after(open())).events;
  expect(reviewIdOf(reviewStream('r7'))).toBe('r7');
  expect(reviewIdOf('access')).toBeUndefined();
  expect(isReviewEvent(opening)).toBe(true);
  expect(isReviewEvent({ ...opening, stream: 'access' })).toBe(false);
});
