import { Injectable } from '@nestjs/common';
import { REFUSABLE_TYPES } from '#controls';
import { Database, Ledger, Notary, type Guard, type StoredEvent } from '#ledger';
import { LEDGER_STREAM, type Fact } from '#proofs';
import {
  Recorder,
  type DecidedCommand,
  type Gate,
  type GuardedAppend,
} from '../platform/recorder.js';
import { ExceptionLog } from './exception-log.js';
import { Policies } from './policy.js';

/**
 * Holds every command to the policy. A rule here may look at other streams, which an append's
 * expected revision does not protect. So the commands concerned, and changes of the policy, are
 * checked and appended one at a time, across all instances. While the policy is not strict there is
 * no such rule, and it is enough that the policy has not changed by the time of the append.
 */
@Injectable()
export class PolicyGate implements Gate {
  constructor(
    recorder: Recorder,
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly notary: Notary,
    private readonly policies: Policies,
    private readonly log: ExceptionLog,
  ) {
    recorder.addGate(this);
  }

  async pass(command: DecidedCommand, append: GuardedAppend): Promise<StoredEvent[]> {
    if (!command.facts.some(concernsPolicy)) return append();
    const guard = await this.guardInPlaceOfLock(command);
    if (guard) return append(guard);

    return this.database.exclusively('policy', async () => {
      await this.requireAllowed(command);
      return append();
    });
  }

  private async guardInPlaceOfLock({ facts }: DecidedCommand): Promise<Guard | undefined> {
    const setsPolicy = facts.some(({ type }) => type === 'PolicySet');
    if (setsPolicy || !this.ledger.stored.checksGuards) return undefined;

    const { known } = this.notary;
    const expectedRevision = known.positionsOf(LEDGER_STREAM).length;
    const { strict } = await this.policies.at(known.size);
    return strict ? undefined : { stream: LEDGER_STREAM, expectedRevision };
  }

  private async requireAllowed({ stream, actor, facts }: DecidedCommand): Promise<void> {
    const head = await this.ledger.events.head();
    const { strict } = await this.policies.at(head);
    if (!strict) return;

    const watch = await this.log.watch();
    const time = new Date(this.ledger.clock()).toISOString();
    const acts = facts.map((fact) => ({ ...fact, stream, actor, time, position: head + 1 }));
    const refusal = watch.refusalOf(acts);
    if (refusal) throw refusal;
  }
}

function concernsPolicy({ type }: Fact): boolean {
  return type === 'PolicySet' || REFUSABLE_TYPES.has(type);
}
