import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { LoadMeasures } from './large-load-task.js';
import { limitLine, showTime, timeLine, type Line, type Size } from './measure.js';

const TASK = fileURLToPath(new URL('rate-impact-task.js', import.meta.url));
const TARGET = { milliseconds: 10_000, megabytes: 1000 };
/** The smaller book is this many times smaller. */
const GROWTH = 4;
/** Growth with the square of the rows would give 16. */
const MOST_TIME_GROWTH = 5;

/** A book is loaded with 10,000 rates on each side, and so is rated and recorded. */
export function rateImpact({ bookRows }: Size): Promise<Line[]> {
  const small = measure(bookRows / GROWTH);
  const large = measure(bookRows);
  const work = `Loading and rating a book of ${bookRows.toLocaleString('en-US')} rows`;
  const growth = `Its processor time, against a book of 1/${GROWTH} the rows`;
  return Promise.resolve([
    {
      ...limitLine(work, large.elapsed, TARGET.milliseconds, 'ms'),
      result: showTime(large.elapsed),
      target: `under ${showTime(TARGET.milliseconds)}`,
    },
    timeLine(growth, large.processor, small.processor, MOST_TIME_GROWTH),
    limitLine('Its peak memory', large.memory, TARGET.megabytes, 'MB'),
  ]);
}

/** Each book has a service in a process of its own. */
function measure(rows: number): LoadMeasures {
  const output = execFileSync(process.execPath, [TASK, String(rows)], { encoding: 'utf8' });
  return JSON.parse(output) as LoadMeasures;
}
