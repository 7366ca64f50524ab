import { CommanderError } from 'commander';
import { note, WrongCall } from './output.js';
import { programFor } from './program.js';

export const EXIT = { success: 0, failure: 1, wrongCall: 2 };

/**
 * Runs one call of `rateledger`, and answers with its exit status. A service that the call starts
 * goes on running.
 */
export async function runCommand(args: readonly string[]): Promise<number> {
  try {
    const program = await programFor(args);
    await program.parseAsync(args, { from: 'user' });
    return EXIT.success;
  } catch (error) {
    // Commander has printed its own message.
    if (!(error instanceof CommanderError)) note(`rateledger: ${await messageOf(error as Error)}`);
    return exitCodeOf(error);
  }
}

function exitCodeOf(error: unknown): number {
  // Commander also throws after printing the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  return error instanceof WrongCall ? EXIT.wrongCall : EXIT.failure;
}

async function messageOf(error: Error): Promise<string> {
  const { NoAnswerError } = await import('#client');
  if (!(error instanceof NoAnswerError)) return error.message;
  const { cureFor } = await import('./no-answer.js');
  return `${error.message} ${cureFor(error)}`;
}
