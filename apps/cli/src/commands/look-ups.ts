import type { Command } from 'commander';
import { lazily, listCommand } from '../command-kinds.js';

export function addLookUpCommand(program: Command): void {
  listCommand(program, 'look-up <file>', 'look up the rate of each row of a CSV file')
    .addHelpText(
      'after',
      '\nColumns: state and program; coverage, territory, class, top, on and company as needed.' +
        '\nAn id column is passed through. The exit status is 1 if a row is refused.',
    )
    .action(lazily(async () => (await import('../computing/look-up.js')).lookUp));
}
