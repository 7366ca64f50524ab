import type { Command } from 'commander';
import type { Schemas } from '#client';
import { listCommand, type ReadFlags } from '../command-kinds.js';
import { connect } from '../connect.js';
import { nameOr } from '../keys.js';
import { optionalReviewId } from '../names.js';
import { asTable, showList, type Columns } from '../show.js';

export function addAuditCommands(program: Command): void {
  withEventFilters(listCommand(program, 'events', 'list the audit trail')).action(listEvents);
}

export function withEventFilters(command: Command): Command {
  return command
    .option('--review <review>')
    .option('--actor <user>', 'by id or name')
    .option('--type <type>', 'such as OverrideApproved')
    .option('--figure <figure>')
    .option('--from <moment>')
    .option('--to <moment>');
}

async function listEvents({ format, ...filters }: ReadFlags<'/events'>): Promise<void> {
  const client = connect();
  const query = { ...filters, review: await optionalReviewId(client, filters.review) };
  const columns = filters.review ? { ...WHEN, ...WHAT } : { ...WHEN, ...WHERE, ...WHAT };
  await showList(client, '/events', { query, format }, asTable(columns));
}

type EventColumns = Columns<Schemas['Event']>;

const WHEN: EventColumns = {
  position: ({ position }) => position,
  time: ({ recordedAt }) => recordedAt,
};
const WHERE: EventColumns = { review: ({ reviewReference }) => reviewReference };
const WHAT: EventColumns = { event: ({ summary, namedSummary }) => nameOr(summary, namedSummary) };
