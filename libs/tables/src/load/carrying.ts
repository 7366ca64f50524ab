import type { Declarations, Reading } from '#figures';
import { about } from '../checks.js';
import { isSameName } from '../declared.js';
import type { Draft } from '../draft.js';
import { plainName } from '../files/grid.js';
import { TooLargeError } from '../problems.js';
import {
  combine,
  isTriangles,
  namesIn,
  OF_PAGES,
  pick,
  type DeclarationName,
} from './declarations.js';
import { asFlags } from './flags.js';
import type { Neighbours } from './neighbours.js';
import { readSource, type Attempt } from './read-source.js';
import { fitsTable } from './sheets.js';
import type { Source } from './source.js';

/** These settle only what the new file leaves in doubt. */
const CONVENTIONS: readonly DeclarationName[] = ['decimalMark', 'dateOrder'];
/** Without one of these, the same cells give other numbers. */
const MEANINGS: readonly DeclarationName[] = [
  'amounts',
  'scale',
  'changes',
  'grain',
  'ageUnit',
  'originUnit',
];

/**
 * Reads a source that replaces a table which was read as `last`. If the file has the same headings,
 * the declarations of that load apply again, but for `through`, those of pages and any that `declared` contradicts.
 */
export function readCarrying(
  source: Source,
  declared: Declarations,
  last: Reading | undefined,
  neighbours: Neighbours,
): Attempt {
  const carried = carriedFrom(last?.declarations ?? {}, declared, source);
  if (!last || namesIn(carried).length === 0) return readSource(source, declared, neighbours);

  const options = combine(
    declared,
    pick(carried, (name) => !CONVENTIONS.includes(name)),
  );
  const trial = readSource(source, options, { ...neighbours, carried });
  if (trial.draft && hasSameHeadings(trial.draft.reading, last)) {
    warnOfDatedSheet(source, trial, carried);
    return { ...trial, draft: withCarriedStated(trial.draft, carried) };
  }
  const plain = readPlainly(source, declared, neighbours, trial);
  if (plain === trial) return trial;
  const lost = asFlags(pick(carried, (name) => MEANINGS.includes(name))).join(' ');
  if (!plain.draft || plain.remarks.problems.length > 0)
    explainRefusal(source, plain, trial, carried);
  else if (lost) {
    const why = trial.draft
      ? 'its headings differ from those of the last load'
      : 'it cannot be read as the last load was';
    const message = `${why}, so it is read without ${lost}. If that still holds, declare it again`;
    plain.remarks.warn({ ...about(plain.draft), kind: 'declaration-not-carried', message });
  }
  return plain;
}

function carriedFrom(
  last: Declarations,
  declared: Declarations,
  { definition }: Source,
): Declarations {
  // A triangle has one column of amounts, under whatever name its scale is declared.
  const addsUp = (name: DeclarationName): boolean =>
    name === 'ignore' || (name === 'scale' && !isTriangles(definition));
  const scalesAmounts = Object.keys(declared.scale ?? {}).some(
    (name) =>
      isSameName(name, 'value') ||
      Object.keys(last.scale ?? {}).some((old) => old === 'value' || isSameName(name, old)),
  );
  const isContradicted = (name: DeclarationName): boolean =>
    name === 'scale' ? scalesAmounts : declared[name] !== undefined;
  // Pages of another territory or coverage have the same headings.
  const isOfOneFile = (name: DeclarationName): boolean =>
    name === 'through' || OF_PAGES.includes(name);
  return pick(last, (name) => !isOfOneFile(name) && (addsUp(name) || !isContradicted(name)));
}

function hasSameHeadings(now: Reading, last: Reading): boolean {
  const listed = ({ headings = [] }: Reading): string =>
    [...new Set(headings.map(plainName))].sort().join();
  return last.headings !== undefined && listed(now) === listed(last);
}

/**
 * A file of claims may be too large for any other reader; then what is wrong with it as claims is
 * the answer.
 */
function readPlainly(
  source: Source,
  declared: Declarations,
  neighbours: Neighbours,
  trial: Attempt,
): Attempt {
  try {
    return readSource(source, declared, neighbours);
  } catch (error) {
    if (error instanceof TooLargeError && !trial.draft) return trial;
    throw error;
  }
}

function explainRefusal(
  { file }: Source,
  plain: Attempt,
  trial: Attempt,
  carried: Declarations,
): void {
  const [problem] = trial.remarks.problems;
  const why = !trial.draft && problem ? `with them it ${problem.message}` : 'its headings differ';
  const message = `the declarations of the last load (${asFlags(carried).join(' ')}) are not applied, since ${why}`;
  plain.remarks.refuse({ file: file.name, message });
}

/**
 * The draft, with a note of each carried declaration that applied. Its record keeps the conventions
 * for the next load.
 */
function withCarriedStated(draft: Draft, carried: Declarations): Draft {
  const { reading } = draft;
  const applied = asFlags(reading.declarations ?? {});
  const notes = asFlags(carried)
    .filter((flag) => applied.includes(flag))
    .map((flag) => `${flag} applies, as declared for the last load`);
  const agrees = (name: DeclarationName): boolean =>
    (name === 'decimalMark' || name === 'dateOrder') && carried[name] === reading[name];
  const declarations = combine(reading.declarations ?? {}, pick(carried, agrees));
  return { ...draft, reading: { ...reading, declarations, notes: [...reading.notes, ...notes] } };
}

/** Last year's "Paid 2024" may still be there, beside this year's "Paid 2025". */
function warnOfDatedSheet(
  source: Source,
  { draft, remarks }: Attempt,
  carried: Declarations,
): void {
  const sheet = draft?.grid.sheet ?? '';
  if (!draft || !isSameName(carried.sheet ?? '', sheet) || !/\d/.test(sheet)) return;
  const undated = (name = ''): string => plainName(name).replace(/\d/g, '');
  const sibling = source
    .grids()
    .find(
      (grid) =>
        grid.sheet !== sheet &&
        undated(grid.sheet) === undated(sheet) &&
        fitsTable(source.definition, grid, carried),
    );
  if (!sibling) return;
  const message = `is read because the last load declared it, but there is also "${sibling.sheet}". Choose with --sheet`;
  remarks.warn({ ...about(draft), kind: 'carried-sheet', message });
}
