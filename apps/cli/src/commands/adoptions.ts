import type { Command } from 'commander';
import type { PostAnswer, Schemas } from '#client';
import { changeCommand, listCommand, type ReadFlags, type WriteFlags } from '../command-kinds.js';
import { connect } from '../connect.js';
import { shortId } from '../describe.js';
import { optionalReviewId, proposalId, revisionNamed } from '../names.js';
import type { WriteOptions } from '../options.js';
import { note, oneLine, plural, print } from '../output.js';
import { asTable, show, showList } from '../show.js';

const PROPOSALS = '/companies/{code}/adoptions';

type Standing = Schemas['Standing'];
type Adoption = Schemas['Adoption'];
type Act = 'approval' | 'rejection' | 'withdrawal';
type Action<Flags> = (code: string, name: string, flags: Flags) => Promise<void>;

/** Deciding on revisions, and keeping watch over them. */
export function addAdoptionCommands(program: Command): void {
  listCommand(program, 'adoptions', "list each company's standing on each revision")
    .option('--company <code>')
    .option('--program <program>')
    .option('--state <state>')
    .option('--status <status>', 'automatic, undecided, adopted or declined')
    .option('--due', 'only what is overdue or due soon')
    .option('--within <days>', 'how many days count as soon (default: 60)')
    .option('--on <date>', 'the day to count from (default: today)')
    .action(listStandings);

  listCommand(program, 'decisions <company>', "list a company's proposals, and how each ended")
    .option('--status <status>', 'such as pending or approved')
    .action(listProposals);

  proposalCommand(program, 'adopt')
    .option('--effective-date <date>', 'from when (default: the advisory date)')
    .action(proposing('adopt'));
  proposalCommand(program, 'decline').action(proposing('decline'));

  changeCommand(
    program,
    'approve-adoption <company> <proposal>',
    'approve a proposal, named by its id or its revision',
  )
    .option('--reason <text>')
    .action(settling('approval'));

  changeCommand(program, 'reject-adoption <company> <proposal>', 'reject a pending proposal')
    .requiredOption('--reason <text>')
    .action(settling('rejection'));

  changeCommand(program, 'withdraw-adoption <company> <proposal>', 'withdraw your own proposal')
    .requiredOption('--reason <text>')
    .action(settling('withdrawal'));
}

function proposalCommand(program: Command, decision: Adoption['decision']): Command {
  const description = `propose to ${decision} a circular, filing or baseline`;
  return changeCommand(program, `${decision} <company> <revision>`, description)
    .requiredOption('--reason <text>', 'for the record')
    .option('--program <program>', 'only this one of the programs that it covers')
    .option('--impact <review>', 'the review that measured its effect');
}

async function listStandings({ format, ...query }: ReadFlags<'/adoptions'>): Promise<void> {
  await showList(connect(), '/adoptions', { query, format }, printStandings);
}

async function listProposals(
  code: string,
  { format, ...query }: ReadFlags<typeof PROPOSALS>,
): Promise<void> {
  await showList(connect(), PROPOSALS, { path: { code }, query, format }, printProposals);
}

function proposing(decision: Adoption['decision']): Action<WriteFlags<typeof PROPOSALS>> {
  return async (code, name, { format, idempotencyKey, ifMatch, ...terms }) => {
    const client = connect();
    const revision = await revisionNamed(client, code, name);
    const impact = await optionalReviewId(client, terms.impact);
    const body = { ...terms, ...revision, decision, impact };
    const receipt = await client.post(PROPOSALS, { path: { code }, body, idempotencyKey, ifMatch });
    show(receipt, format, printReceipt);
  };
}

function settling(act: Act): Action<WriteOptions> {
  return async (code, name, { format, idempotencyKey, ifMatch, ...body }) => {
    const client = connect();
    const path = { code, id: await proposalId(client, code, name) };
    const call = { path, body, idempotencyKey, ifMatch };
    show(await client.post(`${PROPOSALS}/{id}/${act}`, call), format, printReceipt);
  };
}

function printReceipt(adoption: PostAnswer<typeof PROPOSALS>): void {
  const { id, status, position, company, decision, reference, state, effectiveDate } = adoption;
  const revision = `${reference} (${adoption.programs.join(', ')}; ${state})`;
  const from = effectiveDate ? ` from ${effectiveDate}` : '';
  print(`Proposal ${id} is ${status}, at position ${position}`);
  print(oneLine(`${company}: ${decision} ${revision}${from}`));
  print(`The advisory date is ${adoption.advisoryDate}.`);
}

const printStandingRows = asTable<Standing>({
  company: ({ company }) => company,
  state: ({ state }) => state,
  program: ({ program }) => program,
  revision: ({ reference }) => reference,
  advisory: ({ advisoryDate }) => advisoryDate,
  status: ({ status }) => status,
  from: ({ effectiveDate }) => effectiveDate,
  behind: ({ behind }) => behind,
  approver: ({ decision }) => decision?.settled?.actor.name,
  waiting: (standing) => waitingText(standing),
});

function printStandings(standings: readonly Standing[]): void {
  if (standings.length === 0) return print('No company and revision fit.');
  printStandingRows(standings);
  for (const { company, reference, program, notice } of standings) {
    if (notice) note(oneLine(`${company}, ${reference}, ${program}: ${notice}`));
  }
}

function waitingText(standing: Standing): string {
  const { pending } = standing;
  const proposal = pending && `proposal to ${pending.decision} is pending`;
  return [dueText(standing), proposal].filter(Boolean).join('; ');
}

function dueText({ due, daysLeft }: Standing): string | null {
  if (due === null || daysLeft === null) return null;
  if (daysLeft === 0) return 'due today';
  const days = plural(Math.abs(daysLeft), 'day');
  return due === 'soon' ? `due in ${days}` : `${days} overdue`;
}

const printProposals = asTable<Adoption>({
  id: ({ id }) => shortId(id),
  status: ({ status }) => status,
  decision: ({ decision }) => decision,
  revision: ({ reference }) => reference,
  state: ({ state }) => state,
  programs: ({ programs }) => programs.join(', '),
  from: ({ effectiveDate }) => effectiveDate,
  proposer: ({ proposed }) => proposed.actor.name,
  'settled by': ({ settled }) => settled?.actor.name,
  impact: ({ impact }) => impact && `${shortId(impact.review)} at ${impact.position}`,
  reason: ({ reason }) => reason,
});
