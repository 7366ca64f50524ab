import { Option, type Command } from 'commander';
import type { Service } from '#api';
import { DEFAULT_PORT } from '../client.js';
import { wholeNumber } from '../options.js';
import { note, print } from '../output.js';

export interface ListenOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
}

function listening(command: Command, data: string): Command {
  return command
    .addOption(
      new Option('--port <port>', '0 for any free one').env('PORT').argParser(wholeNumber).default(DEFAULT_PORT),
    )
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--data <folder>', 'holds the key and the embedded database', data);
}

function stopOnSignal(service: Service): void {
  let stopping: Promise<void> | undefined;
  const stop = (): void => {
    stopping ??= service.stop().catch((error: Error) => {
      note(`rateledger: ${error.message}`);
      process.exit(1);
    });
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
}

// Nest and the database driver are slow to load, so only these commands import them.
export function addServiceCommands(program: Command): void {
  listening(program.command('serve').description('run the service'), '.rateledger/ledger')
    .option('--recover-admin', 'issue and print a new token for the first admin')
    .action(async (options: ListenOptions & { recoverAdmin?: boolean }) => {
      const { configFrom, startService } = await import('#api');
      const service = await startService(configFrom(options, process.env));
      stopOnSignal(service);
      if (service.newAdminToken) print(`Admin token (shown only this once): ${service.newAdminToken}`);
      print(`rateledger is listening on ${service.url}`);
    });

  const demo = program.command('demo').description('run a ledger of its own, holding the example reviews');
  listening(demo, '.rateledger/demo').action(async (options: ListenOptions) => {
    const { runDemo } = await import('../demo/run-demo.js');
    await runDemo({ ...options, anyPort: demo.getOptionValueSource('port') === 'default' }, stopOnSignal);
  });
}
