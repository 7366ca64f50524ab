import type { Command } from 'commander';
import { lazily } from '../command-kinds.js';
import { withDeclarations } from '../declaration-options.js';
import { formatOption } from '../options.js';
import { strictOption } from '../strict.js';

export function addTriangleCommand(program: Command): void {
  withDeclarations(program.command('triangle <file>'))
    .description('print the development exhibit of a triangle file, or of a file of claims')
    .option('--all-averages', 'show all 25 averages, and not only the usual ones')
    .addOption(formatOption('csv', 'json'))
    .addOption(strictOption())
    .action(lazily(async () => (await import('../computing/triangle.js')).developTriangle));
}
