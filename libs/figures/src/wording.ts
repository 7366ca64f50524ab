/** A count with its noun, whose plural takes an s: `1 event`, `1,204 events`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A warning or a finding. */
export interface Said {
  readonly message: string;
  readonly namedMessage?: string | undefined;
  readonly figure?: string | undefined;
  readonly figureName?: string | undefined;
}

/** A message that says which figure it is about: by name if there is one, and else by key. */
export function aboutFigure(said: Said): string {
  const { figure, figureName } = said;
  const message = said.namedMessage ?? said.message;
  if (!figure || (figureName && message.includes(`“${figureName}”`))) return message;
  const parts = message.split(wholeKey(figure));
  if (parts.length > 1) return parts.join(figureName ? `“${figureName}”` : figure);
  return `${figureName ?? figure}: ${message}`;
}

/** `selected/12` must not match the start of `selected/120`. */
function wholeKey(key: string): RegExp {
  const escaped = key.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`(?<![\\w/-])${escaped}(?![\\w/-])`);
}

/** An assumption may share a figure's key, and must keep the name that its file has. */
const KEY_IN_TEXT = /(?<![\w/[.~-]|assumptions? )[a-z][\w-]*(?:\/[\w.-]*\w)+(?![\w/~-])/g;

/** The words of a message that have the form of a figure's key. */
export function keysInText(message: string): string[] {
  return message.match(KEY_IN_TEXT) ?? [];
}

/** A message with a quoted name in place of each key that `nameOf` knows. */
export function withNamesInText(
  message: string,
  nameOf: (key: string) => string | undefined,
): string {
  return message.replace(KEY_IN_TEXT, (key) => {
    const name = nameOf(key);
    return name === undefined ? key : `“${name}”`;
  });
}
