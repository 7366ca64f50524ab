import type { Command } from 'commander';
import type { Schemas } from '#client';
import { listCommand } from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { asOfOption, type ReadOptions, type SaveOptions } from '../options.js';
import { asTable, save, showList } from '../show.js';

const ATTACHMENTS = '/reviews/{review}/attachments';
const DIGEST_DIGITS_SHOWN = 12;

/** The commands that list and save a review's attachments. */
export function addAttachmentCommands(program: Command): void {
  listCommand(program, 'attachments <review>', "list a review's attachments").action(
    listAttachments,
  );

  program
    .command('attachment <review> <name>')
    .description('write out an attachment, by its name or the digest that the list shows')
    .addOption(asOfOption())
    .option('--output <file>', 'default: standard output')
    .action(saveAttachment);
}

async function listAttachments(review: string, { format, ...query }: ReadOptions): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showList(client, ATTACHMENTS, { path, query, format }, printAttachments);
}

async function saveAttachment(
  review: string,
  name: string,
  { output, ...query }: SaveOptions,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const { items } = await client.list(ATTACHMENTS, { path, query });
  const { steps } = await client.get('/reviews/{review}/filing', { path, query });
  const digest = digestNamed(name, [...items, ...steps.flatMap((step) => step.attachments)]);
  const file = await client.download('/reviews/{review}/files/{digest}', {
    path: { ...path, digest },
    query,
  });
  await save(file, output);
}

/** Refuses a name that two different files have. */
function digestNamed(
  name: string,
  attachments: readonly Pick<Schemas['Attachment'], 'name' | 'digest'>[],
): string {
  const found = attachments.filter((each) =>
    [each.name, each.digest, shortDigest(each.digest)].includes(name),
  );
  const digests = [...new Set(found.map(({ digest }) => digest))];
  const [first, second] = digests;
  if (!first) throw new Error(`There is no attachment ${JSON.stringify(name)}.`);
  if (!second) return first;
  throw new Error(`${name} fits more than one attachment: ${digests.map(shortDigest).join(', ')}`);
}

function shortDigest(digest: string): string {
  return digest.slice(0, DIGEST_DIGITS_SHOWN);
}

const printAttachments = asTable<Schemas['Attachment']>({
  name: ({ name }) => name,
  type: ({ mediaType }) => mediaType,
  bytes: ({ size }) => size,
  digest: ({ digest }) => shortDigest(digest),
  position: ({ attached }) => attached.position,
  by: ({ attached }) => attached.actor.name,
});
