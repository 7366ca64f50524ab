import {
  Inject,
  Injectable,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import type { Logger } from 'pino';
import { Ledger, Notary, ProjectionRunner, type Pace } from '#ledger';
import type { Config } from '../platform/config.js';
import { CONFIG, LOGGER } from '../platform/tokens.js';
import { LastChecks } from '../proofs/index.js';
import { LightPace, REAL_TIMERS } from './light-pace.js';
import { LogCheck } from './log-check.js';
import { Metrics } from './metrics.js';

const MS_PER_SECOND = 1000;
/** Lets a start finish its own writes, and answer its first callers. */
const FIRST_WAIT_MS = 1000;

/** Goes over the log, its content and the projections again and again, and raises the alarm. */
@Injectable()
export class BackgroundCheck implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();
  private running: Promise<void> | undefined;

  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly ledger: Ledger,
    private readonly notary: Notary,
    private readonly runner: ProjectionRunner,
    private readonly metrics: Metrics,
    private readonly checks: LastChecks,
  ) {}

  onApplicationBootstrap(): void {
    if (this.config.checkPauseSeconds > 0) this.running = this.repeat();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  /** Answers whether it went over everything, and found it sound. */
  async pass(pace: Pace): Promise<boolean> {
    const { doubts } = this.notary;
    // Nothing can be held to a log that is itself in doubt.
    if (doubts.gravest) return false;

    const began = performance.now();
    const position = await new LogCheck(this.ledger, this.notary, pace).run();
    const fault = await this.runner.findFault(pace);
    const check = { kind: 'background', position, depth: null } as const;
    this.checks.note({ ...check, fault: fault ? 'A projection differs from the log.' : null });
    if (fault) {
      this.logger.error(fault, 'the background check found a projection at fault');
      return false;
    }
    this.metrics.checked({ position, seconds: (performance.now() - began) / MS_PER_SECOND });
    return true;
  }

  private async repeat(): Promise<void> {
    const { signal } = this.stopping;
    let wait = FIRST_WAIT_MS;
    while (!signal.aborted) {
      try {
        await REAL_TIMERS.sleep(wait, signal);
        await this.pass(new LightPace(signal));
      } catch (error) {
        this.report(error as Error);
      }
      wait = this.config.checkPauseSeconds * MS_PER_SECOND;
    }
  }

  /** A store that is away is no fault of the ledger's. A fault has been logged by the alarm. */
  private report({ message }: Error): void {
    if (this.stopping.signal.aborted || this.notary.finding) return;
    this.logger.warn({ reason: message }, 'the background check could not finish');
  }
}
