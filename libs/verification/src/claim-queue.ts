import { Fault } from './chain.js';
import type { Claim, Judge, Verdict } from './result-judge.js';

/** Judging starts once so many wait, so that a review's claims are mostly judged in one go. */
const FEWEST_TO_START = 200;
/** The pass over the log stops while so many wait. This bounds the memory. */
const MOST_WAITING = 2000;
/** Taking over fewer of a review's claims is not worth the whole run that it starts with. */
const FEWEST_TAKEN_OVER = 16;

const STAGE = 'results computed again';

/** A judge broke down, as a thread does that runs out of memory. It says nothing of the ledger. */
export class JudgeFailure extends Error {}

interface Waiting {
  readonly position: number;
  readonly claim: Claim;
}

/**
 * Shares claims among judges that work at once, a review to a judge. Whatever their number and pace,
 * the fault that it finds is the one that judging in the log's order would have found first.
 */
export class ClaimQueue {
  /** How many indications were found to have another release's findings. */
  ofOtherChecks = 0;
  /** The earliest so far. Only `settle` shows that there is none before it. */
  fault: Fault | undefined;
  private readonly idle: Judge[];
  /** By review, the one that has waited longest first. */
  private readonly unassigned = new Map<string, Waiting[]>();
  /** What each busy judge has left. */
  private readonly assigned = new Set<Waiting[]>();
  private failure: JudgeFailure | undefined;
  private added = 0;
  private done = 0;
  private total = Infinity;
  private wake = (): void => {};

  constructor(
    judges: readonly Judge[],
    private readonly report: (stage: string, done: number, total: number) => void,
  ) {
    this.idle = [...judges];
  }

  /** Takes claims in the log's order. Resolves when there is room for another. */
  async add(review: string, position: number, claim: Claim): Promise<void> {
    const ofReview = this.unassigned.get(review) ?? [];
    ofReview.push({ position, claim });
    this.unassigned.set(review, ofReview);
    this.added++;
    if (this.added - this.done >= FEWEST_TO_START) this.assign();
    await this.untilAtMost(MOST_WAITING);
  }

  /**
   * Waits for every verdict so far. `isLast` says that no more claims will come.
   *
   * @throws JudgeFailure if a judge broke down.
   */
  async settle(isLast: boolean): Promise<void> {
    if (isLast) this.total = this.added;
    this.assign();
    await this.untilAtMost(0);
    if (this.failure) throw this.failure;
  }

  /** Drops the claims that wait, and resolves once no judge is at work. */
  async abandon(): Promise<void> {
    this.failure ??= new JudgeFailure('The verification was abandoned.');
    this.assign();
    await this.untilAtMost(0);
  }

  private async untilAtMost(waiting: number): Promise<void> {
    while (this.added - this.done > waiting) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  private assign(): void {
    for (let judge = this.idle.pop(); judge; judge = this.idle.pop()) {
      const claims = this.takeReview() ?? this.takeOverHalf();
      if (!claims) return void this.idle.push(judge);
      void this.work(judge, claims);
    }
  }

  private takeReview(): Waiting[] | undefined {
    const [oldest] = this.unassigned;
    if (!oldest) return undefined;
    const [review, claims] = oldest;
    this.unassigned.delete(review);
    return claims;
  }

  private takeOverHalf(): Waiting[] | undefined {
    const [longest = []] = [...this.assigned].sort((a, b) => b.length - a.length);
    const half = Math.floor(longest.length / 2);
    return half >= FEWEST_TAKEN_OVER ? longest.splice(-half) : undefined;
  }

  private async work(judge: Judge, claims: Waiting[]): Promise<void> {
    this.assigned.add(claims);
    for (let next = claims.shift(); next; next = claims.shift()) {
      await this.hear(judge, next);
      this.done++;
      if (!this.fault && !this.failure) this.report(STAGE, this.done, this.total);
      this.wake();
    }
    this.assigned.delete(claims);
    this.idle.push(judge);
    this.assign();
  }

  private async hear(judge: Judge, { position, claim }: Waiting): Promise<void> {
    if (!this.matters(position)) return;
    const verdict = await judge.judge(claim).catch((error: Error): Verdict => {
      if (error instanceof JudgeFailure) this.failure ??= error;
      return { fault: `this event could not be checked: ${error.message}` };
    });
    if (verdict.isOfOtherChecks && claim.kind === 'indication') this.ofOtherChecks++;
    if (verdict.fault && this.matters(position)) this.fault = new Fault(position, verdict.fault);
  }

  private matters(position: number): boolean {
    return !this.failure && position < (this.fault?.position ?? Infinity);
  }
}
