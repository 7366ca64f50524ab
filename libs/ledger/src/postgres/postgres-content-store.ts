import { sql } from 'kysely';
import type { Content } from '#proofs';
import { checkedContent, type ContentStore } from '../content-store.js';
import type { Database } from './database.js';

const ROWS_PER_INSERT = 500;

export class PostgresContentStore implements ContentStore {
  constructor(private readonly database: Database) {}

  async put(contents: readonly Content[]): Promise<void> {
    if (contents.length === 0) return;
    const fresh = new Map(contents.map(({ digest, bytes }) => [digest, bytes]));
    const stored = await this.database.db
      .selectFrom('contents')
      .select('digest')
      .where('digest', '=', sql<string>`any(${[...fresh.keys()]})`)
      .execute();
    for (const { digest } of stored) fresh.delete(digest);
    // Writers of the same content take its locks in the same order.
    const rows = [...fresh]
      .map(([digest, bytes]) => ({ digest, bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength) }))
      .sort((a, b) => (a.digest < b.digest ? -1 : 1));
    for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
      await this.database.db
        .insertInto('contents')
        .values(rows.slice(start, start + ROWS_PER_INSERT))
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
  }

  async get(digests: readonly string[]): Promise<Buffer[]> {
    const found = await this.getUnchecked(digests);
    return digests.map((digest, index) => checkedContent(digest, found[index]));
  }

  async getUnchecked(digests: readonly string[]): Promise<(Buffer | undefined)[]> {
    const rows = await this.database.db
      .selectFrom('contents')
      .selectAll()
      .where('digest', '=', sql<string>`any(${digests})`)
      .execute();
    const found = new Map(rows.map(({ digest, bytes }) => [digest, bytes]));
    return digests.map((digest) => found.get(digest));
  }
}
