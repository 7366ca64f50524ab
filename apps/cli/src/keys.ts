import type { Command } from 'commander';

let wanted = false;

/** Gives `--keys` to every command that prints text. It changes only what is printed. */
export function addKeysOption(program: Command): void {
  for (const command of program.commands) {
    if (!command.options.some(({ argChoices }) => argChoices?.includes('text'))) continue;
    command.option('--keys', 'print keys and codes in place of names');
  }
  program.hook('preAction', (_program, command) => {
    wanted = command.getOptionValue('keys') === true;
    // An action sends the flags that it does not know to the service.
    if (wanted) command.setOptionValue('keys', undefined);
  });
}

export function wantsKeys(): boolean {
  return wanted;
}

/** What to call a thing. A service of an earlier release gives no names. */
export function nameOr<Key extends string | undefined>(key: Key, name?: string): string | Key {
  return wanted ? key : (name ?? key);
}

/** What to call the figure that a part of an answer is about. */
export function figureOf({ figure, figureName }: { figure: string; figureName?: string }): string {
  return nameOr(figure, figureName);
}

/** What to call the figures of one of an answer's lists of keys. */
export function figuresOf(
  keys: readonly string[],
  { figureNames }: { figureNames?: Record<string, string> },
): string[] {
  return keys.map((key) => nameOr(key, figureNames?.[key]));
}
