import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../apps/cli/src/package-files.js';
import { median, timeLine, timeOf, type Line, type Size } from './measure.js';

const MAIN = packageFile('dist/apps/cli/src/main.js');
const MOST_TIMES_NODE = 4;
const RUNS_PER_ROUND = 5;
const COMMANDS = ['reviews', 'load', 'filing', 'report', 'calculate', 'verify', 'serve'];
const NODE = ['-e', ''];

/** Whole processes, from their start to their end, with the compile cache warm. */
export async function commandStart({ rounds }: Size): Promise<Line[]> {
  // It answers at once, so that the time is the command's own.
  const service = createServer((_request, response) => response.end('{}')).listen(0, '127.0.0.1');
  await once(service, 'listening');
  const url = `http://127.0.0.1:${(service.address() as AddressInfo).port}`;
  const cache = mkdtempSync(join(tmpdir(), 'rateledger-bench-'));
  const env = { XDG_CACHE_HOME: cache, RATELEDGER_URL: url, RATELEDGER_TOKEN: 'any' };

  const help = [MAIN, '--help'];
  const starts = COMMANDS.map((name) => [MAIN, name, '--help']);
  const call = [MAIN, 'whoami', '--format', 'json'];
  const bareCall = ['-e', `fetch('${url}').then((answer) => answer.text())`];
  const computing = [MAIN, 'programs'];
  try {
    const processes = [NODE, help, ...starts, call, bareCall, computing];
    const timeFor = await timesInTurns(processes, rounds * RUNS_PER_ROUND, env);
    const againstNode = (work: string, time: number): Line =>
      timeLine(work, time, timeFor(NODE), MOST_TIMES_NODE);
    return [
      againstNode('rateledger --help, against node -e ""', timeFor(help)),
      againstNode(
        `The slowest start of ${COMMANDS.length} commands`,
        Math.max(...starts.map(timeFor)),
      ),
      timeLine('The whole of whoami, against node -e ""', timeFor(call), timeFor(NODE)),
      timeLine('The same, against one fetch by Node', timeFor(call), timeFor(bareCall)),
      againstNode('A start that loads every program', timeFor(computing)),
    ];
  } finally {
    service.close();
    rmSync(cache, { recursive: true });
  }
}

/** Gives the median time of each list of arguments, after one turn to warm up. */
async function timesInTurns(
  processes: readonly string[][],
  turns: number,
  env: NodeJS.ProcessEnv,
): Promise<(args: string[]) => number> {
  const times = new Map(processes.map((args) => [args, [] as number[]]));
  for (const args of processes) await runNode(args, env);
  for (let turn = 0; turn < turns; turn++) {
    for (const [args, taken] of times) taken.push(await timeOf(() => runNode(args, env)));
  }
  return (args) => median(times.get(args) ?? []);
}

async function runNode(args: readonly string[], env: NodeJS.ProcessEnv): Promise<void> {
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'inherit'] });
  const [status] = (await once(child, 'close')) as [number | null];
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}.`);
}
