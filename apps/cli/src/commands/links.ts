import type { Command } from 'commander';
import type { Client, PostAnswer, Schemas } from '#client';
import { changeCommand, listCommand, type ReadFlags } from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { printMovements, shortId } from '../describe.js';
import { figuresOf } from '../keys.js';
import { linkId, optionalReviewId } from '../names.js';
import type { WriteOptions } from '../options.js';
import { plural, print, WrongCall } from '../output.js';
import { asTable, show, showList } from '../show.js';

const LINKS = '/reviews/{review}/links';

type Link = Schemas['Link'];

interface LinkFlags extends WriteOptions {
  readonly reason: string;
  readonly from?: string;
  readonly sourceTable?: string;
  readonly published?: boolean;
  readonly rates?: string[];
  readonly where?: string[];
  readonly asOf?: string;
}

export function addLinkCommands(program: Command): void {
  changeCommand(
    program,
    'link <review> <table>',
    'take rows of a table from another review, or from the rates in force',
  )
    .requiredOption('--reason <text>')
    .option('--from <review>', 'the source')
    .option('--source-table <name>', "the source's table, if it has another name")
    .option('--published', "take the source's published rates")
    .option('--rates <field=value...>', 'take the rates in force, such as state=MT on=2021-01-01')
    .option('--where <column=values...>', 'only rows with one of these values, separated by commas')
    .option('--as-of <moment>', 'the source as it stood at a position, a time, a date or a version')
    .action(link);

  listCommand(program, 'links <review>', "list a review's links").action(listLinks);

  changeCommand(program, 'refresh <review> <link>', 'move a link to what its source gives now')
    .requiredOption('--reason <text>')
    .action(actionOf('refresh'));

  changeCommand(program, 'unlink <review> <link>', 'remove a link, named by its id or its table')
    .requiredOption('--reason <text>')
    .action(actionOf('removal'));
}

async function link(review: string, table: string, flags: LinkFlags): Promise<void> {
  const { format, idempotencyKey, ifMatch, reason, sourceTable, published, asOf } = flags;
  if ((flags.from === undefined) === (flags.rates === undefined)) {
    throw new WrongCall('Give one source: --from or --rates.');
  }
  const where = flags.where && whereOf(flags.where);
  const rates = flags.rates && ratesOf(flags.rates);
  const { client, path } = await connectToReview(review);
  const source = await optionalReviewId(client, flags.from);
  const body = { table, reason, review: source, sourceTable, published, rates, where, asOf };
  show(await client.post(LINKS, { path, body, idempotencyKey, ifMatch }), format, printReceipt);
}

function actionOf(
  act: 'refresh' | 'removal',
): (review: string, name: string, flags: WriteOptions & { reason: string }) => Promise<void> {
  return async (review, name, { format, reason, ...guards }) => {
    const { client, path } = await connectToReview(review);
    const receipt = await client.post(`${LINKS}/{link}/${act}`, {
      path: { ...path, link: await linkId(client, path.review, name) },
      body: { reason },
      ...guards,
    });
    show(receipt, format, printReceipt);
  };
}

async function listLinks(
  review: string,
  { format, ...query }: ReadFlags<typeof LINKS>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const references = format === 'text' ? await referencesById(client) : new Map<string, string>();
  const printLinks = asTable<Link>({
    id: ({ id }) => shortId(id),
    table: ({ table }) => table,
    rows: ({ rows }) => rows,
    source: ({ source }) => sourceText(source, references),
    position: ({ position }) => position,
    stale: ({ stale, sourceStale, problem }) =>
      [stale && 'stale', sourceStale && 'its source is stale', problem].filter(Boolean).join('; '),
  });
  await showList(client, LINKS, { path, query, format }, printLinks);
}

async function referencesById(client: Client): Promise<Map<string, string>> {
  const { items } = await client.list('/reviews');
  return new Map(items.map(({ id, reference }) => [id, reference]));
}

function sourceText(source: Link['source'], references: ReadonlyMap<string, string>): string {
  if (source.kind === 'rates') {
    const terms = Object.entries(source.query).map(([field, value]) => `${field}=${value}`);
    return `rates ${terms.join(' ')}`;
  }
  const name = references.get(source.review) ?? shortId(source.review);
  return `${name} ${source.kind === 'table' ? source.table : 'published rates'}`;
}

function printReceipt(receipt: PostAnswer<typeof LINKS>): void {
  const { id, table, rows, sourcePosition, position, headline, lapsed, lacks } = receipt;
  const outcome =
    sourcePosition === null
      ? `is removed from ${table}`
      : `gives ${table} ${plural(rows, 'row')}, as its source stood at position ${sourcePosition}`;
  print(`Link ${shortId(id)} ${outcome}. Recorded at position ${position}.`);
  if (headline.length > 0) printMovements(headline);
  for (const figure of figuresOf(lapsed, receipt)) print(`The override of ${figure} has lapsed.`);
  if (lacks.length > 0) print(['The review still lacks:', ...lacks].join('\n  '));
}

function whereOf(terms: readonly string[]): Record<string, string[]> {
  const where = new Map<string, string[]>();
  for (const { name, value } of terms.map(parseTerm)) {
    where.set(name, [...(where.get(name) ?? []), ...value.split(',')]);
  }
  return Object.fromEntries(where);
}

function ratesOf(terms: readonly string[]): { state: string } {
  const query = Object.fromEntries(terms.map(parseTerm).map(({ name, value }) => [name, value]));
  const { state } = query;
  if (state === undefined) throw new WrongCall('--rates needs a state, such as state=MT.');
  return { ...query, state };
}

function parseTerm(text: string): { name: string; value: string } {
  const { name, value } = /^(?<name>[^=]+)=(?<value>.*)$/.exec(text)?.groups ?? {};
  if (!name || value === undefined) throw new WrongCall(`Write NAME=VALUE, not ${text}`);
  return { name, value };
}
