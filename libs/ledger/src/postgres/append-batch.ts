import type pg from 'pg';
import type { Anchor, Append, Guard } from '../event-store.js';

/** What the SQL function `append_batch` answers. */
export interface BatchResult {
  /** The last position before the batch. */
  head: number;
  head_time: number | null;
  /** Streams that were not at their expected revision. If there are any, nothing was appended. */
  stale: string[] | null;
}

/**
 * The call of `append_batch` that appends all of these in one commit. Its migration describes the
 * arguments.
 * @param appends At most one for each stream.
 * @param needsLookUp False where the stream is known to have reached the expected revision.
 */
export function appendBatchQuery(
  appends: readonly Append[],
  needsLookUp: (append: Append) => boolean,
): pg.QueryConfig {
  // To the function, a guard is a command with no events.
  const guards = distinctGuards(appends);
  const streams = [...appends, ...guards].map(({ stream }) => stream);
  const expected = [
    ...appends.map((append) => (needsLookUp(append) ? append.expectedRevision : 'null')),
    ...guards.map(({ expectedRevision }) => expectedRevision),
  ];
  const { places, times, data } = layOutEvents(appends);
  const anchor = latestAnchor(appends);
  return {
    name: 'append-batch',
    text: 'select * from append_batch($1, $2, $3, $4, $5, $6, $7)',
    values: [
      streams,
      sqlArray(expected),
      sqlArray(places),
      sqlArray(times),
      data,
      anchor?.position ?? 0,
      anchor?.leafHash ?? null,
    ],
  };
}

function distinctGuards(appends: readonly Append[]): Guard[] {
  const guards = appends.flatMap((append) => append.guards ?? []);
  const byName = new Map(
    guards.map((guard) => [`${guard.expectedRevision} ${guard.stream}`, guard]),
  );
  return [...byName.values()];
}

interface EventLayout {
  /** For each event: its append's number, its revision, and its start and length in `data`. */
  readonly places: readonly string[];
  readonly times: readonly number[];
  readonly data: Buffer;
}

function layOutEvents(appends: readonly Append[]): EventLayout {
  const places: string[] = [];
  const times: number[] = [];
  const parts: Buffer[] = [];
  // SQL counts from 1.
  let start = 1;
  let latestTime = -Infinity;

  for (const [appendIndex, { expectedRevision, events }] of appends.entries()) {
    for (const [eventIndex, { recordedAt, bytes }] of events.entries()) {
      const revision = expectedRevision + eventIndex + 1;
      places.push(sqlArray([appendIndex + 1, revision, start, bytes.length]));
      latestTime = Math.max(latestTime, recordedAt);
      times.push(latestTime);
      parts.push(bytes);
      start += bytes.length;
    }
  }
  return { places, times, data: Buffer.concat(parts) };
}

function latestAnchor(appends: readonly Append[]): Anchor | undefined {
  let latest: Anchor | undefined;
  for (const { anchor } of appends) {
    if (anchor && anchor.position > (latest?.position ?? 0)) latest = anchor;
  }
  return latest;
}

/** For numbers only. The driver would quote and escape each, which is slow. */
function sqlArray(items: readonly (number | string)[]): string {
  return `{${items.join()}}`;
}
