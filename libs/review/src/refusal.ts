export type RefusalKind =
  'malformed' | 'forbidden' | 'not-found' | 'conflict' | 'stale' | 'too-large' | 'invalid';

/** A request that the rules do not allow. Nothing is recorded, and the message is for the user. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly kind: RefusalKind,
    message: string,
  ) {
    super(message);
  }
}

/** For `catch`, where a refusal means that there is no answer. Any other error is thrown again. */
export function nothingIfRefused(error: unknown): undefined {
  if (error instanceof Refusal) return undefined;
  throw error;
}
