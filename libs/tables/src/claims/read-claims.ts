import { counted } from '#figures';
import type { TableDefinition, TriangleTraits } from '#figures';
import { scaleOf } from '../declared.js';
import type { Draft, ReadContext } from '../draft.js';
import { textOf, type Grid, type GridRow, type SourceFile } from '../files/grid.js';
import { fillMerges } from '../fill.js';
import { amountsKindOf, type AmountsKind } from './amounts-kind.js';
import { claimReading } from './claim-account.js';
import { trianglesOf, type SummedTriangle } from './claim-cells.js';
import { columnsRead, findColumns, isKnownHeading, type ClaimColumns } from './claim-columns.js';
import { claimConventions } from './claim-conventions.js';
import { ClaimRows } from './claim-rows.js';
import { checkTotal, warnOfEmptyYears, warnOfMixedKinds } from './file-checks.js';
import { HEADINGS, nameOf } from './headings.js';
import { Periods } from './periods.js';
import { scanRows } from './scan-rows.js';
import { streamRows } from './stream-rows.js';
import { sumClaims } from './sum-claims.js';
import { valuationsOf } from './valuations.js';
import { Voice } from './voice.js';

/** The header and the columns are found from this many rows. */
const FIRST_ROWS = 200;

/**
 * Sums a text file of claim payments or valuations into triangles of the declared `grain`, without
 * holding its rows. The draft's grid has only the rows down to the header. Faults go to the
 * context's remarks, or are thrown as a `TableError`; a file with any gives no rows.
 */
export function readClaimFile(
  definition: TableDefinition,
  file: SourceFile,
  context: ReadContext,
): Draft {
  const { form, rows } = streamRows(file, (text) => isKnownHeading(text, context.options));
  const firstRows: GridRow[] = [];
  while (firstRows.length < FIRST_ROWS) {
    const { value: row } = rows.next();
    if (!row) break;
    firstRows.push(row);
  }
  const start = { file, form, rows: firstRows };
  const voice = new Voice(start, context.remarks);
  const columns = findColumns(firstRows, context.options, voice);
  return readClaims(definition, { start, laterRows: rows, columns }, context, voice);
}

/** As `readClaimFile`, for a sheet. */
export function readClaimGrid(
  definition: TableDefinition,
  grid: Grid,
  context: ReadContext,
): Draft {
  const voice = new Voice(grid, context.remarks);
  const columns = findColumns(grid.rows.slice(0, FIRST_ROWS), context.options, voice);
  // A claim's number may be merged down its rows. An amount may not, as it would count in each.
  const keyColumns = columnsRead(columns).filter((column) => column !== columns.amount);
  const start = fillMerges(grid, ({ left, right }) => left === right && keyColumns.includes(left));
  return readClaims(definition, { start, laterRows: [], columns }, context, voice);
}

interface Source {
  readonly start: Grid;
  readonly laterRows: Iterable<GridRow>;
  readonly columns: ClaimColumns;
}

function readClaims(
  definition: TableDefinition,
  source: Source,
  context: ReadContext,
  voice: Voice,
): Draft {
  const { options } = context;
  const { start, columns } = source;
  const { header } = columns;
  const grid = { ...start, rows: start.rows.filter(({ number }) => number <= header.number) };
  const periods = new Periods(options.grain ?? 'year');
  const kind = amountsKindOf(columns, options.amounts, voice);

  const scanned = scanRows(rowsUnderHeader(source), columns, { form: grid.form, options, voice });
  const conventions = claimConventions(
    grid,
    scanned,
    { ...context, options: { ...options, amounts: kind } },
    voice,
  );
  const rows = new ClaimRows(scanned, columns, { conventions, periods, voice });
  const draftOf = (triangles: readonly SummedTriangle[]): Draft => ({
    definition,
    grid,
    rows: voice.hasRefused ? [] : triangles.flatMap((triangle) => triangle.rows),
    whole: !voice.hasRefused,
    traits: traitsOf(triangles, columns),
    reading: claimReading(grid, options, {
      columns,
      samples: [...scanned.samples.values()],
      conventions,
      voice,
    }),
  });
  if (voice.hasRefused) return draftOf([]);
  if (rows.length === 0)
    throw voice.refusal({ row: header.number, message: 'has no claim under its header' });

  const valuations = valuationsOf(rows, { kind, periods, options, voice });
  const sums = sumClaims(rows, { kind, periods, valuations, voice });
  checkTotal(rows, scanned, { conventions, kind, voice });
  warnOfEmptyYears(rows, kind, valuations, voice);
  warnOfMixedKinds(scanned, columns, voice);
  voice.state(
    `${describe(rows, kind)}, summed by ${periods.noun} of ${textOf(header.cells[columns.origin])}`,
  );

  const wantsDates = definition.columns[1]?.type === 'date';
  return draftOf(
    trianglesOf(sums, {
      periods,
      valuations,
      originOf: (period) => (wantsDates ? periods.end(period) : periods.label(period)),
      scale: scaleOf(options, header.cells[columns.amount], 'value'),
      headerRow: header.number,
      voice,
    }),
  );
}

function* rowsUnderHeader({ start, laterRows, columns }: Source): Generator<GridRow> {
  yield* start.rows.filter(({ number }) => number > columns.header.number);
  yield* laterRows;
}

function describe(rows: ClaimRows, kind: AmountsKind): string {
  return counted(rows.length, kind === 'incremental' ? 'payment' : 'valuation');
}

function traitsOf(
  triangles: readonly SummedTriangle[],
  columns: ClaimColumns,
): TriangleTraits[] | undefined {
  const heading = nameOf(columns.header.cells[columns.origin]);
  const basis = (['report', 'policy'] as const).find((each) => HEADINGS[each].test(heading));
  const traits = triangles
    .filter(({ partYear }) => basis ?? partYear)
    .map(({ name, partYear }) => ({
      triangle: name,
      ...(basis && { basis }),
      ...(partYear && { partYear }),
    }));
  return traits.length > 0 ? traits : undefined;
}
