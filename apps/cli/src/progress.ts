import { followProgress } from '#client';
import { note, status } from './output.js';
import { clearStatus, hasTerminal } from './status-line.js';

const SECOND_MS = 1000;
const REDRAW_MS = 100;
/** Where there is no terminal, each word of progress is a line of someone's log. */
const LOG_LINE_MS = 10_000;

/** `total` is infinite where it is not known. */
export type Report = (stage: string, done: number, total: number) => void;

/**
 * Counts on standard error. A terminal has one line that is kept up to date, and anything else
 * gets a line every ten seconds. The end of each stage stays in both.
 */
export function progressMeter(): Report {
  const interval = hasTerminal() ? REDRAW_MS : LOG_LINE_MS;
  let lastShown = Date.now();
  return (stage, done, total) => {
    const isTooSoon = done < total && Date.now() - lastShown < interval;
    if (total === 0 || isTooSoon) return;
    lastShown = Date.now();
    const ofTotal = total < Infinity ? ` of ${total.toLocaleString('en-US')}` : '';
    const count = `${done.toLocaleString('en-US')}${ofTotal} ${stage}`;
    if (done < total) status(count);
    else note(count);
  };
}

/**
 * Does work that has nothing to count, and says meanwhile what it is and how long it has taken.
 * Nothing stays on a terminal, and anything else hears only of work that takes ten seconds.
 */
export async function during<Result>(
  doing: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const start = Date.now();
  const tick = (): void => status(`${doing}: ${Math.round((Date.now() - start) / SECOND_MS)} s`);
  // Work that computes lets no timer run, so its name goes up first.
  if (hasTerminal()) status(doing);
  const timer = setInterval(tick, hasTerminal() ? SECOND_MS : LOG_LINE_MS).unref();
  try {
    return await work();
  } finally {
    clearInterval(timer);
    clearStatus();
  }
}

/** Shows the progress of work that the service has started, and gives its result. */
export function showProgress<Result>(started: Response): Promise<Result> {
  const report = progressMeter();
  return followProgress(started, ({ stage, done, total }) => report(stage, done, total));
}
