import { Catalogue, type Program } from '#programs';
import { ReplayingJudge, ReviewChecker } from '#verification';
import { ClaimQueue } from '../../verification/src/claim-queue.js';
import { approve, load, open, propose, submit } from './support/commands.js';
import { after } from './support/given.js';
import { losses, premiums, toy } from './support/toy-program.js';

it.each([
  { replays: true, runs: 2 },
  { replays: false, runs: 3 },
])('runs the method $runs times for a filing with replays $replays', async ({ replays, runs }) => {
  const ledger = await after(
    open(),
    load({ ...premiums(500), ...losses(550) }),
    propose('o1', { figure: 'premium', value: 600 }),
    approve('o1'),
    propose('o2', { figure: 'premium', value: 700 }),
    approve('o2'),
    submit(),
  );
  let counted = 0;
  const methods = toy.methods.map((method): typeof method => (inputs, sheet) => {
    counted++;
    return method(inputs, sheet);
  });
  const catalogue = new Catalogue([{ ...toy, methods } as Program]);
  const queue = new ClaimQueue([new ReplayingJudge(ledger.read, catalogue, replays)], () => {});
  const checker = new ReviewChecker(ledger.read, catalogue, undefined, { queue });
  for (const event of ledger.events) await checker.checkMeaning(event);
  await queue.settle(true);
  expect([queue.fault, checker.counts.indications, counted]).toEqual([undefined, 3, runs]);
});
