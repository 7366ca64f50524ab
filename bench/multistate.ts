import type { TableData } from '#figures';
import type { ReviewFolder } from '#review-folder';
import { tableAsCsv } from '#tables';
import { loadForm } from '../apps/cli/src/load-form.js';
import { note } from '../apps/cli/src/output.js';
import { refreshDependents } from '#client';
import { LOAD, readExample, storedBytes, withLedger, type BenchLedger } from './bench-ledger.js';
import { stateCode, variedFiles } from './bureau.js';
import { limitLine, showTime, timesOf, type Line, type Size, type Times } from './measure.js';

const MOST_SECONDS = 30;
/** The tables that have multistate rows, each of which names a multistate triangle. */
const SHARED = ['triangles', 'alae-bases'];
/** What the corrected file does to the latest values of each triangle. */
const CORRECTION = { fromOrigin: '2016', factor: 1.02 };

type Row = TableData['rows'][number];
type FolderTable = ReviewFolder['tables'][number];

/** General liability states that all link to one multistate source, which is then corrected. */
export function multistate({ states }: Size): Promise<Line[]> {
  const example = readExample('mt-gl-2020');
  const shared = example.tables.filter(({ definition }) => SHARED.includes(definition.name));
  const ofAllStates = shared.map((table) => withRows(table, table.data.rows.filter(isMultistate)));
  const ownTables = example.tables.map((table) =>
    shared.includes(table)
      ? withRows(
          table,
          table.data.rows.filter((row) => !isMultistate(row)),
        )
      : table,
  );
  const mark = markOf(ofAllStates);

  return withLedger(async (bench) => {
    const { id: source } = await bench.actuary.post('/reviews', {
      body: {
        program: 'data:general-liability',
        state: 'US',
        reference: 'Multistate',
        title: 'Multistate data',
      },
    });
    await load(bench, source, ofAllStates);
    const before = await storedBytes(bench);
    for (let index = 0; index < states; index++) {
      await addState(bench, { ...example, tables: ownTables }, stateCode(index), source);
      note(`${index + 1} of ${states} states`);
    }
    const perState = ((await storedBytes(bench)) - before) / states;
    const copies = await copiesOf(bench, mark);

    await load(bench, source, ofAllStates.map(corrected));
    const preview = await timeOfAll(bench, source, { states });
    const refresh = await timeOfAll(bench, source, { states, reason: 'A corrected file' });
    return [
      {
        work: `Stored copies of the multistate triangles, with ${states} states linked`,
        result: `${copies.count} (${kilobytes(copies.bytes)})`,
        target: 'one',
        met: copies.count === 1,
      },
      { work: 'Stored for each state, with its own tables', result: kilobytes(perState) },
      limitLine(`Previewing all ${states}`, preview.elapsed / 1000, MOST_SECONDS, 's'),
      { work: 'The processor time of that', result: showTime(preview.processor) },
      { work: `Refreshing all ${states}`, result: showTime(refresh.elapsed) },
    ];
  });
}

function isMultistate([triangle]: Row): boolean {
  return String(triangle).endsWith('-multistate');
}

function withRows(table: FolderTable, rows: readonly Row[]): FolderTable {
  return { ...table, data: { ...table.data, rows } };
}

function corrected(table: FolderTable): FolderTable {
  const correct = (row: Row): Row => {
    const [, origin] = row;
    if (String(origin) < CORRECTION.fromOrigin) return row;
    return row.with(-1, Math.round(Number(row.at(-1)) * CORRECTION.factor));
  };
  return withRows(table, table.data.rows.map(correct));
}

/** One multistate row as any stored table writes it. */
function markOf(tables: readonly FolderTable[]): string {
  const triangles = tables.find(({ definition }) => definition.name === 'triangles');
  return JSON.stringify(triangles?.data.rows[0]);
}

async function copiesOf(
  { database }: BenchLedger,
  mark: string,
): Promise<{ count: number; bytes: number }> {
  const { rows } = await database.pool.query<{ size: number }>(
    'select length(bytes) size from contents where position($1::bytea in bytes) > 0',
    [Buffer.from(mark)],
  );
  return { count: rows.length, bytes: rows.reduce((sum, { size }) => sum + size, 0) };
}

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(0)} KB`;
}

async function load(
  { actuary }: BenchLedger,
  review: string,
  tables: readonly FolderTable[],
): Promise<void> {
  const files = tables.map(({ definition: { name }, data }) => ({
    table: name,
    file: { name: `${name}.csv`, bytes: tableAsCsv(data) },
  }));
  await actuary.post('/reviews/{review}/loads', { path: { review }, body: loadForm(files, LOAD) });
}

async function addState(
  { actuary }: BenchLedger,
  folder: ReviewFolder,
  state: string,
  source: string,
): Promise<void> {
  const body = { ...folder.details, state, reference: `GL-${state}` };
  const path = { review: (await actuary.post('/reviews', { body })).id };
  const files = variedFiles(folder, state);
  const loadOwn = (isShared: boolean): Promise<unknown> => {
    const some = files.filter(({ table }) => SHARED.includes(table) === isShared);
    return actuary.post('/reviews/{review}/loads', { path, body: loadForm(some, LOAD) });
  };
  await loadOwn(true);
  for (const table of SHARED) {
    const link = { table, review: source, reason: LOAD.reason };
    await actuary.post('/reviews/{review}/links', { path, body: link });
  }
  await loadOwn(false);
}

/** A state that was not computed would pass as a quick one, so each must show a headline. */
function timeOfAll(
  { actuary }: BenchLedger,
  source: string,
  { states, reason }: { readonly states: number; readonly reason?: string },
): Promise<Times> {
  return timesOf(async () => {
    const results = await refreshDependents(actuary, source, { reason, onResult: () => undefined });
    const computed = results.filter(({ refresh }) => refresh?.headline.length);
    if (computed.length < states) throw new Error(`Only ${computed.length} states were computed.`);
  });
}
