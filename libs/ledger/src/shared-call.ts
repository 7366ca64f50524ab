import { setImmediate as endOfTurn } from 'node:timers/promises';

/**
 * Lets all who ask in one turn of the event loop share one call. It starts after the last of them
 * has asked, so nobody gets an answer that is older than their question. It never waits for an
 * earlier call, which may hang.
 */
export function sharedCall<Result>(call: () => Promise<Result>): () => Promise<Result> {
  let next: Promise<Result> | undefined;
  function start(): Promise<Result> {
    next = undefined;
    return call();
  }
  return () => (next ??= endOfTurn().then(start));
}
