import { InvalidArgumentError, Option, type Command } from 'commander';
import { isIsoDate, PAGE_COLUMNS, PERIODS, TIME_UNITS } from '#figures/light';
import { parseScale } from '#review/light';

function day(text: string): string {
  if (!isIsoDate(text)) throw new InvalidArgumentError('It must be a date written YYYY-MM-DD.');
  return text;
}

function addName(name: string, earlier: readonly string[] = []): string[] {
  return [...earlier, name];
}

function addScale(
  text: string,
  earlier: Readonly<Record<string, number>> = {},
): Record<string, number> {
  const scale = parseScale(text);
  if (!scale)
    throw new InvalidArgumentError(
      'It must be a column and a factor above 0, such as earned_premium=1000.',
    );
  return { ...earlier, [scale.column]: scale.factor };
}

function declarationOptions(): Option[] {
  const choice = (flags: string, description: string, choices: readonly string[]): Option =>
    new Option(flags, description).choices(choices);
  return [
    choice('--amounts <kind>', "what a triangle's amounts are", ['incremental', 'cumulative']),
    choice(
      '--grain <period>',
      'the rows are single claims: sum them into origins of this length',
      PERIODS,
    ),
    new Option('--through <date>', 'leave out cells valued after this day').argParser(day),
    choice('--part-year <treatment>', 'for a last valuation that is off the cycle', [
      'omit',
      'interpolate',
    ]),
    choice('--age-unit <unit>', 'the unit of bare ages', TIME_UNITS),
    choice('--origin-unit <unit>', 'the length of an origin', TIME_UNITS),
    new Option('--origin <column>', 'the column of origins'),
    new Option('--age <column>', 'the column of ages or valuations'),
    new Option('--value <column>', 'the column of amounts'),
    new Option('--segment <column>', 'the column that tells triangles apart'),
    new Option('--sheet <name>', 'the sheet to read'),
    new Option(
      '--ignore <name>',
      'a file, sheet, column, row or triangle left out on purpose; repeatable',
    ).argParser(addName),
    new Option('--fill-down', 'an empty key cell repeats the one above'),
    new Option(
      '--scale <column=factor>',
      'multiply a column, as for thousands; repeatable',
    ).argParser(addScale),
    choice('--changes <form>', 'whether +5% is written 0.05, 5 or 1.05', [
      'fractions',
      'percents',
      'factors',
    ]),
    new Option('--page-program <name>', 'the program of manual pages'),
    new Option('--page-coverage <code>', 'the coverage of manual pages that name none'),
    new Option('--page-territory <code>', 'their territory, or COVERAGE=CODE for one coverage'),
    choice('--page-columns <part>', 'what their bare headings are', PAGE_COLUMNS),
    choice('--decimal-mark <mark>', 'where a file leaves it in doubt', ['point', 'comma']),
    choice('--date-order <order>', 'where a file leaves it in doubt', ['month-first', 'day-first']),
  ];
}

/**
 * Adds the flags by which a user says what a file leaves in doubt. The action gets them as
 * `Declarations`.
 */
export function withDeclarations(command: Command): Command {
  for (const option of declarationOptions()) command.addOption(option.helpGroup('Declarations:'));
  return command.hook('preAction', (self) => {
    self.setOptionValue('valueColumn', self.getOptionValue('value'));
  });
}
