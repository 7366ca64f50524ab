import { basename, extname } from 'node:path';
import { OPTIONAL_DETAILS, reviewFileShape, type ReviewFile } from '#review';
import { isWorkbook, readSheet, REVIEW_TABLE, type SourceFile } from '#tables';
import { readSourceFile } from './source-file.js';

const UTF_16_MARK = 0xff;

/** Stands for a state where none is needed, as nothing is recorded. */
const NO_STATE = 'ZZ';

const DETAILS = [
  'program',
  'state',
  'reference',
  'title',
  'effectiveDate',
  ...OPTIONAL_DETAILS,
  'headline',
  'rates',
] as const;

/** The fields of review.json that a command also takes as flags. */
export type DetailFlags = Partial<Pick<ReviewFile, (typeof DETAILS)[number]>>;

/** What a bare workbook is opened with, where no flag says otherwise. */
export function defaultsFor(path: string, program: string): ReviewFile {
  const reference = basename(path, extname(path));
  return { program, state: NO_STATE, reference, title: basename(path), effectiveDate: null };
}

/** The details, with what the flags say in their place. Refuses a flag by its name. */
export function withFlags(details: ReviewFile, flags: DetailFlags): ReviewFile {
  const given = DETAILS.filter((field) => flags[field] !== undefined);
  const fields = Object.fromEntries(given.map((field) => [field, flags[field]]));
  const parsed = reviewFileShape.safeParse({ ...details, ...fields });
  if (parsed.success) return parsed.data;
  const lines = parsed.error.issues.map(({ path: [field], message }) => {
    const flag = String(field).replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return `--${flag}: ${message}`;
  });
  throw new Error(lines.join('\n'));
}

/** Reads and checks a review.json. */
export function readReviewFile(path: string): ReviewFile {
  const { bytes } = readSourceFile(path);
  const decoder = new TextDecoder(bytes[0] === UTF_16_MARK ? 'utf-16le' : 'utf-8', { fatal: true });
  let json: unknown;
  try {
    json = JSON.parse(decoder.decode(bytes));
  } catch (error) {
    throw new Error(`${path} is not JSON in UTF-8: ${(error as Error).message}`, { cause: error });
  }
  return checked(path, json);
}

/** The same details, from the sheet `review` of a workbook that holds a whole review. */
export function reviewFileOfWorkbook(path: string, file: SourceFile): ReviewFile {
  const sheet = isWorkbook(file) ? readSheet(REVIEW_TABLE, file)?.tables[0]?.data : undefined;
  const [row, second] = sheet?.rows ?? [];
  if (!sheet || !row) {
    throw new Error(
      `${path} is not a review's folder, nor a workbook with a sheet "review" as rateledger init writes it. For a workbook of your own, add --program workbook.`,
    );
  }
  if (second)
    throw new Error(`${path}, sheet review: has more than one row. A workbook holds one review.`);
  const cells = sheet.columns.map((column, index) => [column, row[index]] as const);
  return checked(path, Object.fromEntries(cells.filter(([, value]) => value !== null)));
}

function checked(path: string, details: unknown): ReviewFile {
  const parsed = reviewFileShape.safeParse(details);
  if (parsed.success) return parsed.data;
  const lines = parsed.error.issues.map((issue) => [path, ...issue.path, issue.message].join(': '));
  throw new Error(lines.join('\n'));
}
