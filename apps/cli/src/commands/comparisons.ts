import type { Command } from 'commander';
import type { Schemas } from '#client';
import { listCommand, type ReadFlags } from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { selectedText, shownOrDash } from '../describe.js';
import { figureOf, nameOr } from '../keys.js';
import { optionalReviewId } from '../names.js';
import type { ReadOptions } from '../options.js';
import { plural, print, printTable } from '../output.js';
import { showAnswer } from '../show.js';

const MOST_CELLS = 20;

type Comparison = Schemas['Comparison'];

export function addComparisonCommands(program: Command): void {
  listCommand(
    program,
    'compare <review>',
    'show what differs between two moments or reviews, and why a figure changed',
  )
    .option(
      '--from <moment>',
      'a position, time, date or version such as v1 (default: the first indication)',
    )
    .option('--to <moment>', 'default: now')
    .option('--review <other>', 'another review to start from')
    .option('--figure <figure>', 'default: the headline')
    .action(compare);

  listCommand(
    program,
    'selections <review>',
    'list each selection against its formula value',
  ).action(listSelections);
}

async function compare(
  review: string,
  { format, ...flags }: ReadFlags<'/reviews/{review}/comparison'>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const query = { ...flags, review: await optionalReviewId(client, flags.review) };
  await showAnswer(
    client,
    '/reviews/{review}/comparison',
    { path, query, format },
    printComparison,
  );
}

async function listSelections(review: string, { format, ...query }: ReadOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showAnswer(
    client,
    '/reviews/{review}/selections',
    { path, query, format },
    printSelections,
  );
}

function printComparison(comparison: Comparison): void {
  const { label, from, to, order } = comparison;
  const start = `${from.reference} at position ${from.position}`;
  const end = `${to.reference} at position ${to.position}`;
  print(`${figureOf(comparison) || label}, from ${start} to ${end}\n`);
  printSteps(comparison);
  comparison.steps.forEach(printSourceChanges);
  print(`\nOrder: ${order}`);
  printDifferences(comparison);
}

function printSteps(comparison: Comparison): void {
  const { before, after, differenceShown, steps } = comparison;
  const start = ['', '', shownOrDash(before, comparison), 'Start'];
  const moves = steps.map((step) => [
    step.position,
    shownOrDash(step.effectShown, comparison),
    shownOrDash(step.after, comparison),
    nameOr(step.change, step.changeName),
    authorsOf(step),
    step.reason,
  ]);
  const total = [
    '',
    shownOrDash(differenceShown, comparison),
    shownOrDash(after, comparison),
    'In all',
  ];
  printTable(['position', 'effect', 'value', 'change', 'by', 'why'], [start, ...moves, total]);
}

function printSourceChanges({ position, inSource = [] }: Schemas['Step']): void {
  if (inSource.length === 0) return;
  print(`\nBehind the refresh at position ${position}`);
  const rows = inSource.map((each) => [
    each.position,
    each.reference,
    each.change,
    each.actor.name,
    each.reason,
  ]);
  printTable(['position', 'review', 'change', 'by', 'why'], rows);
}

function authorsOf({ actor, proposer }: Schemas['Step']): string {
  return proposer ? `${proposer.name}, approved by ${actor.name}` : actor.name;
}

function printDifferences({ counts, cells }: Comparison): void {
  const differences = [
    plural(counts.cells, 'cell'),
    plural(counts.overrides, 'override'),
    plural(counts.figures, 'figure'),
  ];
  print(`Differences: ${differences.join(', ')}. --format csv lists them all.`);
  if (cells.length === 0) return;
  const rows = cells
    .slice(0, MOST_CELLS)
    .map((cell) => [
      nameOr(cell.table, cell.tableName),
      nameOr(cell.row, cell.rowName),
      nameOr(cell.column, cell.columnName),
      cell.before,
      cell.after,
    ]);
  printTable(['table', 'row', 'column', 'before', 'after'], rows);
}

function printSelections({ headline, items }: Schemas['Selections']): void {
  const headlineRows = headline.map((figure) => [
    figure.figureName ?? figure.label,
    shownOrDash(figure.shown, figure),
    shownOrDash(figure.withoutOverrides, figure),
  ]);
  printTable(['headline', 'with selections', 'without any'], headlineRows);
  print();

  const main = headline[0] ?? { unit: 'number' };
  const selectionRows = items.map((selection) => [
    figureOf(selection),
    shownOrDash(selection.formulaValue, selection),
    selectedText(selection),
    shownOrDash(selection.headlineWithout, main),
    selection.rationale,
  ]);
  printTable(['figure', 'formula', 'selected', 'headline without it', 'rationale'], selectionRows);
}
