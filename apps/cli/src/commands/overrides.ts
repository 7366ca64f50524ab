import type { Command } from 'commander';
import type { PostAnswer, Schemas } from '#client';
import { displayValue } from '#figures/light';
import { approveAll } from '../approve-all.js';
import {
  changeCommand,
  listCommand,
  readCommand,
  type ReadFlags,
  type WriteFlags,
} from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { printScenario } from '../describe-scenario.js';
import { printEffect, selectedText, shortId } from '../describe.js';
import { figureOf } from '../keys.js';
import { overrideId } from '../names.js';
import { commaList, type ReadOptions, type WriteOptions } from '../options.js';
import { oneLine, print, WrongCall } from '../output.js';
import { parseSelection, parseValue } from '../selections.js';
import { asTable, show, showList } from '../show.js';

const OVERRIDES = '/reviews/{review}/overrides';

type Receipt = PostAnswer<typeof OVERRIDES>;
type Act = 'removal' | 'approval' | 'rejection' | 'withdrawal';

export function addOverrideCommands(program: Command): void {
  listCommand(program, 'overrides <review>', "list a review's overrides")
    .option('--status <status>', 'such as pending or approved')
    .option('--figure <figure>')
    .action(listOverrides);

  readCommand(
    program,
    'preview <review> <figure=value...>',
    'show what overrides would do; records nothing',
  ).action(preview);

  readCommand(
    program,
    'select <review> [average...]',
    'show the overrides that averages or fits come to; records nothing',
  )
    .option('--without <links>', 'links to leave out, with commas between', commaList)
    .action(previewSelections);

  proposalCommand(
    program,
    'propose <review> <figure> <value>',
    'propose an override, as 0.045 or 4.5%',
  )
    // A negative percentage looks like an option; a real unknown option still fails, as an excess
    // argument.
    .allowUnknownOption()
    .action(propose);

  proposalCommand(
    program,
    'remove <review> <override>',
    'propose removing an approved override',
  ).action(actionOf('removal'));

  changeCommand(
    program,
    'approve <review> [override]',
    'approve an override, named by its id or figure',
  )
    .option('--reason <text>')
    .option('--all', 'approve every pending override that you can, in the order proposed')
    .action(approve);

  changeCommand(program, 'reject <review> <override>', 'reject a pending override')
    .requiredOption('--reason <text>')
    .action(actionOf('rejection'));

  changeCommand(program, 'withdraw <review> <override>', 'withdraw your own pending override')
    .requiredOption('--reason <text>')
    .action(actionOf('withdrawal'));
}

function proposalCommand(program: Command, usage: string, description: string): Command {
  return changeCommand(program, usage, description)
    .requiredOption('--rationale <text>', 'the reason, for the record')
    .option('--responsible-party <name>', 'whose judgment it is, if not yours');
}

async function listOverrides(
  review: string,
  { format, ...query }: ReadFlags<typeof OVERRIDES>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showList(client, OVERRIDES, { path, query, format }, printOverrides);
}

async function preview(
  review: string,
  selections: string[],
  { format, ...query }: ReadOptions,
): Promise<void> {
  const body = { overrides: selections.map(parseSelection) };
  const { client, path } = await connectToReview(review);
  const effect = await client.post('/reviews/{review}/previews', { path, query, body });
  show(effect, format, printEffect);
}

async function previewSelections(
  review: string,
  select: string[],
  { format, without = [], ...query }: ReadOptions & { without?: string[] },
): Promise<void> {
  if (select.length + without.length === 0) {
    throw new WrongCall('Name an average or a fit, or give --without.');
  }
  const { client, path } = await connectToReview(review);
  const body = { select, without };
  const trial = await client.post('/reviews/{review}/selection-previews', { path, query, body });
  show(trial, format, (answer) => {
    for (const { figure, value } of answer.overrides) print(`${figure}=${value}`);
    printEffect(answer);
  });
}

async function propose(
  review: string,
  figure: string,
  value: string,
  { format, rationale, responsibleParty, ...guards }: WriteFlags<typeof OVERRIDES>,
): Promise<void> {
  const body = { figure, value: parseValue(value), rationale, responsibleParty };
  const { client, path } = await connectToReview(review);
  const receipt = await client.post(OVERRIDES, { path, body, ...guards });
  show(receipt, format, printReceipt);
}

async function approve(
  review: string,
  name: string | undefined,
  { all, ...flags }: WriteOptions & { all?: boolean },
): Promise<void> {
  if (all && name === undefined) await approvePending(review, flags);
  else if (!all && name !== undefined) await actOn(review, name, 'approval', flags);
  else throw new WrongCall('Name one override, or give --all.');
}

async function approvePending(review: string, { format, ...flags }: WriteOptions): Promise<void> {
  const onApproved = (receipt: Receipt): void => show(receipt, format, printReceipt);
  await approveAll(await connectToReview(review), {
    ...flags,
    onApproved,
    onSetApproved: (receipt) => show(receipt, format, printScenario),
  });
}

function actionOf(act: Act): (review: string, name: string, flags: WriteOptions) => Promise<void> {
  return (review, name, flags) => actOn(review, name, act, flags);
}

async function actOn(
  review: string,
  name: string,
  act: Act,
  { format, idempotencyKey, ifMatch, ...body }: WriteOptions,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const status = act === 'removal' ? 'approved' : 'pending';
  const override = await overrideId(client, { review: path.review, name, status });
  const receipt = await client.post(`${OVERRIDES}/{override}/${act}`, {
    path: { ...path, override },
    body,
    idempotencyKey,
    ifMatch,
  });
  show(receipt, format, printReceipt);
}

const printOverrides = asTable<Schemas['Override']>({
  id: ({ id }) => shortId(id),
  status: ({ status, needsAnotherLook, set }) =>
    [status, set && `in a set of ${set.size}`, needsAnotherLook && 'worth another look']
      .filter(Boolean)
      .join(', '),
  figure: figureOf,
  formula: ({ formulaValue, unit, numberFormat }) => displayValue(formulaValue, unit, numberFormat),
  selected: (override) => selectedText(override),
  proposer: ({ proposal }) => proposal.actor.name,
  approver: ({ approval }) => approval?.actor.name,
  rationale: ({ rationale }) => rationale,
});

function printReceipt(override: Receipt): void {
  const { id, status, position, proposal, approval, ending } = override;
  const formula = displayValue(override.formulaValue, override.unit, override.numberFormat);
  print(`Override ${id} is ${status}, at position ${position}`);
  print(`${oneLine(figureOf(override))}: ${selectedText(override)}; the formula gives ${formula}`);
  if (!ending) printEffect((approval ?? proposal).effect);
}
