import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Client, GetAnswer, GetOptions, GetRoute, ItemOf, ListRoute } from '#client';
import type { Format } from './options.js';
import { printJson, printTable, type TableCell } from './output.js';
import { during } from './progress.js';

/** The cell of each column, by its heading. */
export type Columns<Item> = Readonly<Record<string, (item: Item) => TableCell>>;

/** What to ask a route, and how to print its answer. */
type Reading<Route extends GetRoute> = GetOptions<Route> & { readonly format: Format };

/** Prints an answer as JSON, or else through `printText`. */
export function show<Answer>(
  answer: Answer,
  format: Format,
  printText: (answer: Answer) => void,
): void {
  if (format === 'json') printJson(answer);
  else printText(answer);
}

/** Reads and prints one answer. */
export async function showAnswer<Route extends GetRoute>(
  client: Client,
  route: Route,
  reading: Reading<Route>,
  printText: (answer: GetAnswer<Route>) => void,
): Promise<void> {
  if (reading.format === 'csv') return showCsv(client, route, reading);
  show(await client.get(route, reading), reading.format, printText);
}

/** Reads and prints a whole list. */
export async function showList<Route extends ListRoute>(
  client: Client,
  route: Route,
  reading: Reading<Route>,
  printText: (items: readonly ItemOf<Route>[]) => void,
): Promise<void> {
  if (reading.format === 'csv') return showCsv(client, route, reading);
  show(await client.list(route, reading), reading.format, ({ items }) => printText(items));
}

/** A way to print a list: a row for each item. */
export function asTable<Item>(columns: Columns<Item>): (items: readonly Item[]) => void {
  const cells = Object.values(columns);
  return (items) => {
    const rows = items.map((item) => cells.map((cellOf) => cellOf(item)));
    printTable(Object.keys(columns), rows);
  };
}

async function showCsv<Route extends GetRoute>(
  client: Client,
  route: Route,
  reading: Reading<Route>,
): Promise<void> {
  const query = { ...reading.query, format: 'csv' };
  await save(await client.download(route, { ...reading, query }));
}

/** Writes an answer's bytes to a file, or to standard output. */
export async function save(response: Response, file?: string): Promise<void> {
  if (!response.body) return;
  const bytes = Readable.fromWeb(response.body);
  if (file) await during(`Saving ${file}`, () => pipeline(bytes, createWriteStream(file)));
  else await pipeline(bytes, process.stdout, { end: false });
}
