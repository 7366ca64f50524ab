import type { Command } from 'commander';
import { exhibitInWords, type Schemas } from '#client';
import { listCommand, readCommand, type ReadFlags } from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { printExplanation } from '../describe-explanation.js';
import { printExhibit, shownOrDash } from '../describe.js';
import { nameOr } from '../keys.js';
import { wholeNumber, type ReadOptions } from '../options.js';
import { asTable, show, showList } from '../show.js';

const DEFAULT_DEPTH = 2;
const MOST_INPUTS = 1000;

export function addFigureCommands(program: Command): void {
  listCommand(program, 'figures <review>', 'list the recorded figures')
    .option('--prefix <text>', 'only keys that start so')
    .action(listFigures);

  listCommand(program, 'exhibits <review>', 'list the exhibits').action(listExhibits);

  readCommand(program, 'exhibit <review> <id>', 'show one exhibit')
    .option('--top <row>', 'of a sheet: the first row to show', wholeNumber)
    .option('--left <number>', 'and the first column, where A is 1', wholeNumber)
    .option('--rows <count>', 'default: 200', wholeNumber)
    .option('--columns <count>', 'default: 50', wholeNumber)
    .action(showExhibit);

  readCommand(
    program,
    'explain <review> <figure>',
    'trace a figure to its data, people and overrides',
  )
    .option('--depth <levels>', 'levels of inputs to show', wholeNumber, DEFAULT_DEPTH)
    .action(explain);

  listCommand(
    program,
    'summed-rows <review> <table> <index>',
    'list the rows of a claim file that a cell sums',
  ).action(listSummedRows);
}

async function listFigures(
  review: string,
  { format, ...query }: ReadFlags<'/reviews/{review}/figures'>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showList(client, '/reviews/{review}/figures', { path, query, format }, printFigureList);
}

const printFigureList = asTable<Schemas['Figure']>({
  figure: ({ figure }) => figure,
  value: (figure) => shownOrDash(figure.shown, figure),
  formula: (figure) => figure.formulaValue && shownOrDash(figure.formulaValue, figure),
  name: ({ label, figureName, takenAsSaved }) =>
    nameOr(label, figureName) + (takenAsSaved ? ' (taken as saved)' : ''),
});

async function listExhibits(review: string, { format, ...query }: ReadOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showList(
    client,
    '/reviews/{review}/exhibits',
    { path, query, format },
    asTable({ id: ({ id }) => id, title: ({ name }) => name }),
  );
}

async function showExhibit(
  review: string,
  id: string,
  { format, ...flags }: Omit<ReadFlags<'/reviews/{review}/exhibit'>, 'id'>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const query = { id, ...flags };
  const exhibit = await client.get('/reviews/{review}/exhibit', { path, query });
  show(exhibit, format, () => printExhibit(titleOf(exhibit), exhibitInWords(exhibit)));
}

function titleOf({ name: title, window }: Schemas['Exhibit']): string {
  const isWhole = window?.rows === window?.lastRow && window?.columns === window?.lastColumn;
  if (!window || isWhole) return title;
  const { rows, lastRow, columns, lastColumn } = window;
  return `${title}: ${rows} of ${lastRow} rows, and ${columns} of ${lastColumn} columns`;
}

async function explain(
  review: string,
  figure: string,
  { format, asOf, depth }: ReadOptions & { depth: number },
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const query = { figure, asOf, depth, limit: MOST_INPUTS };
  const explanation = await client.get('/reviews/{review}/explanation', { path, query });
  show(explanation, format, printExplanation);
}

async function listSummedRows(
  review: string,
  table: string,
  index: string,
  { format, ...query }: ReadOptions,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showList(
    client,
    '/reviews/{review}/tables/{table}/summed-rows/{index}',
    { path: { ...path, table, index }, query, format },
    asTable({ row: ({ row }) => row }),
  );
}
