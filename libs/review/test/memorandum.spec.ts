import {
  changeCover,
  currentPassages,
  signOff,
  STANDARD_ACKNOWLEDGMENT,
  writeSection,
  type CoverChanges,
  type Section,
} from '#review';
import { ReviewChecker } from '#verification';
import {
  actuary,
  complete,
  FROZEN,
  INCOMPLETE,
  load,
  open,
  openNext,
  override,
  propose,
  recorded,
  step,
  submit,
} from './support/commands.js';
import { after, given, type Command, type MemoryLedger } from './support/given.js';
import { fivePercent } from './support/overrides.js';
import { ALL_TABLES, losses } from './support/toy-program.js';

const write = (section: Section, text: string | null): Command => ({
  actor: actuary,
  decide: ({ review }) => writeSection(review, { section, text, reason: null }),
});
const cover = (changes: CoverChanges): Command => ({
  actor: actuary,
  decide: ({ review }) => changeCover(review, changes, null),
});
const sign: Command = {
  actor: actuary,
  decide: ({ review }) => signOff(review, { credentials: 'FCAS', statement: null }),
};
const payloadOf = ({ events }: MemoryLedger, type: string): any =>
  events.findLast((event) => event.type === type).payload;

describe("an actuary's text", () => {
  it('keeps every wording, and gives the latest in the order of the report', async () => {
    const { review } = await after(
      open(),
      write('data', 'A'),
      write('purpose', 'B'),
      write('data', 'C'),
      write('other', 'D'),
      write('other', null),
    );
    expect(currentPassages(review.memorandum).map(({ text }) => text)).toEqual(['B', 'C']);
    expect(review.memorandum.passages.map(({ text }) => text)).toEqual(['A', 'B', 'C', 'D', null]);
  });

  it('is refused if it changes nothing', async () => {
    await given(open(), write('data', 'A'))
      .when(write('data', 'A'))
      .thenRefuses('conflict', /already/);
    await given(open())
      .when(write('data', null))
      .thenRefuses('conflict', /has no text/);
  });
});

describe('a cover', () => {
  const opened = open({ filer: 'Bureau', line: 'Auto', ruleOfApplication: 'Renewals' });

  it('records only what differs, and loses a detail by null', async () => {
    const ledger = await after(
      opened,
      cover({ filer: 'Bureau', line: 'Home', ruleOfApplication: null }),
    );
    expect(payloadOf(ledger, 'CoverChanged').changes).toEqual({
      line: 'Home',
      ruleOfApplication: null,
    });
    expect(ledger.review.details).toMatchObject({ filer: 'Bureau', line: 'Home' });
    expect(ledger.review.details).not.toHaveProperty('ruleOfApplication');
  });

  it('is refused if it changes nothing', async () => {
    await given(opened)
      .when(cover({}))
      .thenRefuses('invalid', /at least one/);
    await given(opened)
      .when(cover({ line: 'Auto' }))
      .thenRefuses('conflict', /already/);
  });

  it('gives a successor its filer and line, and nothing else that was written or signed', async () => {
    const { review } = await after(opened, load(ALL_TABLES), write('data', 'A'), sign, openNext());
    expect(review.details).toMatchObject({ filer: 'Bureau', line: 'Auto' });
    expect(review.details).not.toHaveProperty('ruleOfApplication');
    expect(review.memorandum).toEqual({ passages: [], signOff: null });
  });
});

describe('a sign-off', () => {
  it('is tied to the latest indication, and a submission names it', async () => {
    const ledger = await after(complete, sign, submit());
    const { figuresDigest } = ledger.review.indication;
    expect(payloadOf(ledger, 'SignedOff')).toEqual({
      credentials: 'FCAS',
      acknowledgment: STANDARD_ACKNOWLEDGMENT,
      statement: null,
      indication: 3,
      figuresDigest,
    });
    expect(payloadOf(ledger, 'FilingSubmitted').signOff).toBe(4);
  });

  it('needs figures', () => given(open()).when(sign).thenRefuses('conflict', INCOMPLETE));

  it('outlasts the same data again, a proposal, and new words', async () => {
    const { review } = await after(
      complete,
      sign,
      load(ALL_TABLES),
      propose('o1', fivePercent),
      write('data', 'A'),
    );
    expect(review.memorandum.signOff.lapsed).toBeNull();
  });

  it('lapses when a selection moves the figures', async () => {
    const { review } = await after(complete, sign, override('o1', fivePercent));
    expect(review.memorandum.signOff.lapsed).toEqual(review.indication.computed);
  });

  it('stays lapsed when its figures return', async () => {
    const ledger = await after(complete, sign, load(losses(7)), load(ALL_TABLES), submit());
    const { indication, memorandum } = ledger.review;
    expect(memorandum.signOff).toMatchObject({
      figuresDigest: indication.figuresDigest,
      lapsed: { position: 6 },
    });
    expect(payloadOf(ledger, 'FilingSubmitted')).not.toHaveProperty('signOff');
  });
});

it.each([
  ['text', write('data', 'A')],
  ['cover', cover({ line: 'Auto' })],
  ['sign-off', sign],
])('a frozen review takes no %s until it is amended', async (_, command) => {
  await given(complete, submit()).when(command).thenRefuses('conflict', FROZEN);
  expect((await after(complete, submit(), step('amendment'), command)).decision.facts).toHaveLength(
    1,
  );
});

describe('verification', () => {
  async function verify(ledger: MemoryLedger): Promise<void> {
    const checker = new ReviewChecker(ledger.read, ledger.catalogue);
    for (const event of ledger.events) await checker.checkMeaning(event);
  }

  it('passes a filing with a sign-off, and one without', async () => {
    await expect(
      verify(await after(complete, write('data', 'A'), sign, submit())),
    ).resolves.toBeUndefined();
    await expect(verify(await after(complete, submit()))).resolves.toBeUndefined();
  });

  it.each([
    ['SignedOff', { figuresDigest: 'other' }, 'the indication signed'],
    ['SignedOff', { indication: 1 }, 'the indication signed'],
    ['FilingSubmitted', { signOff: 4 }, 'the sign-off submitted'],
  ])('fails a %s with %j', async (type, forged, fault) => {
    const ledger = await after(complete, sign, load(losses(7)), submit());
    Object.assign(payloadOf(ledger, type), forged);
    await expect(verify(ledger)).rejects.toThrow(fault);
  });

  it('fails text that was written into a frozen review', async () => {
    const late = recorded('SectionWritten', { section: 'data', text: 'A', reason: null });
    await expect(verify(await after(complete, submit(), late))).rejects.toThrow('frozen');
  });
});
