import { Option, type Command } from 'commander';
import type { GetAnswer, Schemas } from '#client';
import { codeAndName } from '#figures/light';
import { listCommand, readCommand, type ReadFlags } from '../command-kinds.js';
import { connect, connectToReview } from '../connect.js';
import { shownOrDash } from '../describe.js';
import { nameOr } from '../keys.js';
import { optionalReviewId } from '../names.js';
import type { ReadOptions } from '../options.js';
import { note, oneLine, plural, print, printTable } from '../output.js';
import { asTable, showAnswer, showList } from '../show.js';

/** The commands that say what there is. */
export function addSearchCommands(program: Command): void {
  readCommand(program, 'search <words...>', 'find a review, a figure, a class or a person')
    .option('--review <review>', 'look for figures in this review alone')
    .option('--limit <count>', 'of each kind (default: 5)')
    .action(search);

  listCommand(
    program,
    'timeline <review>',
    'list loads, selections and filed versions, with the headline after each',
  ).action(showTimeline);

  readCommand(program, 'rate-choices', 'list the states, lines and codes that have rates')
    .option('--state <code>', 'also list its codes')
    .option('--program <program>')
    .addOption(new Option('--kind <kind>').choices(['loss-cost', 'wind-credit', 'pmf']))
    .option('--company <code>')
    .option('--coverage <coverage>')
    .action(({ format, ...query }: ReadFlags<'/rates/choices'>) =>
      showAnswer(connect(), '/rates/choices', { query, format }, printChoices),
    );
}

async function search(words: string[], { format, ...flags }: ReadFlags<'/search'>): Promise<void> {
  const client = connect();
  const review = await optionalReviewId(client, flags.review);
  const query = { ...flags, review, text: words.join(' ') };
  await showAnswer(client, '/search', { query, format }, printFound);
}

function codeOrName(code: string, name: string | undefined): string {
  return nameOr(code, codeAndName(code, name));
}

function printFound({ reviews, figures, classes, people, unsearched }: Schemas['Found']): void {
  const rows = [
    ...reviews.map(({ reference, title, status }) => ['review', reference, `${title} (${status})`]),
    ...figures.map((hit) => [
      'figure',
      hit.reference,
      `${nameOr(hit.figure, hit.figureName)} = ${shownOrDash(hit.shown, hit)}`,
    ]),
    ...classes.map(({ code, name, state, program, company }) => [
      'class',
      [state, program, company].filter(Boolean).join(' '),
      codeOrName(code, name),
    ]),
    ...people.map(({ name }) => ['person', '', name]),
  ];
  if (rows.length > 0) printTable(['kind', 'in', 'found'], rows);
  else note('Nothing fits.');
  if (unsearched > 0) {
    note(`Figures were not looked for in ${plural(unsearched, 'review')}. Name one with --review.`);
  }
}

async function showTimeline(review: string, { format, ...query }: ReadOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showList(client, '/reviews/{review}/timeline', { path, query, format }, printMarks);
}

const printMarks = asTable<Schemas['Mark']>({
  position: ({ position }) => position,
  kind: ({ kind }) => kind,
  headline: ({ headline: [main] }) => (main ? shownOrDash(main.shown, main) : ''),
  event: ({ summary }) => summary,
});

const printBooks = asTable<Schemas['RateBook']>({
  state: ({ state }) => state,
  program: ({ program }) => program,
  kind: ({ kind }) => kind,
  company: ({ company }) => company,
  from: ({ from }) => from,
});

function printChoices(choices: GetAnswer<'/rates/choices'>): void {
  const { books, companies, coverages, territories, classes, tops } = choices;
  printBooks(books);
  if (companies.length > 0) print(`\ncompanies: ${companies.join(', ')}`);
  for (const [heading, codes] of Object.entries({ coverages, territories, classes, tops })) {
    if (codes.length > 0) print(`\n${heading}:`);
    for (const { code, name } of codes) print(`  ${oneLine(codeOrName(code, name))}`);
  }
}
