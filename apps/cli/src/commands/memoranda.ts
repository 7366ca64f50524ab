import { readFileSync } from 'node:fs';
import { Argument, Option, type Command } from 'commander';
import type { Schemas } from '#client';
import { COVER_DETAILS, describeCover, SECTIONS, type Section } from '#review/light';
import { changeCommand, readCommand, type WriteFlags } from '../command-kinds.js';
import { connectToReview } from '../connect.js';
import { byWhom } from '../describe.js';
import { coverOptions } from '../detail-options.js';
import type { ReadOptions, WriteOptions } from '../options.js';
import { oneLine, print, WrongCall } from '../output.js';
import { show } from '../show.js';

const MEMORANDUM = '/reviews/{review}/memorandum';
const COVER = '/reviews/{review}/cover';
const SIGN_OFF = '/reviews/{review}/sign-off';

interface TextFlags {
  readonly text?: string;
  readonly file?: string;
  readonly remove?: boolean;
}

export function addMemorandumCommands(program: Command): void {
  readCommand(program, 'memorandum <review>', "show the report's cover, text and sign-off")
    .option('--history', 'every text that each section has had')
    .action(showMemorandum);

  changeCommand(program, 'write <review>', "write a section of the report's text")
    .addArgument(new Argument('<section>').choices(SECTIONS))
    .addOption(new Option('--text <text>', 'plain text').conflicts(['file', 'remove']))
    .addOption(new Option('--file <path>', 'a file of plain text, in UTF-8').conflicts('remove'))
    .option('--remove', "take the section's text away")
    .option('--reason <text>', 'why, for the record')
    .action(write);

  const cover = changeCommand(program, 'cover <review>', 'change the cover; "" removes a detail');
  for (const option of coverOptions()) cover.addOption(option);
  cover.option('--reason <text>', 'why, for the record').action(changeCover);

  changeCommand(program, 'sign-off <review>', 'sign the figures as their responsible actuary')
    .requiredOption('--credentials <text>', 'such as "FCAS, MAAA"')
    .option('--statement <text>', 'your opinion, in your own words')
    .option('--acknowledgment <text>', 'of your qualifications, in place of the standard words')
    .action(signOff);
}

async function showMemorandum(
  review: string,
  { format, asOf, history }: ReadOptions & { readonly history?: boolean },
): Promise<void> {
  const { client, path } = await connectToReview(review);
  const memorandum = await client.get(MEMORANDUM, { path, query: { asOf } });
  show(memorandum, format, () => {
    printCover(memorandum);
    (history ? memorandum.history : memorandum.sections).forEach(printPassage);
    if (memorandum.signOff) printSignOff(memorandum.signOff);
    else print('Not signed off.');
  });
}

async function write(
  review: string,
  section: Section,
  flags: WriteOptions & TextFlags & { readonly reason?: string },
): Promise<void> {
  const { format, reason, ifMatch, idempotencyKey } = flags;
  const body = { section, text: textFrom(flags), reason };
  const { client, path } = await connectToReview(review);
  const memorandum = await client.post(MEMORANDUM, { path, body, ifMatch, idempotencyKey });
  show(memorandum, format, ({ history }) => history.slice(-1).forEach(printPassage));
}

function textFrom({ text, file, remove }: TextFlags): string | null {
  if (remove) return null;
  if (text !== undefined) return text;
  if (file === undefined) throw new WrongCall('Give --text, --file or --remove.');
  const bytes = readFileSync(file);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).trim();
  } catch {
    throw new WrongCall(`${file}: it is not plain text in UTF-8.`);
  }
}

async function changeCover(review: string, flags: WriteFlags<typeof COVER>): Promise<void> {
  const { format, reason, ifMatch, idempotencyKey } = flags;
  const body: Pick<typeof flags, (typeof COVER_DETAILS)[number] | 'reason'> = { reason };
  for (const field of COVER_DETAILS) body[field] = flags[field] === '' ? null : flags[field];
  const { client, path } = await connectToReview(review);
  show(await client.post(COVER, { path, body, ifMatch, idempotencyKey }), format, printCover);
}

async function signOff(
  review: string,
  { format, ifMatch, idempotencyKey, ...body }: WriteFlags<typeof SIGN_OFF>,
): Promise<void> {
  const { client, path } = await connectToReview(review);
  show(await client.post(SIGN_OFF, { path, body, ifMatch, idempotencyKey }), format, printSignOff);
}

function printCover({ cover }: Schemas['Memorandum']): void {
  const lines = describeCover(cover);
  if (lines.length === 0) print('The cover has no filer, line or rule of application.');
  for (const line of lines) print(oneLine(line));
}

function printPassage({ section, text, reason, written }: Schemas['Passage']): void {
  const deed = `${section}: ${text === null ? 'removed' : 'written'} by ${byWhom(written)}`;
  print(reason ? `${deed}: ${oneLine(reason)}` : deed);
  for (const line of text?.split(/\r?\n/) ?? []) print(`  ${oneLine(line)}`.trimEnd());
}

function printSignOff(signOff: Schemas['SignOff']): void {
  const { credentials, indication, signed, lapsed, acknowledgment, statement } = signOff;
  print(`The indication at position ${indication} was signed off by ${byWhom(signed)}.`);
  print(`  Credentials: ${oneLine(credentials)}`);
  print(`  ${oneLine(acknowledgment)}`);
  if (statement) print(`  ${oneLine(statement)}`);
  if (lapsed) print(`It lapsed at position ${lapsed.position}, when the figures moved.`);
}
