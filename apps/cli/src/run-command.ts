import { CommanderError } from 'commander';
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
    if (!(error instanceof CommanderError)) return reportFailure(error as Error);
    // Commander has printed its own message. It also throws after the help or the version.
    return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  }
}

async function reportFailure(error: Error): Promise<number> {
  const { NoAnswerError } = await import('#client');
  const { cureFor } = await import('./no-answer.js');
  const { note, WrongCall } = await import('./output.js');
  const cure = error instanceof NoAnswerError ? ` ${cureFor(error)}` : '';
  note(`rateledger: ${error.message}${cure}`);
  return error instanceof WrongCall ? EXIT.wrongCall : EXIT.failure;
}
