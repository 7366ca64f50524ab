import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Schemas } from '#client';
import { listCommand, type ReadFlags } from '../command-kinds.js';
import { connect, connectToReview } from '../connect.js';
import { asOfOption, type SaveOptions } from '../options.js';
import { note, print } from '../output.js';
import { during } from '../progress.js';
import { asTable, save, showList } from '../show.js';

/** An item or an answer, as its flag gives it. */
export interface Numbered {
  readonly number?: number;
  readonly text: string;
}

type Objection = Schemas['Filing']['objections'][number];

const NUMBERED = /^(?<number>\d+)=(?<text>.*)$/s;

function numbered(given: string): Numbered {
  const { number, text = given } = NUMBERED.exec(given)?.groups ?? {};
  return number === undefined ? { text } : { number: Number(number), text };
}

export function itemOption(): Option {
  const description = 'an item; "3=text" gives its number; repeatable';
  return new Option('--item <text>', description).argParser(
    (given: string, earlier: readonly Numbered[] = []) => [...earlier, numbered(given)],
  );
}

export function answerOption(): Option {
  return new Option('--answer <number=text>', 'the answer to an item; repeatable').argParser(
    (given: string, earlier: readonly Numbered[] = []) => {
      if (NUMBERED.test(given)) return [...earlier, numbered(given)];
      throw new InvalidArgumentError('Start with the number of the item, as in "2=See Exhibit 4".');
    },
  );
}

export function objectionOption(): Option {
  const description = 'whose items are answered, if several objections have open ones';
  return new Option('--objection <number>', description).argParser((given: string) => {
    if (/^\d+$/.test(given)) return Number(given);
    throw new InvalidArgumentError('It must be a whole number.');
  });
}

/** The commands that list what falls due, and save what was submitted. */
export function addRecordCommands(filing: Command): void {
  listCommand(filing, 'due', 'list the objections that await an answer, in all reviews')
    .option('--state <code>')
    .option('--due-by <date>', 'only those due on or before this day')
    .action(listDue);

  filing
    .command('zip <review>')
    .description('save a submission whole, to send to the regulator')
    .addOption(asOfOption())
    .requiredOption('--output <file>')
    .option('--with-confidential', 'add the evidence pack although it holds a confidential table')
    .action(saveZip);

  filing
    .command('pdf <review>')
    .description('save the PDF that was kept when a version was submitted')
    .addOption(asOfOption())
    .requiredOption('--output <file>')
    .action(saveKeptReport);
}

async function listDue({ format, ...query }: ReadFlags<'/objections'>): Promise<void> {
  await showList(connect(), '/objections', { query, format }, printDue);
}

const printDue = asTable<Schemas['OpenObjection']>({
  due: ({ dueDate }) => dueDate ?? '',
  review: ({ reference }) => reference,
  state: ({ state }) => state,
  objection: ({ objection }) => objection,
  dated: ({ businessDate }) => businessDate ?? '',
  unanswered: ({ unanswered }) => unanswered.join(', ') || 'all',
});

async function saveZip(
  review: string,
  { output, withConfidential, ...moment }: SaveOptions & { withConfidential?: true },
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const query = { ...moment, confidential: withConfidential ? 'include' : 'omit' } as const;
  await save(
    await during('Packing the submission', () =>
      client.download('/reviews/{review}/filing/zip', { path, query }),
    ),
    output,
  );
  note(`Wrote ${output}`);
}

async function saveKeptReport(review: string, { output, ...query }: SaveOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  const { versions } = await client.get('/reviews/{review}/filing', { path, query });
  const latest = versions.at(-1);
  if (!latest) throw new Error('The review had not been submitted at that moment.');
  if (!latest.report) throw new Error(`No PDF was kept with version ${latest.version}.`);

  const { digest } = latest.report;
  const route = '/reviews/{review}/files/{digest}';
  await save(await client.download(route, { path: { ...path, digest }, query }), output);
  note(`Wrote ${output}, SHA-256 ${digest}`);
}

/** Prints an objection's due date and its items, if it has any, each with its answer. */
export function printObjection({ objection, dueDate, items, open }: Objection): void {
  if (items.length === 0 && !dueDate) return;
  const due = dueDate ? `, due ${dueDate}` : '';
  print(`Objection ${objection}${due}${open ? ', awaits an answer' : ''}`);
  for (const { number, text, answer } of items) {
    print(`  ${number}. ${text}`);
    print(answer ? `     Answer: ${answer.text}` : '     Unanswered');
  }
}
