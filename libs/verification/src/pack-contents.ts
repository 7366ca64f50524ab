import { readFigures, type ContentReader } from '#indication';
import type { Review, ReviewFact } from '#review';
import { allContentOf, type NamedContent } from './named-content.js';

export const FIGURES_FILE = 'figures.csv';

const DIGEST_DIGITS_IN_NAME = 16;
const LONGEST_FILE_NAME = 100;

const README = `This is an evidence pack for one rate review.

figures.csv   the figures at the pack's moment
files/        each original file, as it was loaded
events/       what happened to the review, in order
content/      the tables, figures and rates that the events name
beside/       companies' decisions on the review, if there are any

Check it, with no network, against a verifier key that you got separately:

    rateledger verify PACK.zip --key KEY
`;

const ABOUT_MODULES = `
The review uses a company's own program, whose code is not in this pack. That command names the
module and its digest. Get the module from the company, and add --programs MODULE.
`;

/**
 * The figures as a file for people. A key starts with a word of its program, so none reads as a
 * formula.
 */
export async function figuresFile({ indication }: Review, read: ContentReader): Promise<Buffer> {
  const figures = indication && (await readFigures(read, indication.figuresDigest));
  const lines = ['figure,value\n'];
  for (const { figure, shown } of figures?.values() ?? []) {
    lines.push(`${csvField(figure)},${shown}\n`);
  }
  return Buffer.from(lines.join(''));
}

/** All that these events name and nothing else, by name in the pack. */
export async function packFiles(
  review: Review,
  events: readonly ReviewFact[],
  read: ContentReader,
): Promise<Map<string, Uint8Array>> {
  const namesByDigest = new Map<string, string>();
  for (const event of events) {
    for (const content of await allContentOf(event, read)) {
      if (!namesByDigest.has(content.digest)) namesByDigest.set(content.digest, nameOf(content));
    }
  }
  const names = [...namesByDigest.values()];
  const contents = await read([...namesByDigest.keys()]);
  const files = new Map(names.map((name, index) => [name, contents[index] as Uint8Array]));
  files.set(FIGURES_FILE, await figuresFile(review, read));
  files.set('README.txt', Buffer.from(review.module ? README + ABOUT_MODULES : README));
  return files;
}

function nameOf({ digest, fileName }: NamedContent): string {
  if (!fileName) return `content/${digest}`;
  const safeName = fileName.replace(/[^\w.-]/g, '_').slice(-LONGEST_FILE_NAME);
  return `files/${digest.slice(0, DIGEST_DIGITS_IN_NAME)}-${safeName}`;
}

function csvField(text: string): string {
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
