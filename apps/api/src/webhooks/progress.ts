import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { sql, type Kysely, type RawBuilder, type Selectable, type Updateable } from 'kysely';
import { Database, type LedgerTables } from '#ledger';
import { pauseAfter } from './back-off.js';
import type { Message } from './message.js';
import { ANSWER_SECONDS, type Failure } from './send.js';

const TABLE = 'webhook_progress';
/** Longer than an attempt takes. After it, another instance goes on for one that died. */
const CLAIM_SECONDS = 2 * ANSWER_SECONDS;
const NOW = sql<Date>`now()`;

export type ProgressRow = Selectable<LedgerTables[typeof TABLE]>;
/** A row whose holder alone may make the next attempt. */
export type Claim = ProgressRow;

/** How far each address has been served. Times are the database's, so instances agree on them. */
@Injectable()
export class Progress {
  private readonly db: Kysely<LedgerTables>;

  constructor(database: Database) {
    this.db = database.db;
  }

  /** Nothing, before the first attempt. */
  of(webhook: string): Promise<ProgressRow | undefined> {
    return this.db.selectFrom(TABLE).selectAll().where('webhook', '=', webhook).executeTakeFirst();
  }

  /** Nothing, if it is too early, or another instance is at work or has gone on since `seen`. */
  claim(webhook: string, seen: ProgressRow | undefined): Promise<Claim | undefined> {
    const claim = { claim: randomUUID(), claimed_until: inSeconds(CLAIM_SECONDS) };
    if (!seen) {
      const first = this.db.insertInto(TABLE).values({ webhook, ...claim });
      return first
        .onConflict((row) => row.doNothing())
        .returningAll()
        .executeTakeFirst();
    }
    return this.db
      .updateTable(TABLE)
      .set(claim)
      .where('webhook', '=', webhook)
      .where('delivered_id', 'is not distinct from', seen.delivered_id)
      .where('is_gone', '=', false)
      .where('retry_at', '<=', NOW)
      .where('claimed_until', '<=', NOW)
      .returningAll()
      .executeTakeFirst();
  }

  delivered(claim: Claim, { id, position }: Message): Promise<void> {
    const delivered = { delivered_id: id, delivered_position: position, delivered_at: new Date() };
    return this.release(claim, { ...delivered, failures: 0 });
  }

  failed(claim: Claim, { reason, isGone = false }: Failure): Promise<void> {
    const failures = claim.failures + 1;
    const failure = { failures, failure: reason, failed_at: new Date(), is_gone: isGone };
    return this.release(claim, failure, pauseAfter(failures, Math.random()));
  }

  /** A claim that has passed to another instance changes nothing. */
  async release(
    { webhook, claim }: Claim,
    changes: Updateable<LedgerTables[typeof TABLE]> = {},
    pauseSeconds = 0,
  ): Promise<void> {
    await this.db
      .updateTable(TABLE)
      .set({ ...changes, claimed_until: NOW, retry_at: inSeconds(pauseSeconds) })
      .where('webhook', '=', webhook)
      .where('claim', '=', claim)
      .execute();
  }

  /** Ends the pause after a failure. */
  async resume(webhook: string): Promise<void> {
    const resumed = this.db.updateTable(TABLE).set({ retry_at: NOW, is_gone: false });
    await resumed.where('webhook', '=', webhook).execute();
  }
}

function inSeconds(seconds: number): RawBuilder<Date> {
  return sql<Date>`now() + make_interval(secs => ${seconds})`;
}
