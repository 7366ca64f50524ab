import type { Command } from 'commander';
import { changeCommand, lazily } from '../command-kinds.js';
import { outputOptions } from '../detail-options.js';

export function addOutputsCommand(program: Command): void {
  const command = changeCommand(
    program,
    'outputs <review>',
    "say which of a workbook's cells are the headline, and which ranges hold rates",
  );
  for (const option of outputOptions()) command.addOption(option);
  command
    .requiredOption('--reason <text>')
    .action(lazily(async () => (await import('../computing/outputs.js')).setOutputs));
}
