import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { counted } from '#figures/light';
import { readSourceFile } from '#review-folder/light';
import { DEFAULT_DATA, withNewStorage, withSource, withStorage } from '../direct.js';
import { note, print } from '../output.js';
import { progressMeter } from '../progress.js';
import { readBackup, writeBackup } from '../transfer/backup-file.js';

const STOPPED = 'the folder of a stopped service';
const KEYS = 'signing-keys';

export function addStorageCommands(program: Command): void {
  program
    .command('backup <file>')
    .description(
      "save the log and its content: through the service with a compliance officer's token, or else directly",
    )
    .option('--data <folder>', STOPPED)
    .action(backUp);

  program
    .command('restore <file>')
    .description('fill an empty ledger from a backup')
    .option('--data <folder>', 'the folder that the service will use', DEFAULT_DATA)
    .option('--keys <file>', `your copy of ${KEYS}`)
    .action(restore);

  program
    .command('copy')
    .description(
      'copy a ledger to the stores in TO_DATABASE_URL and TO_KURRENTDB_URL; unset, to an embedded database',
    )
    .option('--data <folder>', STOPPED)
    .requiredOption('--to-data <folder>', 'the folder that the new service will use')
    .action(copy);

  program
    .command('migrate')
    .description('bring the database in DATABASE_URL up to date, as its owner')
    .option('--grant <role>', 'let this role run the service, without the power to alter the log')
    .action(migrate);
}

async function backUp(file: string, { data }: { data?: string }): Promise<void> {
  const { itemsOf } = await import('../transfer/items.js');
  const events = await withSource(data, (source) =>
    writeBackup(file, itemsOf(source), progressMeter()),
  );
  print(`Saved ${counted(events, 'event')} in ${file}.`);
  note('A backup holds no signing key. Keep a copy of that apart.');
}

async function restore(
  file: string,
  { data, keys }: { data: string; keys?: string },
): Promise<void> {
  // Read through once, so that a damaged file records nothing.
  for await (const item of readBackup(file)) void item;
  if (keys) copyKeys(keys, data);
  const { writeItems } = await import('../transfer/write-items.js');
  const restored = await withNewStorage(data, process.env, (target) =>
    writeItems(readBackup(file), target, progressMeter()),
  );
  print(`Restored ${restored}.`);
}

async function copy({ data, toData }: { data?: string; toData: string }): Promise<void> {
  const targetSettings = {
    DATABASE_URL: process.env.TO_DATABASE_URL,
    KURRENTDB_URL: process.env.TO_KURRENTDB_URL,
    KURRENTDB_PREFIX: process.env.TO_KURRENTDB_PREFIX,
  };
  const { itemsOf } = await import('../transfer/items.js');
  const { writeItems } = await import('../transfer/write-items.js');
  const copied = await withSource(data, (source) =>
    withNewStorage(toData, targetSettings, (target) =>
      writeItems(itemsOf(source), target, progressMeter()),
    ),
  );
  if (data && hasKeys(data) && !hasKeys(toData)) copyKeys(join(data, KEYS), toData);
  print(`Copied ${copied}.`);
}

async function migrate({ grant }: { grant?: string }): Promise<void> {
  // Opening the storage is what migrates it.
  await withStorage(undefined, async ({ database }) => {
    if (!grant) return;
    const { grantServiceRole } = await import('#ledger');
    await grantServiceRole(database, grant);
  });
  const granted = grant ? `, and ${grant} may run the service` : '';
  print(`The database is up to date${granted}.`);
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
