import { counted } from '#figures';
import type { Declarations } from '#figures';
import { Account, leftOut } from '../account.js';
import type { Draft } from '../draft.js';
import type { Grid, GridRow } from '../files/grid.js';
import { describeGrid, describeRows } from '../places.js';
import type { Conventions } from '../values/parse-value.js';
import { columnsRead, type ClaimColumns } from './claim-columns.js';
import { type Voice } from './voice.js';

/**
 * More rows than these, left out for one reason, are counted and not listed: the record goes into
 * an event.
 */
const MOST_ROWS_LISTED = 500;
/** The length of a reading's `skippedRows`. */
const MOST_SKIPPED = 50;

interface Read {
  readonly columns: ClaimColumns;
  /** Rows of claims that between them fill every unread column that holds something. */
  readonly samples: readonly GridRow[];
  readonly conventions: Conventions;
  readonly voice: Voice;
}

/** The record of a claim file's reading. `top` has the file's rows down to its header. */
export function claimReading(top: Grid, options: Declarations, read: Read): Draft['reading'] {
  const { columns, samples, conventions, voice } = read;
  const rows = [...new Set([...top.rows, ...samples])].sort((a, b) => a.number - b.number);
  const account = new Account({ ...top, rows }, options);
  account.readHeader(columns.header);
  account.readColumns(columnsRead(columns));
  account.readRows(samples);
  for (const note of voice.notes) account.state(note);

  const reading = account.finish(conventions);
  const omitted = [...voice.omissions].map(([why, numbers]) => ({
    why,
    numbers: numbers.sort((a, b) => a - b),
  }));
  const skippedRows = [
    ...reading.skippedRows,
    ...omitted.flatMap(({ numbers }) => numbers.slice(0, MOST_SKIPPED)),
  ];
  return {
    ...reading,
    skippedRows: skippedRows.sort((a, b) => a - b).slice(0, MOST_SKIPPED),
    leftOut: [
      ...(reading.leftOut ?? []),
      ...omitted.map(({ why, numbers }) =>
        leftOut('row', `${describeGrid(top)}, ${placeOfRows(numbers)}`, why),
      ),
    ],
  };
}

function placeOfRows(sorted: readonly number[]): string {
  const [first = 0] = sorted;
  const last = sorted.at(-1) ?? first;
  const isOneRun = last - first + 1 === sorted.length;
  if (isOneRun || sorted.length <= MOST_ROWS_LISTED) return describeRows(sorted);
  return `${counted(sorted.length, 'row')} between row ${first} and row ${last}`;
}
