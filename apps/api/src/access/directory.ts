import { Injectable } from '@nestjs/common';
import { Ledger, Notary, Repository, sharedCall, within } from '#ledger';
import type { Write } from '../platform/messages.js';
import { Recorder, type Outcome } from '../platform/recorder.js';
import { ACCESS_STREAM, accessAggregate, type Access, type AccessFact } from './access.js';

const STORE_TIMEOUT_MS = 5000;

/**
 * Users and their tokens, read from the log itself so that a revocation holds at once on every
 * instance.
 */
@Injectable()
export class Directory {
  private readonly repository: Repository<Access, AccessFact>;
  private readonly readCurrent = sharedCall(() =>
    within(STORE_TIMEOUT_MS, 'The log', this.atHead()),
  );

  constructor(
    private readonly ledger: Ledger,
    private readonly notary: Notary,
    private readonly recorder: Recorder,
  ) {
    this.repository = new Repository(ledger, accessAggregate);
  }

  /** As it stood at `position`, or else now. */
  async access(position?: number): Promise<Access> {
    const { state } = await this.repository.load(ACCESS_STREAM, position);
    return state;
  }

  /**
   * Every request starts here, so this is where a store that hangs is noticed. It also takes in
   * what other instances have recorded, which `Moments.viewOnArrival` relies on.
   */
  current(): Promise<Access> {
    return this.readCurrent();
  }

  record(
    { writer, request }: Pick<Write<unknown, unknown>, 'writer' | 'request'>,
    decide: (access: Access, now: number) => AccessFact[],
  ): Promise<Outcome<AccessFact>> {
    return this.recorder.record({
      writer,
      request,
      repository: this.repository,
      stream: ACCESS_STREAM,
      decide: (access) => ({ facts: decide(access, this.ledger.clock()) }),
    });
  }

  private async atHead(): Promise<Access> {
    const head = await this.notary.follow();
    // In doubt, the log may go on beyond what is believed, and the store is asked for the rest.
    return this.access(this.notary.finding ? undefined : head);
  }
}
