/** A place in the log where the clock did not simply run on. Times are in milliseconds. */
export interface ClockStep {
  /** Of the first event after the step. */
  readonly position: number;
  /**
   * - `leap`: forward, by more than a ledger is likely to lie idle.
   * - `corrected`: back to the right time. The events from `firstAhead` on were dated too late.
   * - `behind`: back, for no reason that the log shows. Events keep the time `from` meanwhile.
   */
  readonly kind: 'leap' | 'corrected' | 'behind';
  readonly from: number;
  readonly to: number;
  /** For a step back, the first position that is dated later than `to`. */
  readonly firstAhead: number | null;
}

export interface SavedTimeline {
  readonly steps: readonly ClockStep[];
  readonly found: Float64Array;
  readonly ahead: Map<number, number>;
  readonly isBehind: boolean;
}

/** Clocks of several machines differ a little, and that is no step. */
export const CLOCK_TOLERANCE_MS = 30_000;
const LEAP_MS = 90 * 86_400_000;

/**
 * The time of each position, from the times in the events alone.
 *
 * An event shows the time at which it was made, and that never changes. It is *found* by the same
 * time, unless a later event proves that the clock was ahead: it was then made no later than that one.
 */
export class Timeline {
  readonly steps: ClockStep[] = [];
  /** For each position, the time by which it is found. They never decrease. */
  private found: number[] = [];
  /** The times shown by events that were dated ahead. */
  private ahead = new Map<number, number>();
  private isBehind = false;

  /**
   * Takes the next position.
   * @param isConfirmed A person vouches for this time, whatever came before it.
   * @returns The step that it makes, if any.
   */
  add(recordedAt: number, isConfirmed = false): ClockStep | undefined {
    const step = this.stepTo(recordedAt, isConfirmed);
    if (step) this.steps.push(step);
    if (step?.kind === 'corrected') this.pullBack(step);

    this.isBehind = this.isStepBack(recordedAt);
    this.found.push(Math.max(recordedAt, this.latest()));
    return step;
  }

  /** Takes a position whose own time means nothing. */
  skip(): void {
    this.found.push(this.latest());
  }

  /** The step that an event made at this time would make. A clock that stays behind makes one. */
  stepTo(time: number, isConfirmed = false): ClockStep | undefined {
    if (this.found.length === 0) return undefined;
    const step = { position: this.found.length + 1, from: this.latest(), to: time };
    if (time - step.from > LEAP_MS) return { ...step, kind: 'leap', firstAhead: null };
    if (!this.isStepBack(time)) return undefined;

    const firstAhead = this.lastPositionBy(time) + 1;
    if (isConfirmed || this.couldHaveBeenAhead(firstAhead, time)) {
      return { ...step, kind: 'corrected', firstAhead };
    }
    return this.isBehind ? undefined : { ...step, kind: 'behind', firstAhead };
  }

  /** The time that the event at a position shows. */
  timeAt(position: number): number {
    return this.ahead.get(position) ?? this.foundAt(position);
  }

  /** The last position that was recorded by a time; 0 if there is none. */
  lastPositionBy(time: number): number {
    let low = 0;
    let high = this.found.length;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.foundAt(middle) <= time) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  save(): SavedTimeline {
    const { steps, ahead, isBehind } = this;
    return { steps, found: new Float64Array(this.found), ahead, isBehind };
  }

  load({ steps, found, ahead, isBehind }: SavedTimeline): void {
    for (const step of steps) this.steps.push(step);
    // `Array.from` takes several times as long.
    this.found = new Array<number>(found.length);
    for (let index = 0; index < found.length; index++) this.found[index] = found[index] ?? 0;
    this.ahead = ahead;
    this.isBehind = isBehind;
  }

  private isStepBack(time: number): boolean {
    return this.latest() - time > CLOCK_TOLERANCE_MS;
  }

  /**
   * If the clock is right now, the events from `first` on were all made since the one before them,
   * so they must fit into that time. A clock that was set back into a ledger's working past fails
   * this, and cannot backdate anything.
   */
  private couldHaveBeenAhead(first: number, now: number): boolean {
    if (first === 1) return false;
    const timeTaken = this.latest() - this.foundAt(first);
    const timePassed = now - this.foundAt(first - 1);
    return timeTaken <= timePassed + CLOCK_TOLERANCE_MS;
  }

  private pullBack({ firstAhead, position: next, to }: ClockStep): void {
    for (let position = firstAhead ?? next; position < next; position++) {
      this.ahead.set(position, this.timeAt(position));
      this.found[position - 1] = to;
    }
  }

  private foundAt(position: number): number {
    return this.found[position - 1] ?? 0;
  }

  private latest(): number {
    return this.foundAt(this.found.length);
  }
}

/** What happened to the clock, and what follows from it. */
export function describeClockStep({ kind, position, from, to, firstAhead }: ClockStep): string {
  const times = `from ${new Date(from).toISOString()} to ${new Date(to).toISOString()}`;
  switch (kind) {
    case 'leap':
      return `At position ${position} the time leapt ${times}. Either the ledger lay idle that long, or the clock is ahead.`;
    case 'corrected':
      return `At position ${position} the clock was put back ${times}. Positions ${firstAhead} to ${position - 1} show times that are too late.`;
    case 'behind':
      return `At position ${position} the clock had gone back ${times}. Events keep the later time until the clock reaches it. If the clock is right, run "rateledger confirm-clock".`;
  }
}
