import { TOPICS } from './topics.js';

/** What each command is for, by its name. */
type Handful = Readonly<Record<string, string>>;

const WIDTH = 80;
const NAME_WIDTH = 14;

export const SETTINGS = 'Commands that need a service read RATELEDGER_URL and RATELEDGER_TOKEN.';

const OPENING = `Usage: rateledger <command> [options]

An audit ledger for insurance ratemaking. "rateledger demo" runs one with examples.

Three ways in:
  A built-in method        rateledger programs, then init PROGRAM FOLDER,
                           calculate FOLDER and import FOLDER
  Your own workbook        rateledger calculate BOOK.xlsx --program workbook,
                           then import it with the same flag
  A circular you received  rateledger init circular FOLDER, then import FOLDER;
                           with a bureau's evidence pack, receive PACK --key KEY`;

const CLOSING = `"rateledger help COMMAND" shows a command's arguments and options.
"rateledger commands" says what each one does. --version prints the version.
${SETTINGS}`;

/** The few commands that each role uses most. */
export const HANDFULS: Readonly<Record<string, Handful>> = {
  'An actuary': {
    load: 'load new or corrected data into a review',
    show: "see a review's headline and status",
    explain: 'trace a figure to its data, people and overrides',
    propose: 'propose an override',
    report: 'write the report or the workbook',
    filing: 'show a filing, or take its next step',
  },
  'An approver': {
    work: 'see what waits for you',
    decide: 'see its effect, then approve or reject it',
    compare: 'see why a figure changed',
  },
  'A compliance officer': {
    exceptions: 'list the acts that deserve a second look',
    'audit-report': 'write all changes in a period, with before and after',
    rates: 'list the rates in force, with the filing behind each',
    evidence: 'save an evidence pack',
  },
  'A regulator or an auditor': {
    reviews: 'list the reviews that you may see',
    selections: 'list each selection against its formula value',
    verify: 'check an evidence pack offline, or the whole ledger',
  },
  'An admin': {
    serve: 'run the service',
    doctor: 'check what the service depends on',
    'add-user': 'add a user and print their token',
    backup: 'save the log and its content',
  },
};

/** What `rateledger --help` prints. It needs no command's code. */
export function overview(): string {
  const roles = Object.entries(HANDFULS).map(([role, handful]) => linesOfRole(role, handful));
  const topics = TOPICS.map(({ title, files }) => {
    const names = files.flatMap((file) => file.names);
    return wrapped(`  ${title}:`, names);
  });
  const everyCommand = ['Every command, by topic:', ...topics].join('\n');
  return `${[OPENING, ...roles, everyCommand, CLOSING].join('\n\n')}\n`;
}

function linesOfRole(role: string, handful: Handful): string {
  const lines = Object.entries(handful).map(([name, use]) => `  ${name.padEnd(NAME_WIDTH)}${use}`);
  return [`${role}:`, ...lines].join('\n');
}

function wrapped(heading: string, names: readonly string[]): string {
  const lines: string[] = [];
  let line = heading;
  for (const word of names.join(', ').split(' ')) {
    if (`${line} ${word}`.length > WIDTH) {
      lines.push(line);
      line = '     ';
    }
    line += ` ${word}`;
  }
  return [...lines, line].join('\n');
}
