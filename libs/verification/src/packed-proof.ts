import type { PackedEvent } from '#proofs';

/** Two files in a folder of a pack for each event, named by its position: its bytes and its proof. */
export function provenFiles(
  folder: string,
  events: readonly PackedEvent[],
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  for (const { position, bytes = Buffer.of(), proof } of events) {
    files.set(`${folder}/${position}.json`, bytes);
    files.set(`${folder}/${position}.proof`, proofFile(proof));
  }
  return files;
}

/** A proof as a file of a pack: a hash to a line, in base64. */
export function proofFile(proof: readonly Buffer[]): Buffer {
  return Buffer.from(proof.map((hash) => `${hash.toString('base64')}\n`).join(''));
}

/** The proof in such a file. A missing file is an empty proof. */
export function proofIn(file: Uint8Array | undefined): Buffer[] {
  const lines = Buffer.from(file ?? [])
    .toString()
    .split('\n');
  return lines.filter(Boolean).map((line) => Buffer.from(line, 'base64'));
}
