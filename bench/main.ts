import { cpus } from 'node:os';
import { print, printTable } from '../apps/cli/src/output.js';
import { computing, storing } from './general-liability.js';
import type { Line } from './measure.js';

const lines: Line[] = [];
for (const part of [computing, storing]) lines.push(...(await part()));

print(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
printTable(
  ['work', 'result', 'target', ''],
  lines.map(({ work, result, target, met }) => [work, result, target, met ? 'met' : 'NOT MET']),
);
