import type { Command } from 'commander';
import type { Schemas } from '#client';
import type { Declarations } from '#figures';
import { listCommand, type ReadFlags } from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { withDeclarations } from '../declaration-options.js';
import { shownOrDash } from '../describe.js';
import { loadForm, readNamedFile } from '../load-form.js';
import { figureOf } from '../keys.js';
import { reviewId } from '../names.js';
import { note, plural, print, printTable, WrongCall, type TableCell } from '../output.js';
import { asTable, save, show, showAnswer, showList } from '../show.js';

type Dependent = Schemas['Dependent'];
type Version = Schemas['DependentVersion'];
type Flags = ReadFlags<'/reviews/{review}/dependents'> &
  Declarations & { figuresOf?: string; filed?: number };

export function addDependentsCommand(program: Command): void {
  const command = listCommand(
    program,
    'dependents <review> [files...]',
    'show what stands on data of a review, or how far corrected files would move it',
  )
    .option('--load <position>', 'one load (default: every load)')
    .option('--table <table>')
    .option('--cell <cell>', 'as explain names it: table[key, key].column')
    .option('--override <override>', 'its id, or the figure of an approved one')
    .option('--figure <figure>')
    .option('--on <date>', 'the day for rates in force (default: that of the moment)')
    .option('--figures-of <review>', 'list the figures of one review that stand on it')
    .option('--filed <version>', 'with --figures-of: a version that it filed');
  withDeclarations(command).action(dependents);
}

async function dependents(review: string, files: string[], flags: Flags): Promise<void> {
  const { format, asOf, on, load, table, cell, override, figure, figuresOf, filed } = flags;
  if (filed && !figuresOf) throw new WrongCall('--filed goes with --figures-of.');
  if (files.length > 0) return previewCorrection(review, files, flags);

  const { client, path } = await connectToReview(review);
  const subject = { asOf, load, table, cell, override, figure };
  if (figuresOf === undefined) {
    const reading = { path, query: { ...subject, on }, format };
    return showAnswer(client, '/reviews/{review}/dependents', reading, printDependents);
  }
  const query = { ...subject, dependent: await reviewId(client, figuresOf), version: filed };
  await showList(
    client,
    '/reviews/{review}/dependent-figures',
    { path, query, format },
    asTable({ figure: (item) => figureOf(item), 'stands on it': (item) => item.certainty }),
  );
}

async function previewCorrection(review: string, files: string[], flags: Flags): Promise<void> {
  const { format, asOf, on, load, table, cell, override, figure, figuresOf } = flags;
  if (table ?? cell ?? override ?? figure ?? figuresOf) {
    throw new WrongCall('A corrected file names its own table, and takes only --load beside it.');
  }
  const { client, path } = await connectToReview(review);
  const route = '/reviews/{review}/correction-previews';
  const call = { path, query: { asOf, on, load }, body: loadForm(files.map(readNamedFile), flags) };
  if (format === 'csv') {
    return save(await client.start(route, { ...call, query: { ...call.query, format } }));
  }
  show(await client.post(route, call), format, printDependents);
}

function printDependents({ own, items, on, position, warnings }: Schemas['Dependents']): void {
  for (const warning of warnings ?? []) note(`Warning: ${warning}`);
  const all = own ? [own, ...items] : items;
  if (all.length === 0) return print(`Nothing stands on it at position ${position}.`);

  const versions = all.flatMap((dependent) =>
    versionsOf(dependent).map((version) => ({ dependent, version })),
  );
  printTable(
    ['review', 'state', 'version', 'since', 'through', 'figures', 'may', 'headline'],
    versions.map(({ dependent, version }) => versionRow(dependent, version)),
  );
  const uses = versions.flatMap(({ dependent, version }) => useRows(dependent, version));
  print();
  if (uses.length === 0) print('No published rate stands on it.');
  else printTable(['rates of', 'company', 'rates', 'from', 'until', `on ${on}`], uses);

  for (const { dependent, version } of versions) {
    const { problem, leftOut = [] } = version.correction ?? {};
    const name = `${dependent.reference}, ${versionName(version)}`;
    if (problem) print(`${name}: ${problem}`);
    if (leftOut.length > 0) print(`${name}: without the correction of ${leftOut.join(', ')}.`);
  }
  print(`${plural(items.length, 'other review')}, at position ${position}.`);
}

/** A frozen review is as it was filed or received, so its current version would be a repeat. */
function versionsOf({ status, versions }: Dependent): Version[] {
  if (status === 'draft' || status === 'amending') return versions;
  const told = ({ figures, headline, correction }: Version): string =>
    JSON.stringify([figures, headline, correction]);
  const frozen = versions.filter(({ kind }) => kind === 'filed' || kind === 'received').map(told);
  return versions.filter(
    (version) => version.kind !== 'current' || !frozen.includes(told(version)),
  );
}

function versionRow({ reference, state }: Dependent, version: Version): TableCell[] {
  const { since, sinceTime, through, figures } = version;
  return [
    reference,
    state,
    versionName(version),
    `${since} (${sinceTime.slice(0, 'YYYY-MM-DD'.length)})`,
    [...new Set(through.map(({ kind }) => kind))].join(', '),
    figures.does.toLocaleString('en-US'),
    figures.may.toLocaleString('en-US'),
    headlineText(version),
  ];
}

function useRows({ reference }: Dependent, version: Version): TableCell[][] {
  return version.rates.map(({ company, rates, certainty, from, until, inForce }) => [
    `${reference}, ${versionName(version)}`,
    company,
    certainty === 'may' ? `${rates} may` : rates,
    from,
    until,
    inForce ? 'in force' : 'not in force',
  ]);
}

function versionName({ kind, version }: Version): string {
  return version === null ? kind : `${kind} v${version}`;
}

function headlineText({ headline, correction }: Version): string {
  if (correction) {
    const moves = correction.headline.map(
      (each) =>
        `${figureOf(each)} ${shownOrDash(each.before, each)} to ${shownOrDash(each.after, each)}`,
    );
    return moves.join('; ');
  }
  const [main] = headline;
  return main
    ? `${figureOf(main)} ${shownOrDash(main.shown, main)} ${main.certainty ?? 'does not'}`
    : '';
}
