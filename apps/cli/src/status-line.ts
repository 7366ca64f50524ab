const ERASE_LINE = '\r\u001b[K';
const USUAL_COLUMNS = 80;

let isShown = false;

/** Whether standard error can have a line that is written over. */
export function hasTerminal(): boolean {
  return process.stderr.isTTY === true && process.env.TERM !== 'dumb';
}

/** Shows printable text in place of the last status. It is cut so that it does not wrap. */
export function showStatus(text: string): void {
  const room = (process.stderr.columns || USUAL_COLUMNS) - 1;
  process.stderr.write(ERASE_LINE + text.slice(0, room));
  isShown = true;
}

/** Makes way for whatever is printed next. */
export function clearStatus(): void {
  if (isShown) process.stderr.write(ERASE_LINE);
  isShown = false;
}
