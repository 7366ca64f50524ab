import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '#figures/light';
import { readSourceFile } from '#review-folder/light';
import { withNewStorage, withSource } from '../direct.js';
import { note, print } from '../output.js';
import { during, progressMeter } from '../progress.js';
import { readBackup, writeBackup } from './backup-file.js';
import { itemsOf } from './items.js';
import { writeItems } from './write-items.js';

const KEYS = 'signing-keys';

export async function backUp(file: string, { data }: { data?: string }): Promise<void> {
  const events = await withSource(data, (source) =>
    writeBackup(file, itemsOf(source), progressMeter()),
  );
  print(`Saved ${counted(events, 'event')} in ${file}.`);
  note('A backup holds no signing key. Keep a copy of that apart.');
}

export async function restore(
  file: string,
  { data, keys }: { data: string; keys?: string },
): Promise<void> {
  // Read through once, so that a damaged file records nothing.
  await during('Checking the backup', async () => {
    for await (const item of readBackup(file)) void item;
  });
  if (keys) copyKeys(keys, data);
  const restored = await withNewStorage(data, process.env, (target) =>
    writeItems(readBackup(file), target, progressMeter()),
  );
  print(`Restored ${restored}.`);
}

export async function copy({ data, toData }: { data?: string; toData: string }): Promise<void> {
  const targetSettings = {
    DATABASE_URL: process.env.TO_DATABASE_URL,
    KURRENTDB_URL: process.env.TO_KURRENTDB_URL,
    KURRENTDB_PREFIX: process.env.TO_KURRENTDB_PREFIX,
  };
  const copied = await withSource(data, (source) =>
    withNewStorage(toData, targetSettings, (target) =>
      writeItems(itemsOf(source), target, progressMeter()),
    ),
  );
  if (data && hasKeys(data) && !hasKeys(toData)) copyKeys(join(data, KEYS), toData);
  print(`Copied ${copied}.`);
}

function hasKeys(folder: string): boolean {
  return existsSync(join(folder, KEYS));
}

/** The file appears only when it is whole, and one with other keys is never replaced. */
function copyKeys(file: string, folder: string): void {
  const target = join(folder, KEYS);
  const keys = readSourceFile(file).bytes;
  const held = existsSync(target) ? readFileSync(target) : Buffer.of();
  if (held.equals(keys)) return;

  const isCutShort = held.equals(keys.subarray(0, held.length));
  if (!isCutShort) {
    throw new Error(`${target} holds other keys than ${file}. Move it away, or leave out --keys.`);
  }
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(`${target}.partial`, keys, { mode: 0o600, flush: true });
  renameSync(`${target}.partial`, target);
}
