import { createReadStream, createWriteStream, renameSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { parseCheckpoint, textOfNote } from '#proofs';
import type { Report } from '../progress.js';
import type { Item } from './items.js';

// A backup is gzipped lines: this heading, then for each item its kind, a space, and its bytes in
// base64.
const HEADING = 'rateledger backup 1';
const CHECKPOINT_LINE = 2;

/** The file appears only when it is whole. Answers with the number of events. */
export async function writeBackup(
  file: string,
  items: AsyncIterable<Item>,
  report: Report,
): Promise<number> {
  let events = 0;
  let signed = 0;
  async function* lines(): AsyncGenerator<string> {
    yield `${HEADING}\n`;
    for await (const item of items) {
      if ('checkpoint' in item) signed = parseCheckpoint(textOfNote(item.checkpoint)).size;
      // The log may have grown past its checkpoint, and then its end is not known.
      if ('event' in item || 'disowned' in item)
        report('events saved', ++events, events > signed ? Infinity : signed);
      for (const [kind, value] of Object.entries<string | Uint8Array>(item))
        yield `${kind} ${Buffer.from(value).toString('base64')}\n`;
    }
  }
  const partial = `${file}.partial`;
  try {
    await pipeline(lines, createGzip(), createWriteStream(partial, { mode: 0o600, flush: true }));
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
  return events;
}

export async function* readBackup(file: string): AsyncGenerator<Item> {
  const input = createGunzip();
  const reading = pipeline(createReadStream(file), input).catch(() => undefined);
  let number = 0;
  try {
    for await (const line of createInterface({ input })) {
      number++;
      const isHeading = number === 1 && line === HEADING;
      if (!isHeading) yield itemOn(line, number);
    }
  } catch (error) {
    throw new Error(`${file}: ${(error as Error).message}`, { cause: error });
  } finally {
    input.destroy();
    await reading;
  }
}

function itemOn(line: string, number: number): Item {
  const [kind, encoded = ''] = line.split(' ');
  const bytes = Buffer.from(encoded, 'base64');
  if (number === CHECKPOINT_LINE && kind === 'checkpoint') return { checkpoint: bytes.toString() };
  if (number > CHECKPOINT_LINE && kind === 'content') return { content: bytes };
  if (number > CHECKPOINT_LINE && kind === 'event') return { event: bytes };
  if (number > CHECKPOINT_LINE && kind === 'disowned') return { disowned: bytes };
  throw new Error(`line ${number} is not that of a backup`);
}
