import type { Schemas } from '#client';
import type { Said } from '#figures';
import { aboutFigure, decimalText, displaySelection, displayValue } from '#figures/light';
import type { Grid } from '#programs';
import type {
  Effect,
  FindingChanges,
  Headline,
  IdentifiedFinding,
  Movement,
  Stamp,
  Warning,
} from '#review';
import { figureOf, nameOr, wantsKeys } from './keys.js';
import { note, oneLine, plural, print, printTable } from './output.js';

const SHORT_ID_LENGTH = 8;
const MOST_RATES = 20;
const MOST_FINDINGS = 100;

export const shortId = (id: string): string => id.slice(0, SHORT_ID_LENGTH);

export function byWhom({ actor, recordedAt, position }: Stamp): string {
  return `${oneLine(actor.name)} at ${recordedAt} (position ${position})`;
}

/** What decides how a value is shown. */
interface Showing {
  readonly unit: string;
  readonly numberFormat?: string | undefined;
}

export function shownOrDash(
  shown: string | null | undefined,
  { unit, numberFormat }: Showing,
): string {
  return shown ? displayValue(shown, unit, numberFormat) : '-';
}

export function selectedText({
  value,
  places,
  unit,
  numberFormat,
}: Pick<Schemas['Override'], 'value' | 'places' | 'unit' | 'numberFormat'>): string {
  if (value === null) return 'the formula';
  return displaySelection(decimalText(value, places), unit, numberFormat);
}

export function printHeadline(headline: readonly Headline[]): void {
  const rows = headline.map((each) => [
    nameOr(each.label, each.figureName),
    shownOrDash(each.shown, each),
    wantsKeys() ? each.figure : '',
  ]);
  if (rows.length > 0) printTable(null, rows);
}

/** What a program says of its calculation, such as how many formulas agree with Excel. */
export function printNotes(notes: readonly string[] = []): void {
  for (const sentence of notes) print(oneLine(sentence));
}

export function noteWarnings(warnings: readonly Warning[]): void {
  for (const warning of warnings) note(`Warning: ${withFigure(warning)}`);
}

function withFigure(said: Said): string {
  return aboutFigure(
    wantsKeys() ? { ...said, figureName: undefined, namedMessage: undefined } : said,
  );
}

export function findingLine(finding: IdentifiedFinding): string {
  return oneLine(`${withFigure(finding)} [${finding.kind} ${finding.id}]`);
}

/** Lists the first findings on standard error, each after `label`, and counts the rest. */
export function noteFindings(label: string, findings: readonly IdentifiedFinding[]): void {
  for (const finding of findings.slice(0, MOST_FINDINGS)) note(`${label}: ${findingLine(finding)}`);
  const more = findings.length - MOST_FINDINGS;
  if (more > 0) note(`${label}: ${more} more, which --format json lists.`);
}

/** Counts what a change raises and clears, and lists it on standard error. */
export function printFindingChanges({ raised, cleared }: FindingChanges): void {
  if (raised.length + cleared.length === 0) return;
  print(`Raises ${plural(raised.length, 'finding')}, and clears ${cleared.length}.`);
  noteFindings('Raises', raised);
  noteFindings('Clears', cleared);
}

/** One line, such as `Circular LI-GL-2020-013 of 2020-01-21. Edition 7-20`; or none. */
function printOptionalDetails(review: Schemas['Review']): void {
  const { circularNumber, circularDate, edition, company } = review;
  const circular = [circularNumber, circularDate && `of ${circularDate}`].filter(Boolean).join(' ');
  const facts = [
    circular && `Circular ${circular}`,
    edition && `Edition ${edition}`,
    company && `Company ${company}`,
  ].filter(Boolean);
  if (facts.length > 0) print(oneLine(facts.join('. ')));
}

export function printReview(review: Schemas['Review']): void {
  const { id, state, status, position } = review;
  const program = nameOr(review.program, review.programTitle);
  const { pending, approved, needAnotherLook } = review.overrides;
  print(oneLine(`${review.reference}: ${review.title}`));
  print(`Review ${id}, ${program}, ${state}, ${status}, at position ${position}`);
  printOptionalDetails(review);
  if (review.received) {
    const { version, origin, key } = review.received;
    print(oneLine(`From the pack of ${origin}, version ${version}, verified with ${key}`));
  }
  if (review.module) print(oneLine(`Module ${review.module.name}, digest ${review.module.digest}`));
  print(
    `${plural(review.tables.length, 'table')}; overrides: ${approved} approved, ${pending} pending`,
  );
  for (const { name } of review.attachments) print(oneLine(`Attached: ${name}`));
  if (needAnotherLook > 0)
    print(`Worth another look, as the formula value has moved: ${needAnotherLook}`);
  print();
  if (review.complete) printHeadline(review.headline);
  else if (review.tables.length === 0 && review.lacks.length === 0) print('It holds no data yet.');
  else print(['Incomplete. It lacks:', ...review.lacks].join('\n  '));
  printNotes(review.indication?.notes);
  if (review.findings.length === 0) return;
  const open = review.findings.filter(({ acknowledgment }) => acknowledgment === null);
  print(`Findings: ${open.length} open, ${review.findings.length - open.length} acknowledged`);
  noteFindings('Warning', open);
}

/** One line, such as `[Property, territory 702, buildings] Loss cost: 0.15 to 0.16`. */
export function cellLine(cell: Schemas['DryRun']['tables'][number]['cells'][number]): string {
  const { row, rowName, column, columnName, before, after } = cell;
  const place = `[${nameOr(row, rowName)}] ${nameOr(column, columnName)}`;
  return oneLine(`${place}: ${before ?? '-'} to ${after ?? '-'}`);
}

export function printMovements(movements: readonly Movement[]): void {
  const rows = movements.map((movement) => [
    figureOf(movement),
    shownOrDash(movement.before, movement),
    shownOrDash(movement.after, movement),
  ]);
  if (rows.length > 0) printTable(['figure', 'before', 'after'], rows);
}

export function printEffect(effect: Effect): void {
  printMovements([...effect.headline, ...effect.rates.slice(0, MOST_RATES)]);
  const figures = plural(effect.figuresChanged, 'figure');
  const rates = plural(effect.ratesChanged, 'published rate');
  print(`Changes ${figures}, among them ${rates}.`);
  if (effect.note) print(effect.note);
  if (effect.findings) printFindingChanges(effect.findings);
}

interface ExhibitCell extends Showing {
  readonly shown: string;
  readonly takenAsSaved?: string | undefined;
  /** Only an overridden figure has one. */
  readonly formulaValue?: string | undefined;
  /** For a code, which is text: its name. */
  readonly mark?: string | undefined;
}

export function printExhibit(title: string, { stub, columns, rows }: Grid<ExhibitCell>): void {
  const header = [...stub, ...columns.map(({ number, label }) => numbered(number, label))];
  const body = rows.map(({ number, labels, cells }) => [
    ...labels.map((label) => numbered(number, label)),
    ...cells.map((cell) => cell && cellText(cell)),
  ]);
  print(title);
  printTable(header, body);
  const hasOverride = rows.some(({ cells }) => cells.some((cell) => cell?.formulaValue));
  if (hasOverride) print('* Overridden');
  const hasSaved = rows.some(({ cells }) => cells.some((cell) => cell?.takenAsSaved));
  if (hasSaved) print('† Taken as saved');
}

function numbered(number: number | null, label: string): string {
  return number ? `(${number}) ${label}` : label;
}

function cellText(cell: ExhibitCell): string {
  const { shown, unit, numberFormat, formulaValue, takenAsSaved, mark } = cell;
  if (unit === 'text' && mark) return mark;
  const marks = (formulaValue ? '*' : '') + (takenAsSaved ? '†' : '');
  return marks + displayValue(shown, unit, numberFormat);
}
