import type { PostAnswer, Schemas } from '#client';
import { displayProduct } from '#figures/light';
import { csvLines, type CsvValue } from '#tables';
import { connect } from '../connect.js';
import { readLookUps, type LookUpFile } from '../look-up-file.js';
import type { ReadOptions } from '../options.js';
import { note, plural, printJson, printTable } from '../output.js';

type Answer = PostAnswer<'/rates/look-ups'>;
type LookedUp = Schemas['LookedUp'];

/** As many as the service takes in one request. */
const MOST_AT_ONCE = 10_000;

/** After the file's own columns. */
const CSV_FIELDS = [
  'outcome',
  'value',
  'expenseConstant',
  'lossCost',
  'reference',
  'multiplier',
  'multiplierReference',
  'pmf',
  'pmfReference',
  'advisoryLossCost',
  'statisticalMultiplier',
] as const;

export async function lookUp(path: string, { asOf, format }: ReadOptions): Promise<void> {
  const file = readLookUps(path);
  const answer = await answerTo(file, asOf);
  if (format === 'json') printJson(answer);
  else if (format === 'csv') printCsv(file, answer);
  else printText(file, answer);
  note(`${plural(answer.items.length, 'look-up')}, as of position ${answer.position}.`);
  requireNoneRefused(path, file, answer);
}

/** A long file goes in several requests, all at the position of the first. */
async function answerTo({ rows }: LookUpFile, asOf: string | undefined): Promise<Answer> {
  const client = connect();
  const ask = (start: number, moment: string | undefined): Promise<Answer> => {
    const lookUps = rows.slice(start, start + MOST_AT_ONCE).map((row) => row.lookUp);
    return client.post('/rates/look-ups', { query: { asOf: moment }, body: { lookUps } });
  };
  const answer = await ask(0, asOf);
  for (let start = MOST_AT_ONCE; start < rows.length; start += MOST_AT_ONCE) {
    const { items } = await ask(start, String(answer.position));
    answer.items.push(...items);
  }
  return answer;
}

function printCsv({ headings, rows }: LookUpFile, { items }: Answer): void {
  const lines = items.map((item, index) => {
    const fields: Partial<Record<(typeof CSV_FIELDS)[number], CsvValue>> = item;
    const given = rows[index]?.cells ?? [];
    return [...given, ...CSV_FIELDS.map((field) => fields[field]), remarkOn(item)];
  });
  process.stdout.write(csvLines([[...headings, ...CSV_FIELDS, 'remark'], ...lines]));
}

function printText({ headings, rows }: LookUpFile, { items }: Answer): void {
  const lines = items.map((item, index) => [
    ...(rows[index]?.cells ?? []),
    'value' in item && item.value !== null ? displayProduct(item.value) : '',
    'expenseConstant' in item ? item.expenseConstant : '',
    'reference' in item ? item.reference : '',
    remarkOn(item),
  ]);
  printTable([...headings, 'rate', 'per policy', 'filing', 'remark'], lines);
}

function remarkOn(item: LookedUp): string {
  switch (item.outcome) {
    case 'rated':
      return '';
    case 'incomplete':
      return `no ${item.lacks?.join(' or ')}`;
    case 'judgment-rated':
      return `${item.shown}: rated by judgment`;
    case 'not-found':
      return 'not found';
    case 'refused':
      return item.detail;
  }
}

function requireNoneRefused(path: string, { rows }: LookUpFile, { items }: Answer): void {
  const isRefused = ({ outcome }: LookedUp): boolean => outcome === 'refused';
  const first = items.find(isRefused);
  if (!first) return;
  const row = rows[items.indexOf(first)]?.number;
  const count = plural(items.filter(isRefused).length, 'row');
  throw new Error(`${path}: ${count} refused. Row ${row}: ${remarkOn(first)}`);
}
