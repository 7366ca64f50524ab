import type { Command } from 'commander';
import type { Client, Schemas } from '#client';
import { holdsData, NO_STATE } from '#programs/light';
import { attachOption, readAttachments } from '../attachments.js';
import { changeCommand, lazily, writeCommand, type WriteFlags } from '../command-kinds.js';
import { connect, connectToReview } from '../connect.js';
import { withDeclarations } from '../declaration-options.js';
import { printChanges, printOverridesOfLoad } from '../describe-changes.js';
import { noteLatestLoad, printDryRun } from '../describe-load.js';
import { printReview } from '../describe.js';
import { withDetails, withOptionalDetails } from '../detail-options.js';
import type { LoadFlags } from '../load-flags.js';
import { loadForm, readNamedFile } from '../load-form.js';
import { reviewId } from '../names.js';
import { print, WrongCall } from '../output.js';
import { programsOption } from '../programs-option.js';
import { during } from '../progress.js';
import { show } from '../show.js';
import { addOutputsCommand } from './outputs.js';
import { addReceiveCommand } from './receive.js';

/** The commands that open a review and change its data. */
export function addReviewCommands(program: Command): void {
  const importing = writeCommand(
    program,
    'import <folder>',
    'open a review from a folder or a workbook, load its tables and propose its overrides',
  );
  withProvenance(withDetails(importing))
    .option('--source <text>', 'where the data comes from (default: the name of the folder)')
    .option('--reason <text>', 'why it is loaded', 'First load of the review')
    .addOption(programsOption())
    .action(lazily(async () => (await import('../computing/import-review.js')).importReview));

  const opening = writeCommand(program, 'open', 'open an empty review')
    .requiredOption('--program <program>', 'or data:PROGRAM, only to hold its tables for others')
    .option(
      '--state <code>',
      `required, but a review that only holds data has ${NO_STATE} by default`,
    )
    .requiredOption('--reference <text>')
    .requiredOption('--title <text>')
    .option('--effective-date <date>', 'the proposed effective date');
  withOptionalDetails(opening).action(openReview);

  withProvenance(
    changeCommand(
      program,
      'load <review> [files...]',
      'load files, each named after its table or as TABLE=FILE, or a workbook with a sheet per table',
    ),
  )
    .option('--source <text>', 'where the data comes from')
    .option('--reason <text>', 'why it is loaded')
    .option(
      '--rationale <text>',
      "for the numbers typed over a workbook's formulas (default: the reason)",
    )
    .option('--dry-run', 'show how the files are read and what would change; record nothing')
    .action(load);

  addReceiveCommand(program);
  addOutputsCommand(program);

  changeCommand(
    program,
    'upgrade <review>',
    "move a review to its program's latest method version and module",
  )
    .requiredOption('--reason <text>')
    .action(upgrade);
}

function withProvenance(command: Command): Command {
  return withDeclarations(command)
    .option('--information-date <date>', 'the day up to which the data reflects what was known')
    .option('--limitations <text>', 'known limitations of the data')
    .addOption(attachOption());
}

type OpenFlags = Omit<WriteFlags<'/reviews'>, 'state'> & { readonly state?: string };

async function openReview(flags: OpenFlags): Promise<void> {
  const { format, idempotencyKey, ...details } = flags;
  const state = details.state ?? (holdsData(details.program) ? NO_STATE : undefined);
  if (state === undefined) throw new WrongCall("required option '--state <code>' not specified");
  const body = { ...details, state };
  const review = await connect().post('/reviews', { body, idempotencyKey });
  show(review, format, printReview);
}

async function load(
  review: string,
  files: string[],
  flags: LoadFlags & { dryRun?: boolean },
): Promise<void> {
  const { format, idempotencyKey, ifMatch, dryRun, source, reason } = flags;
  if (files.length === 0 && !flags.attach) throw new WrongCall('A load needs a file, or --attach.');
  if (!dryRun && !(source && reason)) throw new WrongCall('A load needs --source and --reason.');
  const client = connect();
  const body = loadForm([...files.map(readNamedFile), ...readAttachments(flags.attach)], flags);
  const path = { review: await reviewId(client, review) };
  if (dryRun) {
    const trial = await during('Trying the load', () =>
      client.post('/reviews/{review}/load-previews', { path, body }),
    );
    show(trial, format, printDryRun);
    return;
  }
  const loaded = await during('Loading and calculating', () =>
    client.post('/reviews/{review}/loads', {
      path,
      body,
      idempotencyKey,
      ifMatch,
    }),
  );
  if (files.length > 0) {
    noteLatestLoad(loaded);
    if (format !== 'json') await printNextVersion(client, loaded);
  }
  show(loaded, format, printReview);
}

/** If a review's latest load was a workbook's next version: what it changed. */
async function printNextVersion(client: Client, review: Schemas['Review']): Promise<void> {
  const loads = review.tables.map((table) => table.load);
  const latest = loads.sort((a, b) => a.position - b.position).at(-1);
  if (!latest?.changes) return;
  printChanges(latest.changes);
  const path = { review: review.id };
  const { items } = await client.list('/reviews/{review}/overrides', {
    path,
    query: { asOf: String(review.position) },
  });
  printOverridesOfLoad(items, latest.position);
  print();
}

async function upgrade(
  review: string,
  { format, reason, ...guards }: WriteFlags<'/reviews/{review}/upgrade'>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const body = { reason };
  const upgraded = await client.post('/reviews/{review}/upgrade', { path, body, ...guards });
  show(upgraded, format, printReview);
}
