import * as fc from 'fast-check';
import { wholeMonthCount, wholeMonthsBetween } from '#actuarial';
import { constant, dateOfSerial, serialOfDate } from '#figures';

describe('whole months', () => {
  it('steps by one on the second day of each month, and on no other', async () => {
    await fc.assert(
      fc.property(fc.integer({ min: 30_000, max: 60_000 }), (day) => {
        const step = wholeMonthsBetween(constant(day - 1), constant(day)).value;
        expect(step).toBe(dateOfSerial(day).getUTCDate() === 2 ? 1 : 0);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('counts the last day of a year as the first of the next', () => {
    expect(wholeMonthCount(constant(serialOfDate('2018-12-31'))).value).toBe(2019 * 12);
  });
});
