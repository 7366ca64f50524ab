/** A count with its noun, whose plural takes an s: `1 event`, `1,204 events`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A warning or a finding. */
export interface Said {
  readonly message: string;
  readonly figure?: string | undefined;
  readonly figureName?: string | undefined;
}

/** A message that says which figure it is about: by name if there is one, and else by key. */
export function aboutFigure({ message, figure, figureName }: Said): string {
  if (!figure) return message;
  const parts = message.split(wholeKey(figure));
  if (parts.length > 1) return parts.join(figureName ? `“${figureName}”` : figure);
  return `${figureName ?? figure}: ${message}`;
}

/** `selected/12` must not match the start of `selected/120`. */
function wholeKey(key: string): RegExp {
  const escaped = key.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`(?<![\\w/-])${escaped}(?![\\w/-])`);
}
