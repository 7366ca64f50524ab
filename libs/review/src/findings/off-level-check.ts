import { ASSUMPTIONS, decimalText, Table, type Row } from '#figures';
import { priorRevisions, type Program } from '#programs';
import type { Review } from '../review.js';
import { requirePinnedProgram } from '../rules/program-rules.js';
import { basisOf, lastChangeTo } from '../state.js';
import { identify } from './finding-shapes.js';
import type { LedgerFinding } from './review-findings.js';
import type { LedgerTools, PreviousFiling, Surroundings } from './surroundings.js';

/** Changes are filed to a tenth of a percent. */
const PLACES = 3;

/** What became of the change last filed for a coverage. */
interface Outcome {
  readonly filed: number;
  readonly implemented: number;
  /** The same, as a clause for people. */
  readonly account: string;
}

const shown = (change: number): string => decimalText(Number(change.toFixed(PLACES)) + 0, PLACES);

/**
 * Finds an off-level assumption that is not the part of the previous change which was never
 * implemented. A coverage whose previous change is unknown is passed over.
 */
export async function checkOffLevel(
  review: Review,
  { previous }: Surroundings,
  tools: LedgerTools,
): Promise<LedgerFinding[]> {
  const program = requirePinnedProgram(tools.catalogue, basisOf(review));
  if (!program.offLevel) return [];
  const { coverages, assumption } = program.offLevel;
  const read = (name: string): Promise<Table | undefined> => tableOf(review, program, name, tools);
  const rows = (await read(coverages.table))?.where(coverages.where) ?? [];
  const assumptions = await read(ASSUMPTIONS);
  const revisions = await read(priorRevisions.name);
  const since = Math.max(previous?.changed ?? 0, lastChangeTo(review, [priorRevisions.name]));

  return rows.flatMap((row) => {
    const coverage = row.text('coverage');
    const outcome = lastOutcome(coverage, previous, revisions?.where({ coverage }) ?? []);
    if (!outcome) return [];
    const name = assumption(coverage);
    const given = assumptions?.find({ name })?.optional('value')?.value ?? 0;
    const due = shown((1 + outcome.filed) / (1 + outcome.implemented) - 1);
    if (shown(given) === due) return [];
    const message =
      `The assumption ${name} is ${given}, but should be ${due}: ${outcome.account}. ` +
      'The multistate analysis takes the previous change as approved. Load that value.';
    const finding = identify({ kind: 'off-level', table: ASSUMPTIONS, message }, 'ledger');
    return [{ finding, since }];
  });
}

async function tableOf(
  { tables }: Review,
  program: Program,
  name: string,
  tools: LedgerTools,
): Promise<Table | undefined> {
  const table = tables.get(name);
  const definition = program.tables.find((each) => each.name === name);
  return table && definition && new Table(definition, await tools.readTable(table));
}

/** The ledger's own record counts, unless the table lists a later filing. Rows are in date order. */
function lastOutcome(
  coverage: string,
  previous: PreviousFiling | undefined,
  revisions: readonly Row[],
): Outcome | undefined {
  const listed = revisions.at(-1);
  if (!previous || (listed && isLater(listed, previous))) return listed && asListed(listed);

  const filed = previous.changes.find((change) => change.coverage === coverage)?.selected;
  if (filed === undefined) return undefined;
  const { reference, status, isImplemented } = previous;
  const fate = isImplemented ? 'was implemented' : `is ${status} and not implemented`;
  const account = `${reference} filed ${shown(filed)} for ${coverage}, and ${fate}`;
  return { filed, implemented: isImplemented ? filed : 0, account };
}

function isLater(listed: Row, { reference, effectiveDate }: PreviousFiling): boolean {
  if (listed.text('reference') === reference || effectiveDate === null) return false;
  return listed.text('effective_date') > effectiveDate;
}

function asListed(row: Row): Outcome | undefined {
  const filed = row.optional('filed')?.value;
  if (filed === undefined) return undefined;
  const implemented = row.optional('implemented')?.value;
  const account =
    `in ${priorRevisions.name}, ${row.text('reference')} filed ${shown(filed)} for ` +
    `${row.text('coverage')} and implemented ${implemented === undefined ? 'nothing' : shown(implemented)}`;
  return { filed, implemented: implemented ?? 0, account };
}
