import type { Command } from 'commander';
import { lazily } from '../command-kinds.js';
import { DEFAULT_DATA, withStorage } from '../direct.js';
import { print } from '../output.js';

const STOPPED = 'the folder of a stopped service';

export function addStorageCommands(program: Command): void {
  program
    .command('backup <file>')
    .description(
      "save the log and its content: through the service with a compliance officer's token, or else directly",
    )
    .option('--data <folder>', STOPPED)
    .action(lazily(async () => (await import('../transfer/actions.js')).backUp));

  program
    .command('restore <file>')
    .description('fill an empty ledger from a backup')
    .option('--data <folder>', 'the folder that the service will use', DEFAULT_DATA)
    .option('--keys <file>', 'your copy of signing-keys')
    .action(lazily(async () => (await import('../transfer/actions.js')).restore));

  program
    .command('copy')
    .description(
      'copy a ledger to the stores in TO_DATABASE_URL and TO_KURRENTDB_URL; unset, to an embedded database',
    )
    .option('--data <folder>', STOPPED)
    .requiredOption('--to-data <folder>', 'the folder that the new service will use')
    .action(lazily(async () => (await import('../transfer/actions.js')).copy));

  program
    .command('migrate')
    .description('bring the database in DATABASE_URL up to date, as its owner')
    .option('--grant <role>', 'let this role run the service, without the power to alter the log')
    .action(migrate);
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
