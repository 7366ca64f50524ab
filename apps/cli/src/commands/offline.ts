import type { Command } from 'commander';
import { lazily } from '../command-kinds.js';
import { withDeclarations } from '../declaration-options.js';
import { withDetails } from '../detail-options.js';
import { formatOption } from '../options.js';
import { programsOption } from '../programs-option.js';
import { strictOption } from '../strict.js';

export function addOfflineCommands(program: Command): void {
  program
    .command('programs')
    .description('list the ratemaking programs')
    .addOption(programsOption())
    .action(lazily(async () => (await import('../computing/offline.js')).listPrograms));

  program
    .command('init')
    .description('write a review to fill in: a folder or, if the name ends in .xlsx, a workbook')
    .argument('<program>', 'one of those that "rateledger programs" lists')
    .argument('<folder>')
    .addOption(programsOption())
    .action(lazily(async () => (await import('../computing/offline.js')).init));

  withDeclarations(withDetails(program.command('calculate <folder>')))
    .description("compute a review's folder or workbook; records nothing")
    .addOption(formatOption('csv', 'json'))
    .addOption(strictOption())
    .addOption(programsOption())
    .action(lazily(async () => (await import('../computing/offline.js')).calculateReview));
}
