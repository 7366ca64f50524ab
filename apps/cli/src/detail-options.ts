import { Option, type Command } from 'commander';

function addReference(reference: string, earlier: readonly string[] = []): string[] {
  return [...earlier, reference];
}

/** The flags that say which cells of a workbook are its results. */
export function outputOptions(): Option[] {
  return [
    new Option('--headline <cells>', "a workbook's main result, such as Summary!B4; repeatable"),
    new Option('--rates <range>', "a workbook's rates, with their headings; repeatable"),
  ].map((option) => option.argParser(addReference));
}

/** Adds the flags of the details that a review may lack. */
export function withOptionalDetails(command: Command): Command {
  for (const option of optionalDetailOptions()) command.addOption(option);
  return command;
}

function optionalDetailOptions(): Option[] {
  return [
    new Option('--circular-number <text>', 'of the circular that announces the filing'),
    new Option('--circular-date <date>', 'the day on which the circular was issued'),
    new Option('--edition <text>', 'of the manual, such as 7-20'),
    new Option('--company <code>', "for an insurer's own review: whose it is"),
    ...coverOptions(),
  ];
}

/** The flags of the details that the report's cover shows. */
export function coverOptions(): Option[] {
  return [
    new Option('--filer <text>', 'the insurer or bureau that files'),
    new Option('--line <text>', 'of insurance'),
    new Option('--rule-of-application <text>', 'which policies the revision applies to'),
  ];
}

/**
 * Adds the flags that stand for review.json beside a bare workbook, and win over it in a folder.
 * The action gets them as `DetailFlags`.
 */
export function withDetails(command: Command): Command {
  const options = [
    new Option('--program <name>', 'for your own Excel file: workbook'),
    new Option('--state <code>', 'such as MT'),
    new Option('--reference <text>', "default: the file's name"),
    new Option('--title <text>', "default: the file's name"),
    new Option('--effective-date <date>', 'the proposed effective date'),
    ...optionalDetailOptions(),
    ...outputOptions(),
  ];
  for (const option of options) command.addOption(option.helpGroup("The review's details:"));
  return command;
}
