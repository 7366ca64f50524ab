import type { Command } from 'commander';
import type { Client, Schemas } from '#client';
import { readCommand, writeCommand, type ReadFlags } from '../command-kinds.js';
import { connect } from '../connect.js';
import { shortId } from '../describe.js';
import type { WriteOptions } from '../options.js';
import { print, WrongCall } from '../output.js';
import { asTable, show } from '../show.js';

type Flags = WriteOptions & { readonly reason: string };

/** The addresses that are told of proposals, decisions, objections and rates. */
export function addWebhookCommands(program: Command): void {
  const group = program.command('webhook').description('tell other systems what happens');
  const change = (usage: string, description: string): Command =>
    writeCommand(group, usage, description).requiredOption(
      '--reason <text>',
      'why, for compliance',
    );

  readCommand(group, 'list', 'list the addresses, with their state and last failure').action(list);
  change('add <url>', 'add an address, and print its secret once').action(add);
  change('renew <webhook>', "replace an address's secret").action(renew);
  change('remove <webhook>', 'send an address no more').action(remove);
  group.command('retry <webhook>').description('try a failing address again now').action(retry);
}

async function list({ format, asOf }: ReadFlags<'/webhooks'>): Promise<void> {
  const answer = await connect().get('/webhooks', { query: { asOf } });
  show(answer, format, ({ items }) => printWebhooks(items));
}

const printWebhooks = asTable<Schemas['Webhook']>({
  id: ({ id }) => shortId(id),
  url: ({ url }) => url,
  state: ({ delivery }) => delivery?.state,
  waiting: ({ delivery }) => delivery?.waiting,
  'last failure': ({ delivery }) =>
    delivery?.lastFailure && `${delivery.lastFailure.at} ${delivery.lastFailure.reason}`,
});

async function add(url: string, { reason, format, idempotencyKey }: Flags): Promise<void> {
  const added = await connect().post('/webhooks', { body: { url, reason }, idempotencyKey });
  show(added, format, printSecret);
}

async function renew(name: string, { reason, format, idempotencyKey }: Flags): Promise<void> {
  const client = connect();
  const request = { path: await pathOf(client, name), body: { reason }, idempotencyKey };
  show(await client.post('/webhooks/{webhook}/secret', request), format, printSecret);
}

async function remove(name: string, { reason, format, idempotencyKey }: Flags): Promise<void> {
  const client = connect();
  const request = { path: await pathOf(client, name), body: { reason }, idempotencyKey };
  const removed = await client.post('/webhooks/{webhook}/removal', request);
  show(removed, format, ({ url, position }) => print(`Removed ${url} at position ${position}.`));
}

async function retry(name: string): Promise<void> {
  const client = connect();
  const path = await pathOf(client, name);
  const { url } = await client.post('/webhooks/{webhook}/retry', { path });
  print(`Trying ${url} again. See how it went: rateledger webhook list`);
}

function printSecret({ id, url, position, secret }: Schemas['WebhookReceipt']): void {
  print(`Webhook ${shortId(id)} sends to ${url} (position ${position}).`);
  if (secret) print(`Its secret is shown only this once: ${secret}`);
  else print('Its secret was shown the first time. If it is lost: rateledger webhook renew');
}

/** A webhook is named by its URL, or by the start of its id. The service refuses an unknown one. */
async function pathOf(client: Client, name: string): Promise<{ webhook: string }> {
  if (name === '') throw new WrongCall('Name the webhook by its URL or its id.');
  const { items } = await client.get('/webhooks', {});
  const href = URL.canParse(name) ? new URL(name).href : undefined;
  const [found, other] = items.filter(({ id, url }) => url === href || id.startsWith(name));
  if (other) throw new WrongCall(`Several webhooks' ids begin with ${name}.`);
  return { webhook: found?.id ?? name };
}
