import { Turns } from '#ledger';
import { runCommand } from '../../apps/cli/src/run-command.js';

export interface Ended {
  status: number | null;
  stdout: string;
  stderr: string;
}

const turns = new Turns();

/** Keeps what is written to `stream`, until the function that it returns is called. */
function capture(stream: NodeJS.WriteStream): () => string {
  const { write, isTTY } = stream;
  stream.isTTY = false;
  const chunks: Buffer[] = [];
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    chunks.push(Buffer.from(chunk));
    const whenWritten = rest.at(-1);
    if (typeof whenWritten === 'function') process.nextTick(whenWritten);
    return true;
  };
  return () => {
    Object.assign(stream, { write, isTTY });
    return Buffer.concat(chunks).toString();
  };
}

/**
 * Runs a command in this process, with `env` for its whole environment. Commands take turns,
 * because a process has one environment and one output.
 */
export function runInProcess(args: string[], env: Record<string, string> = {}): Promise<Ended> {
  return turns.take('command', async () => {
    const ownEnv = process.env;
    process.env = { PATH: ownEnv.PATH, ...env };
    const releaseStdout = capture(process.stdout);
    const releaseStderr = capture(process.stderr);
    // It answers a failure with a status, and never throws.
    const status = await runCommand(args);
    process.env = ownEnv;
    return { status, stdout: releaseStdout(), stderr: releaseStderr() };
  });
}
