import { Argument, type Command } from 'commander';
import type { PostAnswer, PostBody, Schemas } from '#client';
import {
  changeCommand,
  listCommand,
  writeCommand,
  type ReadFlags,
  type WriteFlags,
} from '../command-kinds.js';
import { connect } from '../connect.js';
import { note, oneLine, print } from '../output.js';
import { asTable, show, showList } from '../show.js';

const ELECTIONS = '/companies/{code}/elections';

type Mode = PostBody<typeof ELECTIONS>['mode'];
const MODES: readonly Mode[] = ['automatic', 'by-filing'];

/** A group's companies and their elections. */
export function addCompanyCommands(program: Command): void {
  listCommand(program, 'companies', 'list the companies and their elections').action(listCompanies);

  writeCommand(program, 'add-company <code> <name>', 'add one of your companies')
    .option('--naic <code>', 'its NAIC company code')
    .action(addCompany);

  changeCommand(program, 'elect <company>', 'record how a company takes later revisions')
    .addArgument(new Argument('<mode>').choices(MODES))
    .requiredOption('--program <program>')
    .requiredOption('--state <state>')
    .requiredOption('--effective-date <date>', 'the first advisory date that it governs')
    .action(elect);
}

async function listCompanies({ format, ...query }: ReadFlags<'/companies'>): Promise<void> {
  await showList(connect(), '/companies', { query, format }, printCompanies);
}

async function addCompany(
  code: string,
  name: string,
  { format, naic, idempotencyKey }: WriteFlags<'/companies'>,
): Promise<void> {
  const added = await connect().post('/companies', { body: { code, name, naic }, idempotencyKey });
  show(added, format, ({ position }) =>
    print(oneLine(`Added ${code}, ${name}, at position ${position}`)),
  );
}

async function elect(
  code: string,
  mode: Mode,
  { format, program, state, effectiveDate, ...guards }: WriteFlags<typeof ELECTIONS>,
): Promise<void> {
  const body = { program, state, mode, effectiveDate };
  const election = await connect().post(ELECTIONS, { path: { code }, body, ...guards });
  show(election, format, printElection);
}

function printElection(election: PostAnswer<typeof ELECTIONS>): void {
  const { company, mode, program, state, effectiveDate, position } = election;
  const terms = `${mode} for ${program} in ${state} from ${effectiveDate}`;
  print(oneLine(`${company} is ${terms}, at position ${position}`));
  for (const { reference, advisoryDate, status } of election.changed) {
    print(oneLine(`${reference} of ${advisoryDate} is now ${status}.`));
  }
  if (election.revisions === 0) {
    note(oneLine(`${state} has no revision of ${program} yet. Check the program's name.`));
  }
}

type Company = Schemas['Company'];

/** A company has a row for each of its elections. */
interface Row {
  readonly company: Company;
  readonly election?: Company['elections'][number];
}

const printRows = asTable<Row>({
  code: ({ company }) => company.code,
  name: ({ company }) => company.name,
  naic: ({ company }) => company.naic,
  program: ({ election }) => election?.program,
  state: ({ election }) => election?.state,
  election: ({ election }) => election?.mode,
  from: ({ election }) => election?.effectiveDate,
  position: ({ company, election }) => (election?.made ?? company.added).position,
});

function printCompanies(companies: readonly Company[]): void {
  printRows(companies.flatMap(rowsOf));
}

function rowsOf(company: Company): Row[] {
  if (company.elections.length === 0) return [{ company }];
  return company.elections.map((election) => ({ company, election }));
}
