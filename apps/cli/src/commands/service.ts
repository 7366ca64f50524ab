import type { Command } from 'commander';
import { connect } from '../connect.js';
import { DEFAULT_DATA, withStorage, worksDirectly } from '../direct.js';
import {
  listening,
  stopOnSignal,
  withTls,
  type ListenOptions,
  type TlsOptions,
} from '../listening.js';
import { print } from '../output.js';
import { modulePathsOf } from '../programs-option.js';
import { progressMeter, showProgress } from '../progress.js';

interface ServeOptions extends ListenOptions, TlsOptions {
  readonly recoverAdmin?: boolean;
  readonly acceptRestore?: string;
}

// Nest and the database driver are slow to load, so only these commands import them.
export function addServiceCommands(program: Command): void {
  const serving = program.command('serve').description('run the service');
  withTls(listening(serving, DEFAULT_DATA))
    .option(
      '--accept-restore <reason>',
      'go on from a restored log that is at odds with the last checkpoint, and record that',
    )
    .option('--recover-admin', 'issue and print a new token for the first admin')
    .action(serve);

  program
    .command('rebuild')
    .description(
      "rebuild the projections from the log: through the service with an admin's token, or else directly",
    )
    .option('--data <folder>', 'the folder of a stopped service')
    .action(rebuild);

  const demo = program
    .command('demo')
    .description('run a ledger of its own, holding the example reviews');
  listening(demo, '.rateledger/demo').action(startDemo);
}

async function serve(options: ServeOptions): Promise<void> {
  const { configFrom, startService } = await import('#api');
  const service = await startService(configFrom(options, process.env));
  stopOnSignal(service);
  if (service.newAdminToken) print(`Admin token (shown only this once): ${service.newAdminToken}`);
  print(`rateledger is listening on ${service.url}`);
}

async function rebuild({ data }: { data?: string }): Promise<void> {
  const position = worksDirectly(data) ? await rebuildDirectly(data) : await rebuildInService();
  print(`Rebuilt the projections up to position ${position}.`);
}

function rebuildDirectly(data: string | undefined): Promise<number> {
  const report = progressMeter();
  return withStorage(data, async ({ runner, notary }) => {
    await notary.ready();
    // As they stand, the projections help to find what changed.
    notary.doubts.requireNone();
    const position = await runner.rebuild((done, total) => report('events', done, total));
    notary.doubts.requireNone();
    return position;
  });
}

async function rebuildInService(): Promise<number> {
  const started = await connect().start('/projections/rebuild');
  const { position } = await showProgress<{ position: number }>(started);
  return position;
}

async function startDemo(options: ListenOptions, command: Command): Promise<void> {
  const { runDemo } = await import('../demo/run-demo.js');
  const anyPort = command.getOptionValueSource('port') === 'default';
  await runDemo({ ...options, programs: await modulePathsOf(options), anyPort });
}
