import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Depth } from '#verification';
import type { BenchLedger } from './bench-ledger.js';
import type { Times } from './measure.js';

export interface Run {
  readonly threads?: number;
  /** The auditor's state file. */
  readonly state?: string;
  readonly depth?: Depth;
}

export interface Timed extends Times {
  /** The most megabytes that were resident. */
  readonly memory: number;
}

/** Verifies in a process of its own, held to as many cores as it has threads where that can be done. */
export async function timeVerification(bench: BenchLedger, run: Run): Promise<Timed> {
  const script = fileURLToPath(new URL('verification-task.js', import.meta.url));
  const call = [process.execPath, script, bench.data, JSON.stringify(run)];
  const [program = '', ...args] = [...heldTo(run.threads), ...call];
  const env = {
    PATH: process.env.PATH,
    DATABASE_URL: bench.database.pool.options.connectionString,
  };
  const { stdout } = await promisify(execFile)(program, args, { env });
  return JSON.parse(stdout) as Timed;
}

/** Even one thread has the garbage collector's threads beside it, which would use another core. */
function heldTo(cores: number | undefined): string[] {
  if (cores === undefined) return [];
  const args = ['--cpu-list', `0-${cores - 1}`];
  return spawnSync('taskset', [...args, 'true']).status === 0 ? ['taskset', ...args] : [];
}
