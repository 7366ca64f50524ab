import { createHmac, timingSafeEqual } from 'node:crypto';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import type { Signer } from '#proofs';
import { SAVED_LOG_VERSION, type SavedLog } from '../known/known-log.js';

// The file is a heading, the id of a signing key, an HMAC-SHA-256 under that key, and the body.

const HEADING = Buffer.from(`rateledger snapshot ${SAVED_LOG_VERSION}\n`);
const KEY_ID_LENGTH = 8;
const TAG_BYTES = 32;
const TAG_START = HEADING.length + KEY_ID_LENGTH;
const BODY_START = TAG_START + TAG_BYTES;
/** Requests are answered between pieces of this size. */
const HASHED_AT_ONCE = 4 * 2 ** 20;

/** Why a snapshot is not used. The message is a predicate, such as "is damaged". */
export class SnapshotRefusal extends Error {
  override readonly name = 'SnapshotRefusal';
}

/** Replaces the file at once. `saved` is copied before anything else can run. */
export async function writeSnapshot(file: string, saved: SavedLog, signer: Signer): Promise<void> {
  const body = serialize(saved);
  const parts = [HEADING, Buffer.from(signer.verifier.id), await tagOf(body, signer), body];
  // It is not synced: one that a power cut tears fails its tag, which costs only a slow start.
  const draft = `${file}.new`;
  await writeFile(draft, parts, { mode: 0o600 });
  await rename(draft, file);
}

/**
 * What one of these keys wrote to the file. Nothing is parsed until its tag has been checked.
 * @throws SnapshotRefusal for any other file
 */
export async function readSnapshot(file: string, signers: readonly Signer[]): Promise<SavedLog> {
  const bytes = await readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    throw new SnapshotRefusal(`cannot be read (${code})`);
  });
  if (bytes.length < BODY_START) throw new SnapshotRefusal('is damaged');
  if (!bytes.subarray(0, HEADING.length).equals(HEADING)) {
    throw new SnapshotRefusal('is of another format');
  }

  const keyId = bytes.toString('utf8', HEADING.length, TAG_START);
  const signer = signers.find(({ verifier }) => verifier.id === keyId);
  if (!signer) throw new SnapshotRefusal('was made with a key that this instance lacks');

  const body = bytes.subarray(BODY_START);
  const isAuthentic = timingSafeEqual(
    bytes.subarray(TAG_START, BODY_START),
    await tagOf(body, signer),
  );
  if (!isAuthentic) throw new SnapshotRefusal('is damaged');
  try {
    return deserialize(body) as SavedLog;
  } catch {
    throw new SnapshotRefusal('was written by a later version of Node');
  }
}

async function tagOf(body: Buffer, { secret }: Signer): Promise<Buffer> {
  const hmac = createHmac('sha256', secret).update(HEADING);
  for (let start = 0; start < body.length; start += HASHED_AT_ONCE) {
    hmac.update(body.subarray(start, start + HASHED_AT_ONCE));
    await nextTurn();
  }
  return hmac.digest();
}
