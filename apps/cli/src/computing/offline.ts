import {
  withNamesInText,
  displaySelection,
  displayValue,
  showingOf,
  type Declarations,
  type Figure,
} from '#figures';
import type { Calculation } from '#programs';
import { namesOf, type Names, type Program } from '#programs';
import {
  calculateFolder,
  readReviewFolder,
  type DetailFlags,
  type ReviewFolder,
} from '#review-folder';
import { csvLines } from '#tables';
import { writeBlankReview } from '../blank-review.js';
import { accountOfFolder, allLeftOut, noteAccount } from '../describe-load.js';
import { noteWarnings, printHeadline, printNotes } from '../describe.js';
import { nameOr } from '../keys.js';
import type { Format } from '../options.js';
import { note, oneLine, plural, print, printJson, printTable, WrongCall } from '../output.js';
import { catalogueOf, type ProgramsOptions } from '../programs-option.js';
import { requireClean } from '../strict.js';

export interface OfflineOptions extends Declarations {
  readonly format: Format;
  readonly strict?: boolean;
}

export async function listPrograms(options: ProgramsOptions): Promise<void> {
  const { programs } = await catalogueOf(options);
  const rows = programs.map(({ name, description }) => [name, description]);
  printTable(null, rows);
}

export async function init(name: string, folder: string, options: ProgramsOptions): Promise<void> {
  const catalogue = await catalogueOf(options);
  const chosen = catalogue.find(name);
  if (!chosen) {
    const names = catalogue.programs.map((each) => each.name).join(', ');
    throw new WrongCall(`There is no program "${name}". Allowed choices are ${names}.`);
  }
  writeBlankReview(chosen, folder);
  note(`Wrote ${folder}. "rateledger calculate ${folder}" says what it lacks.`);
}

export async function calculateReview(
  path: string,
  options: OfflineOptions & DetailFlags & ProgramsOptions,
): Promise<void> {
  const { format, strict } = options;
  const folder = readReviewFolder(path, options, await catalogueOf(options));
  const account = accountOfFolder(folder);
  noteAccount(account);
  noteWarnings(folder.warnings);
  const calculation = calculateFolder(folder);
  if (format === 'text') printSummary(folder, calculation);
  else printFigures(calculation, format);
  if (format !== 'text') calculation.notes?.forEach((sentence) => note(sentence));
  noteFindingsOf(folder.program, calculation);
  if (strict) requireClean([...folder.warnings, ...calculation.findings], allLeftOut(account));
}

export function printFigures({ sheet }: Calculation, format: Format): void {
  const figures = [...sheet.figures.values()];
  if (format === 'json') {
    printJson(Object.fromEntries(figures.map(({ key, shown }) => [key, Number(shown)])));
    return;
  }
  const rows = figures.map(({ key, shown }) => [key, shown]);
  process.stdout.write(csvLines([['figure', 'value'], ...rows]));
}

/** Lists a calculation's findings on standard error, with the names of their figures. */
export function noteFindingsOf(program: Program, { findings, sheet, inputs }: Calculation): void {
  const names = namesOf(program, inputs);
  const nameOf = (key = ''): string | undefined => {
    const figure = sheet.figures.get(key);
    return figure && names.ofFigure(figure);
  };
  const named = findings.map((finding) => ({
    ...finding,
    figureName: nameOf(finding.figure),
    namedMessage: withNamesInText(finding.message, nameOf),
  }));
  noteWarnings(named);
}

function printSummary(
  { program, details, overrides }: ReviewFolder,
  calculation: Calculation,
): void {
  const names = namesOf(program, calculation.inputs);
  const counts = [
    plural(calculation.sheet.figures.size, 'figure'),
    plural(calculation.rates.length, 'published rate'),
    plural(overrides.length, 'override'),
  ];
  const headline = calculation.headline.map(({ key, label, shown, format }) => ({
    figure: key,
    figureName: names.ofFigure({ key, label }),
    label,
    shown,
    ...showingOf(format),
  }));
  print(oneLine(`${details.reference}: ${details.title}`));
  print(`${nameOr(details.program, program.title)}, ${details.state}: ${counts.join(', ')}\n`);
  printHeadline(headline);
  printNotes(calculation.notes);
  printOtherSummaryFigures(calculation, names);
  printSelections(overrides, calculation, names);
}

const called = (figure: Figure, names: Names): string => nameOr(figure.key, names.ofFigure(figure));

function printOtherSummaryFigures({ sheet, headline }: Calculation, names: Names): void {
  const rows = [...sheet.figures.values()]
    .filter((figure) => figure.key.startsWith('summary/') && !headline.includes(figure))
    .map((figure) => [called(figure, names), displayValue(figure.shown, figure.format.unit)]);
  if (rows.length === 0) return;
  print();
  printTable(['figure', 'value'], rows);
}

function printSelections(
  overrides: ReviewFolder['overrides'],
  { sheet }: Calculation,
  names: Names,
): void {
  if (overrides.length === 0) return;
  const rows = overrides.map(({ figure: key }) => {
    const figure = sheet.get(sheet.keyOf(key));
    const { unit, numberFormat } = figure.format;
    const formula = displayValue(figure.formulaShown, unit, numberFormat);
    return [called(figure, names), formula, displaySelection(figure.shown, unit, numberFormat)];
  });
  print();
  printTable(['override', 'formula', 'selected'], rows);
}
