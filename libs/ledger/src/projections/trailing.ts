/** How long writes gather before one transaction projects them all. */
const GATHER_MS = 100;
/** Beyond this many events, writers wait, so that the projections cannot fall ever further behind. */
const MOST_BEHIND = 2000;

/** Projects writes shortly after they are answered, many at a time. */
export class Trailing {
  private wanted = 0;
  private reached = 0;
  /** About where the writes begin that are yet to be projected. */
  private waitingFrom = 0;
  private isFailing = false;
  private timer: NodeJS.Timeout | undefined;

  /** @param project Resolves once the projections have reached a position. */
  constructor(private readonly project: (position: number) => Promise<void>) {}

  /**
   * Has a position projected soon. It resolves at once, unless the projections are failing or far
   * behind: then it waits for them, and fails as they do.
   */
  async add(position: number): Promise<void> {
    const isIdle = this.wanted <= this.reached;
    if (isIdle) this.waitingFrom = position;
    this.wanted = Math.max(this.wanted, position);

    const behind = position - Math.max(this.reached, this.waitingFrom);
    if (this.isFailing || behind > MOST_BEHIND) return this.reach(position);
    this.timer ??= setTimeout(() => void this.settle(), GATHER_MS).unref();
  }

  /** Projects now what is waiting. A failure is left for the next `add` to meet. */
  async settle(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.wanted > this.reached) await this.reach(this.wanted).catch(() => undefined);
  }

  private async reach(position: number): Promise<void> {
    try {
      await this.project(position);
    } catch (error) {
      this.isFailing = true;
      throw error;
    }
    this.isFailing = false;
    this.reached = Math.max(this.reached, position);
  }
}
