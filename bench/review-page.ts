import { addUser, readExample, withLedger, type BenchLedger } from './bench-ledger.js';
import { call } from './call.js';
import { median, timeLine, timeOf, type Line, type Size } from './measure.js';

const FEW_REVIEWS = 15;
const MANY_REVIEWS = 750;
const MOST_SLOWDOWN = 1.5;
const PAGES_A_ROUND = 300;

/** The same page from a short list and a long one, which two ledgers give in turns. */
export function reviewPage({ rounds }: Size): Promise<Line[]> {
  return withLedger((few) =>
    withLedger(async (many) => {
      const readShort = await pageReader(few, FEW_REVIEWS);
      const readLong = await pageReader(many, MANY_REVIEWS);
      const short: number[] = [];
      const long: number[] = [];
      while (long.length < rounds * PAGES_A_ROUND) {
        short.push(await timeOf(readShort));
        long.push(await timeOf(readLong));
      }
      const work = `A page of the list of reviews, at ${MANY_REVIEWS} against ${FEW_REVIEWS}`;
      return [timeLine(work, median(long), median(short), MOST_SLOWDOWN)];
    }),
  );
}

/** Opens so many reviews, and gives a way to read the newest of them. */
async function pageReader(bench: BenchLedger, count: number): Promise<() => Promise<unknown>> {
  const { details } = readExample('synthetic-multiplier');
  for (let opened = 0; opened < count; opened += FEW_REVIEWS) {
    const references = Array.from({ length: FEW_REVIEWS }, (_, index) => `R-${opened + index}`);
    await Promise.all(
      references.map((reference) =>
        bench.actuary.post('/reviews', { body: { ...details, reference } }),
      ),
    );
  }
  const token = await addUser(bench.service, 'compliance');
  return () => call(`${bench.service.url}/api/v1/reviews?order=desc&limit=${FEW_REVIEWS}`, token);
}
