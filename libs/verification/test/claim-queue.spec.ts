import { setImmediate } from 'node:timers/promises';
import { ClaimQueue, JudgeFailure } from '../src/claim-queue.js';
import type { Claim, Judge } from '../src/result-judge.js';

const REVIEWS = 3;

/** Review 0 is slow, so that later faults are found before earlier ones. */
function queueOf(judges: number, verdictAt: (position: number) => string | undefined) {
  const judged: number[] = [];
  const judge: Judge['judge'] = async ({ basis }) => {
    const position = basis.methodVersion;
    for (let turn = position % REVIEWS === 0 ? 0 : 4; turn < 5; turn++) await setImmediate();
    judged.push(position);
    return { fault: verdictAt(position) };
  };
  const queue = new ClaimQueue(Array(judges).fill({ judge }), () => {});
  const add = (position: number) =>
    queue.add(`${position % REVIEWS}`, position, { basis: { methodVersion: position } } as Claim);
  return { queue, judged, add };
}

it.each([1, 2, 5])('judges each claim once, with %i judges, and lets few wait', async (judges) => {
  const { queue, judged, add } = queueOf(judges, () => undefined);
  for (let position = 1; position <= 2500; position++) await add(position);
  expect(judged.length).toBeGreaterThanOrEqual(500);
  await queue.settle(true);
  expect([judged.length, new Set(judged).size, queue.fault]).toEqual([2500, 2500, undefined]);
});

it.each([1, 2, 5])('finds the earliest fault, with %i judges', async (judges) => {
  const { queue, add } = queueOf(judges, (position) => (position >= 90 ? 'wrong.' : undefined));
  for (let position = 1; position <= 300; position++) await add(position);
  await queue.settle(true);
  expect(queue.fault?.message).toBe('Position 90: wrong.');
});

it('does not blame the ledger for a judge that broke down', async () => {
  const { queue, add } = queueOf(2, () => {
    throw new JudgeFailure('Out of memory');
  });
  await add(1);
  await expect(queue.settle(true)).rejects.toThrow('Out of memory');
  expect(queue.fault).toBeUndefined();
});
