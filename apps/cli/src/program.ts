import { createRequire } from 'node:module';
import { Command, Help } from 'commander';
import { addKeysOption } from './keys.js';
import { overview, SETTINGS } from './overview.js';
import { TOPICS, type CommandFile } from './topics.js';

const { version } = createRequire(import.meta.url)('#package') as { version: string };

const NEED_NO_COMMAND = ['-h', '--help', '-V', '--version'];
const FILES = TOPICS.flatMap(({ files }) => files);

/** The parser for this call. It has the command that is called, and as few others as can be. */
export async function programFor(args: readonly string[]): Promise<Command> {
  const program = new Command('rateledger')
    .description('An audit ledger for insurance ratemaking.')
    .version(version)
    .exitOverride();
  program.configureHelp({
    formatHelp: (command, help) =>
      command === program ? overview() : Help.prototype.formatHelp.call(help, command, help),
  });

  const wanted = filesFor(args);
  for (const { title, files } of TOPICS) {
    program.commandsGroup(`${title}:`);
    for (const file of files.filter((each) => wanted.includes(each))) (await file.load())(program);
  }
  addListCommand(program);
  addKeysOption(program);
  return program;
}

function filesFor(args: readonly string[]): readonly CommandFile[] {
  const name = args[0] === 'help' ? args[1] : args[0];
  if (name === undefined || NEED_NO_COMMAND.includes(name)) return [];
  const file = FILES.find(({ names }) => names.includes(name));
  // It takes them all to list them, or to say which one a slip of the hand meant.
  return file ? [file] : FILES;
}

function addListCommand(program: Command): void {
  program
    .commandsGroup('Help:')
    .helpCommand('help [command]', "show a command's arguments and options")
    .command('commands')
    .description('list every command, with what it does')
    .action(() => program.configureHelp({}).addHelpText('after', `\n${SETTINGS}`).outputHelp());
}
