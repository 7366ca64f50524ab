import type { Command } from 'commander';
import { refreshDependents, type DependentResult, type Schemas } from '#client';
import { readCommand, writeCommand } from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { cellLine, printMovements, shortId } from '../describe.js';
import { figuresOf, nameOr } from '../keys.js';
import { keyOfPart, type ReadOptions, type WriteOptions } from '../options.js';
import { oneLine, plural, print, printJson, WrongCall } from '../output.js';
import { progressMeter } from '../progress.js';
import { showAnswer } from '../show.js';

const MOST_CELLS = 10;

interface DependentsFlags extends WriteOptions {
  readonly dryRun?: boolean;
  readonly reason?: string;
}

export function addRefreshingCommands(program: Command): void {
  readCommand(
    program,
    'preview-refresh <review>',
    "show what refreshing a review's stale links would do; records nothing",
  )
    .option('--links <ids>', 'only these links, by their ids or the starts of them')
    .action(previewRefresh);

  writeCommand(
    program,
    'refresh-dependents <source>',
    'refresh every review that links to this one, each after its own sources',
  )
    .option('--reason <text>', 'why, for the record')
    .option('--dry-run', 'show what each refresh would do, and record nothing')
    .action(refreshAll);
}

async function previewRefresh(
  review: string,
  { format, ...query }: ReadOptions & { readonly links?: string },
): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showAnswer(
    client,
    '/reviews/{review}/refresh-preview',
    { path, query, format },
    (effect) => {
      if (effect.links.length === 0) print('No link is stale.');
      effect.links.forEach(printLinkChange);
      printMovements(effect.headline);
      printConsequences(effect, 'would lapse');
      print('Nothing was recorded.');
    },
  );
}

function printLinkChange(link: Schemas['RefreshEffect']['links'][number]): void {
  const { id, table, rowsAdded, rowsRemoved, rowsChanged, cells } = link;
  const rows = `${plural(rowsChanged, 'row')} changed, ${rowsAdded} added, ${rowsRemoved} removed`;
  print(`${nameOr(table, link.tableName)}, link ${shortId(id)}: ${rows}`);
  for (const cell of cells.slice(0, MOST_CELLS)) print(`  ${cellLine(cell)}`);
}

function printConsequences(effect: Schemas['RefreshEffect'], lapse: string): void {
  for (const figure of figuresOf(effect.lapsing, effect))
    print(oneLine(`The override of ${figure} ${lapse}.`));
  for (const figure of figuresOf(effect.needingAnotherLook, effect)) {
    print(oneLine(`The formula moves under the override of ${figure}.`));
  }
  if (effect.lacks.length > 0) print(['The review still lacks:', ...effect.lacks].join('\n  '));
}

async function refreshAll(source: string, flags: DependentsFlags): Promise<void> {
  const { dryRun, format, idempotencyKey } = flags;
  if (!dryRun && flags.reason === undefined) {
    throw new WrongCall('Give --reason to refresh, or --dry-run to preview.');
  }
  const { client, path } = await connectToReview(source);
  const report = progressMeter();
  const results = await refreshDependents(client, path.review, {
    reason: dryRun ? undefined : flags.reason,
    keyFor: (review) => keyOfPart(idempotencyKey, review),
    onResult: (result, done, total) => {
      if (format === 'text') printResult(result);
      report('dependents', done, total);
    },
  });

  if (format === 'json') printJson({ items: results });
  else print(tallyOf(results) + (dryRun ? ' Nothing was recorded.' : ''));
  const refused = results.filter(({ result }) => result === 'refused');
  if (refused.length > 0)
    throw new Error(`${plural(refused.length, 'review')} cannot be refreshed.`);
}

function printResult({ reference, state, result, why = '', refresh }: DependentResult): void {
  print(oneLine(`${reference} (${state}): ${result}. ${why}`).trimEnd());
  if (!refresh) return;
  const moved = refresh.headline.filter(({ before, after }) => before !== after);
  if (moved.length === 0) print('No headline figure moves.');
  printMovements(moved);
  printConsequences(refresh, result === 'refreshed' ? 'has lapsed' : 'would lapse');
  print();
}

function tallyOf(results: readonly DependentResult[]): string {
  if (results.length === 0) return 'No review links to this one.';
  const kinds = [...new Set(results.map(({ result }) => result))];
  const counts = kinds.map((kind) => {
    const count = results.filter(({ result }) => result === kind).length;
    return `${count} ${kind}`;
  });
  return `${plural(results.length, 'dependent')}: ${counts.join(', ')}.`;
}
