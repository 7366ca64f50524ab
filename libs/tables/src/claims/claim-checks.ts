import { counted } from '#figures';
import type { AmountsKind } from './amounts-kind.js';
import { dayText, monthOf } from './claim-dates.js';
import { ClaimMovement } from './claim-movement.js';
import type { ClaimRow } from './claim-rows.js';
import type { Periods } from './periods.js';
import type { Valuations } from './valuations.js';
import { type Voice } from './voice.js';

/** How often a doubt arose, and its first instance in the file. */
class Tally {
  count = 0;
  row = Infinity;
  example = '';

  add(row: ClaimRow, describe: () => string): void {
    this.count++;
    if (row.number > this.row) return;
    this.row = row.number;
    this.example = describe();
  }
}

const nameOf = ({ claim }: ClaimRow): string => `claim ${JSON.stringify(claim)}`;

/**
 * Looks at each claim's rows together. Each kind of doubt is one warning, however many claims raise
 * it.
 */
export class ClaimChecks {
  private readonly twoOrigins = new Tally();
  private readonly repeats = new Tally();
  private readonly dropouts = new Tally();
  private readonly movement = new ClaimMovement();
  private readonly nextSnapshot: ReadonlyMap<number, number | undefined>;

  constructor(
    private readonly kind: AmountsKind,
    private readonly periods: Periods,
    private readonly valuations: Valuations,
    private readonly voice: Voice,
  ) {
    // Only the last valuation of each period counts, so only there is a claim missed.
    const days = valuations.snapshots ?? [];
    const periodOf = (day: number): number => periods.of(monthOf(day));
    const closing = [...new Map(days.map((day) => [periodOf(day), day])).values()];
    this.nextSnapshot = new Map(days.map((day) => [day, closing.find((each) => each > day)]));
  }

  /** `rows` are those of one claim that count, in order of date. */
  check(rows: readonly ClaimRow[]): void {
    this.checkOrigin(rows);
    this.movement.add(rows);
    if (this.kind === 'incremental') this.checkPayments(rows);
    else this.checkValuations(rows);
  }

  warn(): void {
    const say = ({ count, row, example }: Tally, noun: string, effect: string): void => {
      if (count > 0)
        this.voice.warn({ row, message: `${example}. ${effect} (${counted(count, noun)} in all)` });
    };
    say(this.twoOrigins, 'claim', 'Each row counts under its own date');
    say(this.repeats, 'row', 'Both count as payments');
    say(this.dropouts, 'claim', 'A claim that drops out keeps its last value');
    this.movement.warn(this.kind, this.voice);
  }

  private checkOrigin(rows: readonly ClaimRow[]): void {
    const [first] = rows;
    if (!first) return;
    const periodOf = ({ origin }: ClaimRow): number => this.periods.of(origin.month);
    const moved = rows.find((row) => periodOf(row) !== periodOf(first));
    const other = moved ?? rows.find(({ origin }) => origin.first !== first.origin.first);
    if (!other) return;

    const describe = (): string =>
      `${nameOf(other)} dates from ${dayText(other.origin.first)} here, ` +
      `but from ${dayText(first.origin.first)} in row ${first.number}`;
    if (moved && this.kind === 'cumulative') {
      this.voice.refuse({
        row: moved.number,
        message: `${describe()}. A claim's valuations need one origin`,
      });
    } else this.twoOrigins.add(other, describe);
  }

  private checkPayments(rows: readonly ClaimRow[]): void {
    if (rows.length < 2) return;
    const seen = new Map<number, ClaimRow>();
    for (const row of rows) {
      const twin = seen.get(row.hash);
      const repeats =
        twin?.date.last === row.date.last && twin.amount === row.amount && row.amount !== 0;
      if (repeats) this.repeats.add(row, () => `repeats row ${twin.number} exactly`);
      else seen.set(row.hash, row);
    }
  }

  private checkValuations(rows: readonly ClaimRow[]): void {
    let hasDroppedOut = false;
    rows.forEach((row, index) => {
      const next = rows[index + 1];
      if (next?.date.last === row.date.last) {
        const message =
          `${nameOf(row)} is valued at ${dayText(row.date.last)} in row ${row.number} too. If the rows are parts of ` +
          'the claim, name their column with --segment; if they are payments, declare --amounts incremental';
        this.voice.refuse({ row: next.number, message });
      }
      const missed = this.firstMissed(row, next);
      if (missed === undefined || row.amount === 0 || hasDroppedOut) return;
      hasDroppedOut = true;
      this.dropouts.add(row, () => `${nameOf(row)} is not in the valuation at ${dayText(missed)}`);
    });
  }

  /** The first valuation after `row`, and before `next`, that lacks the claim. */
  private firstMissed(row: ClaimRow, next: ClaimRow | undefined): number | undefined {
    const { snapshots, lastPeriod, day } = this.valuations;
    if (!snapshots) return !next && this.periods.of(row.date.month) < lastPeriod ? day : undefined;
    const due = this.nextSnapshot.get(row.date.last);
    return due !== undefined && due < (next?.date.last ?? Infinity) ? due : undefined;
  }
}
