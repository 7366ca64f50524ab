import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { openStorage, type Config } from '#api';
import { canonicalBytes, leafHash } from '#proofs';
import { settleProjections } from './service.js';

/** Runs SQL as the database's owner, with the triggers that guard the log turned off. */
export async function asOwner({ databaseUrl }: Config, statement: string, values?: unknown[]) {
  await settleProjections();
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    await client.query('set session_replication_role = replica');
    return await client.query(statement, values);
  } finally {
    await client.end();
  }
}

/**
 * Puts a well-chained event into either store, as its owner could, and answers with its position.
 * It copies the stream's last event, seal and all, with `changes`. A buffer is stored as it is.
 */
export async function forge(config: Config, stream: string, changes: object | Buffer) {
  const storage = await openStorage(config);
  try {
    const { stored } = storage.ledger;
    const last = (await stored.readStream(stream)).at(-1);
    const model = JSON.parse(last.bytes.toString());
    const event = {
      ...model,
      id: randomUUID(),
      revision: last.revision + 1,
      previous: leafHash(last.bytes).toString('hex'),
      recordedAt: new Date().toISOString(),
      command: { ...model.command, id: randomUUID(), index: 0, count: 1, idempotencyKey: null },
      ...changes,
    };
    const bytes = Buffer.isBuffer(changes) ? changes : canonicalBytes(event);
    const [{ position }] = await stored.append({
      stream,
      expectedRevision: last.revision,
      events: [{ id: event.id, recordedAt: Date.parse(event.recordedAt), bytes }],
    });
    return position;
  } finally {
    await storage.close();
  }
}
