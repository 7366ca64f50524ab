import type { NamedFile } from '#tables';
import { loadForm } from '../apps/cli/src/load-form.js';
import { print } from '../apps/cli/src/output.js';
import { LOAD, withLedger } from './bench-ledger.js';
import type { LoadMeasures } from './large-load-task.js';
import { peakMemory, timesOf } from './measure.js';

// The process that `rate-impact.ts` starts: a service, and one load of a made-up book into it.

const CLASSES = 1000;
const TERRITORIES = 10;
const CELLS = CLASSES * TERRITORIES;
/** A prime, which scatters the rows of a policy through the file. */
const STRIDE = 7919;

const rows = Number(process.argv[2]);
const policies = rows / 2;

function cellOf(index: number): string {
  const territory = 500 + Math.floor((index % CELLS) / CLASSES);
  return `premops,${territory},${10_000 + (index % CLASSES)}`;
}

function fileOf(
  table: string,
  header: string,
  length: number,
  line: (index: number) => string,
): NamedFile {
  const lines = Array.from({ length }, (_, index) => line(index));
  return {
    table,
    file: { name: `${table}.csv`, bytes: Buffer.from([header, ...lines].join('\n')) },
  };
}

function ratesFile(table: string, rateOf: (index: number) => number): NamedFile {
  const line = (index: number): string => `${cellOf(index)},${rateOf(index).toFixed(3)}`;
  return fileOf(table, 'coverage,territory,class,rate', CELLS, line);
}

function bookLine(index: number): string {
  const scattered = index * STRIDE;
  const policy = String(scattered % policies).padStart(9, '0');
  const modification = (0.75 + (index % 51) / 100).toFixed(2);
  return `${policy},${cellOf(scattered + Math.floor(index / policies))},${100 + (index % 4999)},${modification}`;
}

const presentRate = (index: number): number => 0.2 + (index % 97) / 10;
const rates = [
  ratesFile('present-rates', presentRate),
  ratesFile('proposed-rates', (index) => presentRate(index) * (0.8 + (index % 53) / 100)),
  fileOf('assumptions', 'name,value', 1, () => 'cap/increase,0.15'),
];
const book = fileOf(
  'book',
  'policy,coverage,territory,class,exposure,modification',
  rows,
  bookLine,
);

await withLedger(async ({ actuary }) => {
  const body = { program: 'rate-impact', state: 'MT', reference: 'BOOK', title: 'A made-up book' };
  const { id } = await actuary.post('/reviews', { body });
  const path = { review: id };
  const form = loadForm([...rates, book], LOAD);
  const times = await timesOf(() => actuary.post('/reviews/{review}/loads', { path, body: form }));

  const query = { prefix: 'impact/capped/policies' };
  const { items } = await actuary.get('/reviews/{review}/figures', { path, query });
  if (items[0]?.value !== policies) throw new Error(`The book should have ${policies} policies`);
  print(JSON.stringify({ ...times, memory: peakMemory() } satisfies LoadMeasures));
});
