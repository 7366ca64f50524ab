/** The inputs cannot be computed. The message names the cause for the user. */
export class CalculationError extends Error {
  override readonly name = 'CalculationError';
}

/** Stops the calculation. Usable in an expression: `found ?? refuse('…')`. */
export function refuse(message: string): never {
  throw new CalculationError(message);
}
