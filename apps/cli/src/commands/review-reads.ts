import type { Command } from 'commander';
import type { ItemOf, Schemas } from '#client';
import { listCommand, readCommand, type ReadFlags } from '../command-kinds.js';
import { connect, connectToReview } from '../connect.js';
import { printReview, shortId, shownOrDash } from '../describe.js';
import { nameOr } from '../keys.js';
import { asOfOption, type ReadOptions, type SaveOptions } from '../options.js';
import { note, printTable, WrongCall } from '../output.js';
import { asTable, save, show, showAnswer, showList } from '../show.js';
import { addAttachmentCommands } from './attachments.js';

const ROWS = '/reviews/{review}/tables/{table}';

/** The commands that show reviews and their data. */
export function addReviewReadCommands(program: Command): void {
  listCommand(program, 'reviews', 'list the reviews')
    .option('--program <program>')
    .option('--state <code>')
    .option('--reference <text>', "a filing's reference, or a circular's number")
    .option('--company <code>')
    .option('--status <status>', 'such as draft or submitted')
    .option('--search <words>', 'of the reference, circular, title, program, state or company')
    .option('--order <order>', 'asc, or desc for the newest first')
    .option('--limit <count>', 'show one page of so many (default: all)')
    .option('--after <next>', 'the page after the one that gave this')
    .action(listReviews);

  readCommand(
    program,
    'show <review>',
    'show a review, named by its reference, circular or id',
  ).action(showReview);

  listCommand(
    program,
    'tables <review> [table]',
    "list a review's tables, or the rows of one",
  ).action(listTablesOrRows);

  listCommand(program, 'loads <review>', "list a review's loads").action(listLoads);

  program
    .command('export <review>')
    .description("save a review's tables and overrides as one workbook")
    .addOption(asOfOption())
    .requiredOption('--output <file>')
    .action(exportInputs);

  program
    .command('file <review> <table>')
    .description('write out the original file of a table')
    .addOption(asOfOption())
    .option('--output <file>', 'default: standard output')
    .action(saveOriginalFile);

  addAttachmentCommands(program);
}

function listReviews({ format, ...query }: ReadFlags<'/reviews'>): Promise<void> {
  const isPaged = query.limit !== undefined || query.after !== undefined;
  if (!isPaged) return showList(connect(), '/reviews', { query, format }, printReviews);
  if (format === 'csv')
    throw new WrongCall('CSV is the whole list. Leave out --limit and --after.');
  return showAnswer(connect(), '/reviews', { query, format }, ({ items, next, total }) => {
    printReviews(items);
    if (next !== null) note(`${items.length} of ${total}. For the next page, add --after ${next}`);
  });
}

async function showReview(name: string, { format, ...query }: ReadOptions): Promise<void> {
  const { client, path } = await connectToReview(name);
  const review = await client.get('/reviews/{review}', { path, query });
  show(review, format, printReview);
}

async function listTablesOrRows(
  review: string,
  table: string | undefined,
  { format, ...query }: ReadOptions,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  if (table === undefined) {
    await showList(client, '/reviews/{review}/tables', { path, query, format }, printTables);
  } else {
    await showList(client, ROWS, { path: { ...path, table }, query, format }, printRows);
  }
}

async function listLoads(review: string, { format, ...query }: ReadOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showList(client, '/reviews/{review}/loads', { path, query, format }, printLoads);
}

async function exportInputs(review: string, { output, ...query }: SaveOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  const workbook = await client.download('/reviews/{review}/inputs', { path, query });
  await save(workbook, output);
}

async function saveOriginalFile(
  review: string,
  table: string,
  { output, ...query }: SaveOptions,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const file = await client.download(`${ROWS}/file`, { path: { ...path, table }, query });
  await save(file, output);
}

const printReviews = asTable<Schemas['ReviewSummary']>({
  id: ({ id }) => shortId(id),
  reference: ({ reference }) => reference,
  program: ({ program, programTitle }) => nameOr(program, programTitle),
  state: ({ state }) => state,
  status: ({ status }) => status,
  headline: ({ headline: [main] }) => (main ? shownOrDash(main.shown, main) : ''),
  pending: ({ pending }) => pending.length,
  findings: ({ openFindings }) => openFindings,
});

const printTables = asTable<Schemas['Table']>({
  table: ({ name }) => name,
  rows: ({ rows }) => rows,
  file: ({ file }) => file.name,
  position: ({ load }) => load.position,
  by: ({ load }) => load.actor.name,
  source: ({ load }) => load.source,
});

const printLoads = asTable<ItemOf<'/reviews/{review}/loads'>>({
  position: ({ position }) => position,
  time: ({ recordedAt }) => recordedAt,
  by: ({ actor }) => actor.name,
  tables: ({ tables }) => tables.length,
  source: ({ source }) => source,
  reason: ({ reason }) => reason,
});

/** A table that was summed from claims has an index in place of a row of its file. */
function printRows(rows: readonly ItemOf<typeof ROWS>[]): void {
  const [first] = rows;
  const isSummed = rows.every(({ index }) => index !== undefined) && first !== undefined;
  const isLinked = rows.some(({ via }) => via);
  const columns = Object.keys(first?.values ?? {});
  const header = [isSummed ? 'index' : 'row', ...columns, ...(isLinked ? ['linked from'] : [])];
  const body = rows.map(({ row, index, values, file = '', via }) => {
    const { reference, figure } = via?.at(-1)?.source ?? {};
    const origin = reference ? `${reference}: ${figure ?? file}` : file;
    return [
      isSummed ? (index ?? row) : row,
      ...Object.values(values),
      ...(isLinked ? [origin] : []),
    ];
  });
  printTable(header, body);
}
