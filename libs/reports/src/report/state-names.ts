import { STATE_NAMES } from '#programs';

/** Such as `Montana (MT)`. A code that is no state's stands alone. */
export function describeState(code: string): string {
  const name = STATE_NAMES[code];
  return name ? `${name} (${code})` : code;
}
