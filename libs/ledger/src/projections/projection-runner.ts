import { BATCH_SIZE } from '../event-store.js';
import type { Ledger } from '../ledger.js';
import { fullSpeed, type Pace } from '../pace.js';
import type { Database } from '../postgres/database.js';
import { Turns } from '../turns.js';
import { UnavailableError } from '../unavailable.js';
import { Feed } from './feed.js';
import { FreshBuild, type ProjectionFault } from './fresh-build.js';
import { Generations } from './generations.js';
import type { Generation, Projection } from './projection.js';
import { Trailing } from './trailing.js';

/** The live projections, and the position that they have reached. */
export interface View {
  readonly generation: Generation;
  readonly position: number;
}

export type Progress = (done: number, total: number) => void;

/** A stretch of the log to apply to a generation. */
interface Stretch {
  readonly generation: number;
  readonly after: number;
  readonly until: number;
}

const REBUILD_LOCK = 'rebuild';

/** Feeds the projections from the log. Any number of processes may run one on the same database. */
export class ProjectionRunner {
  private readonly turns = new Turns();
  private readonly trailing = new Trailing((position) => this.catchUp(position));
  private readonly generations: Generations;
  private readonly feed: Feed;
  /** The projections' names and versions, by which a generation of another release is known. */
  private readonly shape: string;
  /** Where the live generation stood when this process last fed it. */
  private reached = 0;
  /** The generation that this process last found at fault. */
  private faulty: number | undefined;

  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly projections: readonly Projection[],
  ) {
    this.generations = new Generations(database.db);
    this.feed = new Feed(ledger, projections);
    this.shape = projections.map(({ name, version }) => `${name}@${version}`).join(' ');
  }

  /**
   * Builds the projections if they are missing or of another release, and brings them up to date.
   */
  async start(progress?: Progress): Promise<void> {
    if (await this.needsBuild()) {
      await this.database.exclusively(REBUILD_LOCK, async () => {
        // Another instance may have built them while this one waited.
        if (await this.needsBuild()) await this.build(progress);
      });
    }
    await this.catchUp();
  }

  /** The live projections, read no further than the log can be believed. */
  async view(): Promise<View> {
    const { generation, position } = await this.storedView();
    return { generation, position: await this.ledger.believedUpTo(position) };
  }

  /** The live projections, with the position that they claim. */
  async storedView(): Promise<View> {
    const live = await this.generations.findLive();
    if (!live) {
      this.ledger.doubts?.requireNone();
      throw new UnavailableError('The projections have not been built');
    }
    return { generation: this.generations.open(live.generation), position: live.position };
  }

  /** Resolves once every reader sees `position`, or else all that the log holds now. */
  async catchUp(position?: number): Promise<void> {
    if (position === undefined) return this.catchUpWithHead();
    await this.turns.take('live', async () => {
      // A turn that began after this write has already taken it along.
      if (this.reached < position) await this.feedLive(position);
    });
  }

  /**
   * Has a write of this process projected soon, together with others. It waits only while the
   * projections are failing or far behind, and then fails as they do.
   */
  trail(position: number): Promise<void> {
    return this.trailing.add(position);
  }

  /** Projects now what `trail` has left waiting, if that can be done. It never fails. */
  settle(): Promise<void> {
    return this.trailing.settle();
  }

  /**
   * Builds a new generation from nothing and switches to it at once. Until then the old one
   * answers.
   * @returns The position that it reached.
   */
  async rebuild(progress?: Progress): Promise<number> {
    const position = await this.database.exclusively(REBUILD_LOCK, () => this.build(progress));
    await this.trustIfRebuilt();
    return position;
  }

  /** Builds the projections of a ledger that was restored or copied, and never served. */
  async buildIfMissing(): Promise<void> {
    const live = await this.generations.findLive();
    if (live?.shape !== this.shape) await this.start();
  }

  /**
   * Compares the live projections with a fresh build, and raises the alarm if they differ. It holds
   * up no write and no rebuild.
   */
  async findFault(pace: Pace = fullSpeed()): Promise<ProjectionFault | null> {
    await this.settle();
    const parts = { log: this.ledger.events, feed: this.feed, shape: this.shape, pace };
    const fault = await this.database.inOwnSession(pace.signal, (session) =>
      new FreshBuild(session, parts).findFault(),
    );
    if (fault) this.distrust(fault);
    return fault;
  }

  /** Raises the alarm until the generation is replaced. */
  distrust({ generation, finding }: ProjectionFault): void {
    this.faulty = generation;
    this.ledger.doubts?.raise('projection', finding);
  }

  /** Lifts that alarm if any process has rebuilt the projections since. */
  async trustIfRebuilt(): Promise<void> {
    const { faulty } = this;
    if (faulty === undefined) return;
    const live = await this.generations.findLive();
    const isRebuilt = live?.shape === this.shape && live.generation !== faulty;
    if (!isRebuilt || faulty !== this.faulty) return;
    this.faulty = undefined;
    this.ledger.doubts?.clear('projection');
  }

  /** Drops generations that were replaced long enough ago for their readers to have finished. */
  async sweep(graceSeconds = 60): Promise<void> {
    const retired = await this.generations.retiredFor(graceSeconds);
    for (const generation of retired) await this.drop(generation);
  }

  private async needsBuild(): Promise<boolean> {
    const live = await this.generations.findLive();
    if (live?.shape !== this.shape) return true;
    return live.position > (await this.ledger.events.head());
  }

  private async catchUpWithHead(): Promise<void> {
    const head = await this.ledger.events.head();
    const { position } = await this.view();
    if (position < head) await this.turns.take('live', () => this.feedLive(head));
  }

  private async feedLive(until: number): Promise<void> {
    do {
      this.reached = await this.transaction((generations) => this.stepLive(generations, until));
    } while (this.reached < until);
  }

  private async stepLive(generations: Generations, until: number): Promise<number> {
    await generations.lockLive();
    const { generation, position, shape } = await generations.live();
    if (shape !== this.shape) {
      throw new Error('Another release has rebuilt the projections; stop this instance');
    }
    if (position >= until) return position;
    return this.applyBatch(generations, { generation, after: position, until });
  }

  private async build(progress?: Progress): Promise<number> {
    const generation = await this.createGeneration();
    const filled = await this.fillToNearHead(generation, progress);
    for (const projection of this.projections) {
      await projection.index?.(this.generations.open(generation));
    }

    return this.transaction(async (generations) => {
      // With the live generation held still, reaching the head means that no reader goes back in
      // time.
      await generations.lockLive();
      const head = await this.ledger.events.head();
      const position = await this.applyAll(generations, { generation, after: filled, until: head });
      await generations.switchTo(generation);
      this.reached = 0;
      return position;
    });
  }

  /**
   * Does the long part without a lock, and leaves at most a batch of what was written meanwhile.
   */
  private async fillToNearHead(generation: number, progress?: Progress): Promise<number> {
    let position = 0;
    let until = await this.ledger.events.head();
    while (position < until) {
      const stretch = { generation, after: position, until };
      position = await this.transaction((generations) => this.applyBatch(generations, stretch));
      if (position >= until) {
        const head = await this.ledger.events.head();
        until = Math.max(position, head - BATCH_SIZE);
      }
      progress?.(position, until);
    }
    return position;
  }

  /** The caller holds the rebuild lock, so an unfinished generation was left by a dead process. */
  private async createGeneration(): Promise<number> {
    for (const abandoned of await this.generations.unfinished()) await this.drop(abandoned);

    return this.transaction(async (generations) => {
      const generation = await generations.add(this.shape);
      await this.feed.create(generation);
      return generation.number;
    });
  }

  private async applyAll(generations: Generations, stretch: Stretch): Promise<number> {
    let position = stretch.after;
    while (position < stretch.until) {
      position = await this.applyBatch(generations, { ...stretch, after: position });
    }
    return position;
  }

  /** Applies the first batch of a stretch, and saves its position in the same transaction. */
  private async applyBatch(generations: Generations, stretch: Stretch): Promise<number> {
    const { generation, after } = stretch;
    const position = await this.feed.apply(generations.open(generation), after, BATCH_SIZE);
    await generations.savePosition(generation, position);
    return position;
  }

  private drop(generation: number): Promise<void> {
    return this.transaction((generations) => generations.drop(generation));
  }

  private transaction<Result>(
    work: (generations: Generations) => Promise<Result>,
  ): Promise<Result> {
    return this.database.db.transaction().execute((db) => work(new Generations(db)));
  }
}
