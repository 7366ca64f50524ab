import { sql, type RawBuilder } from 'kysely';
import type { Content } from '#proofs';
import { checkedContent, type ContentStore } from '../content-store.js';
import type { Database } from './database.js';

const ROWS_PER_INSERT = 500;
/** The server sends bytes as text of twice the length, and Node holds no text of 512 MiB. */
const SLICE_BYTES = 16 * 2 ** 20;
const LARGE_BYTES = 2 ** 20;
/** Sending so little again costs less than asking whether it is there. */
const MOST_BYTES_UNASKED = 32 * 1024;

interface ContentRow {
  readonly digest: string;
  readonly bytes: Buffer;
}

export class PostgresContentStore implements ContentStore {
  constructor(private readonly database: Database) {}

  async put(contents: readonly Content[]): Promise<void> {
    if (contents.length === 0) return;
    const fresh = new Map(contents.map(({ digest, bytes }) => [digest, bytes]));
    const size = contents.reduce((sum, { bytes }) => sum + bytes.length, 0);
    if (size > MOST_BYTES_UNASKED) {
      for (const digest of await this.storedAmong([...fresh.keys()])) fresh.delete(digest);
    }
    // Writers of the same content take its locks in the same order.
    const rows = [...fresh]
      .map(([digest, bytes]) => ({
        digest,
        bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength),
      }))
      .sort((a, b) => (a.digest < b.digest ? -1 : 1));
    const small = rows.filter(({ bytes }) => bytes.length < LARGE_BYTES);
    const large = rows.filter(({ bytes }) => bytes.length >= LARGE_BYTES);
    await this.insert(small, ROWS_PER_INSERT);
    // The server compresses what it is sent, and gives each connection one core.
    large.sort((a, b) => b.bytes.length - a.bytes.length);
    const halves = [0, 1].map((half) => large.filter((_, index) => index % 2 === half));
    await Promise.all(halves.map((half) => this.insert(half, 1)));
  }

  private async storedAmong(digests: readonly string[]): Promise<string[]> {
    const rows = await this.database.db
      .selectFrom('contents')
      .select('digest')
      .where('digest', '=', sql<string>`any(${digests})`)
      .execute();
    return rows.map(({ digest }) => digest);
  }

  private async insert(rows: readonly ContentRow[], atOnce: number): Promise<void> {
    for (let start = 0; start < rows.length; start += atOnce) {
      await this.database.db
        .insertInto('contents')
        .values(rows.slice(start, start + atOnce))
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
      .select(['digest', sliceFrom(0).as('start'), sql<number>`octet_length(bytes)`.as('size')])
      .where('digest', '=', sql<string>`any(${digests})`)
      .execute();
    const found = new Map<string, Buffer>();
    for (const { digest, start, size } of rows) {
      found.set(digest, start.length < size ? await this.withRest(digest, start, size) : start);
    }
    return digests.map((digest) => found.get(digest));
  }

  private async withRest(digest: string, start: Buffer, size: number): Promise<Buffer> {
    const whole = Buffer.alloc(size);
    start.copy(whole);
    for (let offset = start.length; offset < size; offset += SLICE_BYTES) {
      const { slice } = await this.database.db
        .selectFrom('contents')
        .select(sliceFrom(offset).as('slice'))
        .where('digest', '=', digest)
        .executeTakeFirstOrThrow();
      slice.copy(whole, offset);
    }
    return whole;
  }
}

function sliceFrom(offset: number): RawBuilder<Buffer> {
  return sql<Buffer>`substring(bytes from ${offset + 1}::integer for ${SLICE_BYTES}::integer)`;
}
