import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Schemas } from '#client';
import { describeSubject } from '#discussion/light';
import { groupBy } from '#figures/light';
import { listCommand, writeCommand, type ReadFlags, type WriteFlags } from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { byWhom } from '../describe.js';
import { wantsKeys } from '../keys.js';
import { commentId, overrideId } from '../names.js';
import { oneLine, print } from '../output.js';
import { show, showList } from '../show.js';

const COMMENTS = '/reviews/{review}/comments';
const RESOLUTION = '/reviews/{review}/comments/{comment}/resolution';
const SHORT_ID = 8;

type Comment = Schemas['Comment'];

export function addCommentCommands(program: Command): void {
  listCommand(program, 'comments <review>', 'list the threads of comments')
    .addOption(new Option('--status <status>', 'only these').choices(['open', 'resolved']))
    .option('--figure <key>', 'only those on this figure, and on its overrides')
    .action(listComments);

  writeCommand(program, 'comment <review> <text>', 'comment, or answer; no regulator sees it')
    .option('--figure <key>', 'on this figure')
    .option('--override <override>', 'on this override, named by its id or its figure')
    .option('--load <position>', 'on the load at this position', asPosition)
    .option('--reply-to <comment>', 'in answer to this comment, named by the start of its id')
    .action(comment);

  writeCommand(program, 'resolve <review> <comment>', "resolve a comment's thread")
    .option('--reason <text>', 'how it was settled')
    .action(resolve);
}

function asPosition(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a position, from 1.');
  return Number(text);
}

async function listComments(
  review: string,
  { format, ...query }: ReadFlags<typeof COMMENTS>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  await showList(client, COMMENTS, { path, query, format }, printThreads);
}

async function comment(
  review: string,
  text: string,
  { format, figure, override, load, replyTo, ...guards }: WriteFlags<typeof COMMENTS>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const body = {
    text,
    figure,
    load,
    override: override && (await overrideId(client, { ...path, name: override })),
    replyTo: replyTo && (await commentId(client, path.review, replyTo)),
  };
  const receipt = await client.post(COMMENTS, { path, body, ...guards });
  show(receipt, format, (made) => printThreads([made]));
}

async function resolve(
  review: string,
  name: string,
  { format, reason, ...guards }: WriteFlags<typeof RESOLUTION>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const receipt = await client.post(RESOLUTION, {
    path: { ...path, comment: await commentId(client, path.review, name) },
    body: { reason },
    ...guards,
  });
  show(receipt, format, (resolved) => printThreads([resolved]));
}

function printThreads(comments: readonly Comment[]): void {
  if (comments.length === 0) print('No comments.');
  for (const thread of groupBy(comments, (each) => each.thread).values()) printThread(thread);
}

function printThread(thread: readonly Comment[]): void {
  const [first] = thread;
  if (!first) return;
  const figure = first.figureName && !wantsKeys() ? `“${first.figureName}”` : first.figure;
  print(oneLine(`On ${describeSubject({ ...first, figure })} [${first.status}]`));
  for (const { id, made, text } of thread) {
    print(`  ${id.slice(0, SHORT_ID)} ${byWhom(made)}: ${oneLine(text)}`);
  }
  if (!first.resolution) return;
  const { reason } = first.resolution;
  print(`  Resolved by ${byWhom(first.resolution)}${reason ? `: ${oneLine(reason)}` : ''}`);
}
