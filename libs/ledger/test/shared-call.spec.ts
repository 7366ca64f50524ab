import { setImmediate as endOfTurn } from 'node:timers/promises';
import { sharedCall } from '../src/shared-call.js';

describe('a shared call', () => {
  it('is made once for all who ask together, after the last has asked', async () => {
    let head = 1;
    let calls = 0;
    const ask = sharedCall(() => Promise.resolve({ head, call: ++calls }));
    const first = ask();
    head = 2;
    expect(await Promise.all([first, ask()])).toEqual([
      { head: 2, call: 1 },
      { head: 2, call: 1 },
    ]);
  });

  it('neither joins nor waits for a call that has begun', async () => {
    const answers = [new Promise<string>(() => undefined), Promise.resolve('fresh')];
    const ask = sharedCall(async () => answers.shift());
    void ask();
    await endOfTurn();
    expect(await ask()).toBe('fresh');
  });
});
