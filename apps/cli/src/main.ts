#!/usr/bin/env node
import { keepCompiledCode } from './compile-cache.js';

// The cache serves only what is imported after it is on.
keepCompiledCode();
const { EXIT, runCommand } = await import('./run-command.js');

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? EXIT.success : EXIT.failure),
);

const args = process.argv.slice(2);
process.exitCode = await runCommand(args);

// A check that ran out of time may have left a connection hanging, which would keep the process.
if (args[0] === 'doctor') process.stdout.write('', () => process.exit());
