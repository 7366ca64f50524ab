import type { Schemas } from '#client';
import { decimalText, displayValue } from '#figures/light';
import { byWhom, selectedText } from './describe.js';
import { linesOfWorked } from './describe-worked.js';
import { oneLine, print } from './output.js';

const LONGEST_ROW_LIST = 60;
const INDENT = '    ';

type Explanation = Schemas['Explanation'];
type Step = Schemas['ExplainedFigure'];
type Cell = Schemas['ExplainedCell'];

/** A figure's tree of inputs, then the overrides and files that it rests on. */
export function printExplanation(explanation: Explanation): void {
  printWithinLedger(explanation);
  if (!explanation.bureau) return;
  const { origin, version } = explanation.bureau.received;
  print(`\nIn the bureau's pack: version ${version} in the ledger ${oneLine(origin)}\n`);
  printWithinLedger(explanation.bureau.explanation);
}

function printWithinLedger(explanation: Omit<Explanation, 'next'>): void {
  const { overrides, linkedOverrides = [], savedOnTheWay = [], sources, position } = explanation;
  printStep(explanation, '');
  if (overrides.length > 0) print('\nOverrides on the way');
  overrides.forEach(printOverride);
  if (linkedOverrides.length > 0) print('\nOverrides behind the linked rates');
  for (const override of linkedOverrides) {
    printOverride(override);
    printLinks(override.via);
  }
  if (savedOnTheWay.length > 0) print('\nTaken as saved');
  for (const { figure, reason } of savedOnTheWay) print(oneLine(`  ${figure}: ${reason}`));
  print('\nData behind it');
  sources.forEach(printSource);
  print(`\nAt position ${position}`);
}

function printStep(step: Step | Cell, indent: string): void {
  if (step.kind === 'cell') {
    const { cellName = step.name, display = step.shown } = step;
    print(indent + oneLine(`${cellName} = ${display}`) + `  (${placeOf(step)})`);
    return;
  }
  if (step.figureName === undefined) printWorkbookCell(step, indent);
  else printNamed(step, step.figureName, indent);
  if (!step.inputs) return;

  for (const input of step.inputs) printStep(input, indent + INDENT);
  const unlisted = step.inputCount - step.inputs.length;
  if (unlisted > 0) print(`${indent}${INDENT}… and ${unlisted} more inputs`);
}

function printNamed(step: Step, title: string, indent: string): void {
  const { figure, unit, formulaValue, overrideId, worked } = step;
  // A working has no places of its own to fill with zeros.
  const shown = step.kind === 'working' ? decimalText(Number(step.shown)) : step.shown;
  const overridden = `; overridden, the formula gives ${displayValue(formulaValue, unit)}`;
  const remarks = figure + (overrideId ? overridden : '');
  print(indent + oneLine(`${title} = ${displayValue(shown, unit)}`) + `  (${remarks})`);
  for (const line of worked ? linesOfWorked(worked) : []) print(`${indent}  ${line}`);
}

function printWorkbookCell(step: Step, indent: string): void {
  print(`${indent}${step.figure} = ${step.shown}  (${remarksOn(step).join('; ')})`);
  if (indent === '') print(`  = ${oneLine(step.formula.replace(/^=/, ''))}`);
  const withValues = step.formulaWithValues;
  if (withValues !== step.shown) print(`${indent}  = ${oneLine(withValues)}`);
}

function placeOf(cell: Cell): string {
  const factors = cell.factors?.map(
    (each) => `${each.figure ?? each.table ?? each.shown} ${within(each)}`,
  );
  if (factors) return oneLine(factors.join(' × '));
  const inFile = `${fileAndSheet(cell.file, cell.sheet)}, ${rowsOf(cell)}`;
  const source = cell.via?.at(-1)?.source;
  return source ? `${inFile} ${oneLine(within(source))}` : inFile;
}

function within({ reference, position }: NonNullable<Schemas['LinkHop']['source']>): string {
  return `of ${reference} at position ${position}`;
}

function printLinks(via: readonly Schemas['LinkHop'][] = []): void {
  for (const { table, source, linked, reason } of via.toReversed()) {
    const from = source ? ` from ${source.reference} at position ${source.position}` : '';
    print('    ' + oneLine(`Linked into ${table}${from} by ${byWhom(linked)}: ${reason}`));
  }
}

function remarksOn(step: Step): string[] {
  const { label, shown, unit, numberFormat } = step;
  const remarks = [label];
  const inItsFormat = numberFormat ? displayValue(shown, unit, numberFormat) : shown;
  if (inItsFormat !== shown) remarks.push(`shown as ${oneLine(inItsFormat)}`);
  if (step.takenAsSaved) remarks.push('taken as saved');
  if (step.overrideId) remarks.push(`overridden, the formula gives ${oneLine(step.formulaValue)}`);
  return remarks;
}

function fileAndSheet(file: string, sheet: string | null | undefined): string {
  return sheet ? `${file}, sheet ${sheet}` : file;
}

function rowsOf({ row, address, summed, wholeColumn }: Cell): string {
  if (address) return `cell ${address}`;
  if (wholeColumn) return 'every row';
  if (!summed || summed.count === 1) return `row ${row}`;
  const { count, rows, index } = summed;
  if (count === 0) return 'no rows';
  const more = count > rows.length ? `, …; summed-rows lists them under index ${index}` : '';
  return `the sum of ${count.toLocaleString('en-US')} rows: ${rows.join(', ')}${more}`;
}

function printOverride(override: Explanation['overrides'][number]): void {
  const { figure, figureName, rationale, responsibleParty, proposal, approval } = override;
  const formula = displayValue(override.formulaValue, override.unit, override.numberFormat);
  const cutOff = override.inEffect ? '' : '; cut off by another override';
  const anotherLook = override.needsAnotherLook ? '; worth another look' : '';
  const approved = approval ? `, approved by ${byWhom(approval)}` : '';
  const change = `${selectedText(override)} in place of ${formula}${cutOff}${anotherLook}`;
  print(
    figureName ? `  ${oneLine(figureName)} = ${change}  (${figure})` : `  ${figure}: ${change}`,
  );
  print(`    ${oneLine(rationale)} Responsible: ${oneLine(responsibleParty)}.`);
  print(`    Proposed by ${byWhom(proposal)}${approved}`);
}

function printSource(source: Explanation['sources'][number]): void {
  const { file, sheet, rows, summedRows, load } = source;
  const inAll = summedRows === undefined ? '' : ` (${summedRows.toLocaleString('en-US')} in all)`;
  print(`  ${fileAndSheet(file.name, sheet)}, rows ${shortened(rows)}${inAll}`);
  const isExtract = source.via?.at(-1)?.source === null;
  if (!isExtract) print(`    From ${oneLine(load.source)}; loaded by ${byWhom(load)}`);
  printLinks(source.via);
}

function shortened(rowList: string): string {
  if (rowList.length <= LONGEST_ROW_LIST) return rowList;
  const lastComma = rowList.lastIndexOf(',', LONGEST_ROW_LIST);
  return `${rowList.slice(0, lastComma)}, …`;
}
