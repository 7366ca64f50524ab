export interface Line {
  readonly work: string;
  readonly result: string;
  readonly baseline?: string;
  readonly ratio?: number;
  readonly target?: string;
  readonly met?: boolean;
}

export interface Size {
  /** Of the large ledger. */
  readonly events: number;
  /** For each measure of a rate or a percentile. */
  readonly seconds: number;
  /** Of reads, and of look-ups with and without load. */
  readonly rounds: number;
  /** Of the bureau. */
  readonly states: number;
  readonly years: number;
  /** Of the large loads. */
  readonly tableRows: number;
  readonly claimRows: number;
  /** Of the made-up book of policies. */
  readonly bookRows: number;
  /** Of the made-up workbook. */
  readonly formulas: number;
}

/** The value that this share of the values lie below; NaN if there are none. */
export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const rank = Math.min(sorted.length - 1, Math.floor(sorted.length * share));
  return sorted[rank] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** In milliseconds. */
export async function timeOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** In milliseconds. */
export interface Times {
  readonly elapsed: number;
  /** On all the threads of this process. Other work on the machine moves it far less. */
  readonly processor: number;
}

export async function timesOf(work: () => unknown): Promise<Times> {
  const before = process.cpuUsage();
  const elapsed = await timeOf(work);
  const { user, system } = process.cpuUsage(before);
  return { elapsed, processor: (user + system) / 1000 };
}

/** The median time of some runs, in milliseconds, after a third as many to warm up. */
export async function medianTime(runs: number, work: (run: number) => unknown): Promise<number> {
  const times: number[] = [];
  const warmUps = Math.ceil(runs / 3);
  for (let run = -warmUps; run < runs; run++) {
    const time = await timeOf(() => work(run));
    if (run >= 0) times.push(time);
  }
  return median(times);
}

export async function medianTimes(
  runs: number,
  works: Record<string, (run: number) => unknown>,
): Promise<Map<string, number>> {
  const times = new Map<string, number>();
  for (const [name, work] of Object.entries(works)) times.set(name, await medianTime(runs, work));
  return times;
}

export function showTime(time: number): string {
  if (time >= 1000) return `${(time / 1000).toFixed(1)} s`;
  const places = time < 10 ? 1 : 0;
  return `${time.toFixed(places)} ms`;
}

/** A time that may be at most some multiple of its baseline. */
export function timeLine(work: string, time: number, baseline: number, most?: number): Line {
  const line = {
    work,
    result: showTime(time),
    baseline: showTime(baseline),
    ratio: time / baseline,
  };
  if (most === undefined) return line;
  return { ...line, target: `at most ${most}`, met: line.ratio <= most };
}

/** Work a second, that must be at least some share of its baseline. */
export function rateLine(work: string, rate: number, baseline: number, least?: number): Line {
  const line = {
    work,
    result: `${rate.toFixed(0)}/s`,
    baseline: `${baseline.toFixed(0)}/s`,
    ratio: rate / baseline,
  };
  if (least === undefined) return line;
  return { ...line, target: `at least ${least}`, met: line.ratio >= least };
}

export function limitLine(work: string, amount: number, limit: number, unit: string): Line {
  return {
    work,
    result: `${amount.toFixed(0)} ${unit}`,
    target: `under ${limit} ${unit}`,
    met: amount < limit,
  };
}

/** The most megabytes of this process that were resident so far. */
export function peakMemory(): number {
  const kibibytes = process.resourceUsage().maxRSS;
  return (kibibytes * 1024) / 1e6;
}

/** Calls a second, with every caller going flat out. The clock runs until `finish` has ended. */
export async function rateOf(
  callers: readonly (() => Promise<unknown>)[],
  seconds: number,
  finish?: () => Promise<void>,
): Promise<number> {
  const start = performance.now();
  const end = start + seconds * 1000;
  let count = 0;
  await Promise.all(
    callers.map(async (call) => {
      while (performance.now() < end) {
        await call();
        count++;
      }
    }),
  );
  await finish?.();
  return (count * 1000) / (performance.now() - start);
}
