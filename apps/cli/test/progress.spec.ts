import { jest } from '@jest/globals';
import { note } from '../src/output.js';
import { during, progressMeter } from '../src/progress.js';

const ERASE = '\r\u001b[K';

/** What `work` writes to standard error, by a clock that only the test moves. */
async function written(isTTY: boolean, work: () => unknown): Promise<string> {
  const { stderr, env } = process;
  const own = { write: stderr.write, isTTY: stderr.isTTY, columns: stderr.columns };
  let text = '';
  Object.assign(stderr, { write: (chunk: string) => (text += chunk), isTTY, columns: 30 });
  process.env = {};
  jest.useFakeTimers();
  try {
    await work();
  } finally {
    jest.useRealTimers();
    process.env = env;
    Object.assign(stderr, own);
  }
  return text;
}

const taking = (seconds: number) => () =>
  during('Loading', () => jest.advanceTimersByTime(seconds * 1000));

const counting = (total: number, secondsEach: number) => () => {
  const report = progressMeter();
  for (let done = 1; done <= total; done++) {
    jest.advanceTimersByTime(secondsEach * 1000);
    report('events', done, total);
  }
};

describe('on a terminal', () => {
  it('names the work at once, counts its seconds, and leaves nothing', async () => {
    const lines = (await written(true, taking(2))).split(ERASE);
    expect(lines).toEqual(['', 'Loading', 'Loading: 1 s', 'Loading: 2 s', '']);
  });

  it('counts on one line, and keeps the last count', async () => {
    const lines = (await written(true, counting(3, 1))).split(ERASE);
    expect(lines).toEqual(['', '1 of 3 events', '2 of 3 events', '3 of 3 events\n']);
  });

  it('makes way for a message, and stops when the work fails', async () => {
    const text = await written(true, async () => {
      const failing = during('Loading', () => {
        note('Not final.');
        throw new Error('Refused');
      });
      await expect(failing).rejects.toThrow('Refused');
      jest.advanceTimersByTime(5000);
    });
    expect(text).toBe(`${ERASE}Loading${ERASE}Not final.\n`);
  });

  it("keeps a file's name to one line of text", async () => {
    const text = await written(true, () => during(`Saving \u001b[2J\n${'x'.repeat(50)}`, () => 0));
    expect(text).toBe(`${ERASE}Saving  [2J ${'x'.repeat(17)}${ERASE}`);
  });
});

describe('with no terminal', () => {
  it('says nothing of short work', async () => {
    expect(await written(false, taking(9))).toBe('');
  });

  it('writes a plain line every ten seconds', async () => {
    expect(await written(false, taking(25))).toBe('Loading: 10 s\nLoading: 20 s\n');
    expect(await written(false, counting(13, 1))).toBe('10 of 13 events\n13 of 13 events\n');
  });
});
