import type { Client } from '#client';
import { OUTPUTS_TABLE, type OutputRole } from '#programs';
import { outputsTable, type Outputs } from '#review';
import { connectToReview } from '../connect.js';
import { printReview } from '../describe.js';
import { loadForm } from '../load-form.js';
import type { WriteOptions } from '../options.js';
import { WrongCall } from '../output.js';
import { show } from '../show.js';

/** Loads the table `outputs`. A role that the flags leave out stays as it is. */
export async function setOutputs(
  review: string,
  flags: WriteOptions & Outputs & { reason: string },
): Promise<void> {
  const { format, idempotencyKey, ifMatch, reason, headline, rates } = flags;
  if (!headline && !rates) throw new WrongCall('Give --headline or --rates.');
  const { client, path } = await connectToReview(review);
  const standing = await standingOutputs(client, path);
  const table = outputsTable({
    headline: headline ?? standing('headline'),
    rates: rates ?? standing('rates'),
  });
  const files = table ? [{ table: OUTPUTS_TABLE.name, file: table.file }] : [];
  const body = loadForm(files, { source: 'The command line', reason });
  const request = { path, body, idempotencyKey, ifMatch };
  show(await client.post('/reviews/{review}/loads', request), format, printReview);
}

async function standingOutputs(
  client: Client,
  path: { review: string },
): Promise<(role: OutputRole) => string[]> {
  const { tables } = await client.get('/reviews/{review}', { path });
  if (!tables.some(({ name }) => name === OUTPUTS_TABLE.name)) return () => [];
  const { items } = await client.get('/reviews/{review}/tables/{table}', {
    path: { ...path, table: OUTPUTS_TABLE.name },
  });
  const rows = items.map(({ values }) => values).sort((a, b) => Number(a.order) - Number(b.order));
  return (role) => rows.filter((row) => row.role === role).map(({ cells }) => String(cells));
}
