import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { emptyTip, Ledger, tipAt } from '#ledger';
import { reviewStream } from '#review';
import { Upkeep } from '../apps/api/src/operation/upkeep.js';
import { withLedger } from './bench-ledger.js';
import { ORIGIN } from './filler.js';
import { median, rateOf, type Line, type Size } from './measure.js';

type Writer = () => Promise<unknown>;

/** How many write at once, and the least ratio of our rate to that of plain inserts. */
interface Trial {
  readonly writers: number;
  readonly least: number;
}

const MANY: Trial = { writers: 16, least: 1.5 };
const ONE: Trial = { writers: 1, least: 0.5 };
const WARM_UP_SECONDS = 0.5;
const ROUND_SECONDS = 0.2;
const payload = {
  id: randomUUID(),
  figure: 'trend/fire/selected',
  reason: 'A reason of ordinary length. '.repeat(4),
};

export function appends({ seconds }: Size): Promise<Line[]> {
  return withLedger(async ({ service, database }) => {
    const ledger = service.app.get(Ledger);
    // It would project these events, in the baseline's turn as well.
    await service.app.get(Upkeep).onModuleDestroy();
    // The baseline inserts what was last appended, so that both write as much.
    let bytes: Buffer = Buffer.alloc(0);
    const appender = (): Writer => {
      let tip = emptyTip(reviewStream(randomUUID()));
      return async () => {
        const facts = [{ type: 'OverrideWithdrawn', payload }];
        for (const event of await ledger.record(tip, ORIGIN, { facts })) {
          tip = tipAt(event);
          bytes = event.bytes;
        }
      };
    };
    const inserter = (client: pg.Client) => (): Promise<unknown> =>
      client.query({
        name: 'plain',
        text: 'insert into plain (bytes) values ($1)',
        values: [bytes],
      });

    await database.pool.query(
      'create table plain (id bigserial primary key, bytes bytea not null)',
    );
    const clients = Array.from(
      { length: MANY.writers },
      () => new pg.Client(database.pool.options),
    );
    const compare = async ({ writers, least }: Trial): Promise<Line> => {
      const ours: number[] = [];
      const theirs: number[] = [];
      await rateOf(Array.from({ length: writers }, appender), WARM_UP_SECONDS);
      // In turns, so that a busy moment of the machine falls on both.
      for (let round = 0; round < seconds / ROUND_SECONDS; round++) {
        ours.push(await rateOf(Array.from({ length: writers }, appender), ROUND_SECONDS));
        theirs.push(await rateOf(clients.slice(0, writers).map(inserter), ROUND_SECONDS));
      }
      const rate = median(ours);
      const baseline = median(theirs);
      return {
        work: `Appends, ${writers} at a time`,
        result: `${rate.toFixed(0)}/s`,
        baseline: `${baseline.toFixed(0)}/s`,
        ratio: rate / baseline,
        target: `at least ${least}`,
        met: rate / baseline >= least,
      };
    };
    try {
      await Promise.all(clients.map((client) => client.connect()));
      return [await compare(MANY), await compare(ONE)];
    } finally {
      await Promise.all(clients.map((client) => client.end()));
    }
  });
}
