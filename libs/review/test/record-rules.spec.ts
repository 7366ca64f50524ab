import {
  awaitsAnswer,
  describeReviewFact,
  nextSteps,
  raiseObjection,
  recordFault,
  respondToObjection,
  statusOf,
  unansweredIn,
  withKeptReport,
  withStepRecord,
  type ObjectionLetter,
  type ResponseLetter,
  type StepRecord,
} from '#review';
import { close, complete, step, submit } from './support/commands.js';
import { after, type Command, type History } from './support/given.js';

const TODAY = '2025-03-10';

const recorded = (command: Command, record: StepRecord = {}): Command => ({
  actor: command.actor,
  decide: async (ledger) =>
    withStepRecord(ledger.review, await command.decide(ledger), record, TODAY),
});
const object = (letter: Partial<ObjectionLetter>, record?: StepRecord): Command =>
  recorded(
    {
      actor: step('objection').actor,
      decide: ({ review }) => raiseObjection(review, { note: 'A letter', ...letter }),
    },
    record,
  );
const respond = (letter: Partial<ResponseLetter>): Command =>
  recorded({
    actor: step('response').actor,
    decide: ({ review }) => respondToObjection(review, { note: 'A reply', ...letter }),
  });
const answering = (...numbers: number[]) => ({
  answers: numbers.map((number) => ({ number, text: `On ${number}` })),
});

const twoItems = object({ items: [{ text: 'Trend' }, { text: 'Tail' }] });
const filed = (...history: History[]) => after(complete, submit(), history);
const standing = async (...history: History[]) => {
  const { filing } = (await filed(history)).review;
  return [statusOf(filing), ...filing.objections.map(unansweredIn)];
};

describe('a business date', () => {
  it('may be today, and not tomorrow', async () => {
    const { events } = await after(complete, recorded(close(), { businessDate: TODAY }));
    expect(describeReviewFact(events.at(-1))).toContain('(dated 2025-03-10)');
    await expect(
      after(complete, recorded(close(), { businessDate: '2025-03-11' })),
    ).rejects.toThrow('businessDate: 2025-03-11 is in the future');
  });

  it("is not after its objection's due date", async () => {
    await expect(filed(object({ dueDate: '2025-03-09' }, { businessDate: TODAY }))).rejects.toThrow(
      'dueDate: 2025-03-09 is before',
    );
  });
});

describe("an objection's items", () => {
  it("keep the letter's numbers, and count on from them", async () => {
    const items = [{ text: 'a' }, { number: 4, text: 'b' }, { text: 'c' }];
    expect(await standing(object({ items }))).toEqual(['objected', [1, 4, 5]]);
  });

  it('keep the filing objected until each is answered', async () => {
    expect(await standing(twoItems, respond({}))).toEqual(['objected', [1, 2]]);
    expect(await standing(twoItems, respond(answering(2)))).toEqual(['objected', [1]]);
    expect(await standing(twoItems, respond(answering(2)), respond(answering(1)))).toEqual([
      'submitted',
      [],
    ]);
  });

  it('can still be answered after a new version, which settles a letter without items', async () => {
    const amended = [object({}), twoItems, step('amendment'), submit()];
    const { filing } = (await filed(amended)).review;
    expect(filing.objections.map(awaitsAnswer)).toEqual([false, true]);
    expect(nextSteps(filing)).toContain('response');
    expect(await standing(amended, respond(answering(1)))).toEqual(['submitted', [], [2]]);
  });

  it('are told apart from those of another objection', async () => {
    const response = respond({ ...answering(1), objection: 1 });
    expect(await standing(twoItems, twoItems, response)).toEqual(['objected', [2], [1, 2]]);
  });

  it.each<[string, History]>([
    ['objection 1 has no item 3. It has: 1, 2.', [twoItems, respond(answering(1, 3))]],
    ['objection 1 has no item 1. It has: none.', [object({}), respond(answering(1))]],
    ['answers: the number 1 is given twice', [twoItems, respond(answering(1, 1))]],
    [
      'items: the number 1 is given twice',
      object({ items: [{ text: 'a' }, { number: 1, text: 'b' }] }),
    ],
    ['These are open: 1, 2.', [twoItems, twoItems, respond(answering(1))]],
    ['has no objection 2', [twoItems, respond({ ...answering(1), objection: 2 })]],
    ['only for a response with answers', [twoItems, respond({ objection: 1 })]],
  ])('refuse with "%s"', async (message, history) => {
    await expect(filed(history)).rejects.toThrow(message);
  });
});

it("faults a kept report from before the review's last change", async () => {
  const ledger = await after(complete);
  const { position } = ledger.review.changed;
  const decided = await submit().decide(ledger);
  const faultAt = (asOf: number) => {
    const { facts } = withKeptReport(decided, { name: 'r.pdf', bytes: Buffer.from('%PDF') }, asOf);
    return recordFault(ledger.review, facts[0], TODAY);
  };
  expect(faultAt(position)).toBeUndefined();
  expect(faultAt(position - 1)).toContain('before the last change');
});
