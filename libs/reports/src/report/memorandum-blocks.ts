import { decimalText, displaySelection, displayValue, type Row } from '#figures';
import type { Names } from '#programs';
import { listedHeading, paragraph, section, table, type Block } from '../document.js';
import { dayOf } from '../moment.js';
import { changeBlocks } from './change-blocks.js';
import type { Subject } from './subject.js';
import { writtenText } from './written-text.js';

const CHANGE_PLACES = 3;
const SELECTIONS =
  "Each of these figures was selected in place of its formula's value. All others are as their formulas give them.";

/** The actuarial memorandum. In each part, the actuary's own text comes first. */
export function memorandumBlocks(subject: Subject, names: Names): Block[] {
  return [
    section('Actuarial memorandum'),
    ...under('Purpose', writtenText(subject, 'purpose')),
    ...under('Method', [...writtenText(subject, 'method'), ...methodInProse(subject)]),
    ...under(
      'Selections',
      [...writtenText(subject, 'selections'), selections(subject, names)].flat(),
    ),
    ...changeBlocks(subject, names),
    ...under('Prior revisions', priorRevisions(subject, names)),
    ...under('Other considerations', writtenText(subject, 'other')),
    ...under('Filing history', filingHistory(subject)),
  ];
}

function under(title: string, blocks: readonly Block[]): Block[] {
  return blocks.length > 0 ? [listedHeading(title), ...blocks] : [];
}

function methodInProse({ program: { narrative = [], description } }: Subject): Block[] {
  if (narrative.length === 0) return description ? [paragraph(description)] : [];
  return narrative.map(({ title, text }) => paragraph(`${title}. ${text}`));
}

/** A set's members follow one another, and the first gives their one rationale. */
function reasonFor(selection: Subject['selections'][number], all: Subject['selections']): string {
  const { set, rationale } = selection;
  if (!set || set.size === 1) return rationale;
  const members = all.filter((each) => each.set?.id === set.id);
  if (selection !== members[0]) return 'In the same set, for the same reason.';
  const left = members.length < set.size ? `, with ${members.length} of them in force` : '';
  return `Approved as one set of ${set.size}${left}: ${rationale}`;
}

function selections({ selections: all, calculation, record }: Subject, names: Names): Block[] {
  if (all.length === 0) return [paragraph('Every figure is as its formula gives it.')];
  const rows = all.map((selection) => {
    const { figure: key, proposer, approver } = selection;
    const figure = calculation.sheet.get(key);
    const { unit, numberFormat } = figure.format;
    return [
      names.ofFigure(figure),
      displayValue(figure.formulaShown, unit, numberFormat),
      { text: displaySelection(figure.shown, unit, numberFormat), marked: true },
      reasonFor(selection, all),
      ...(record ? [proposer, approver] : []),
    ];
  });
  const columns = {
    Figure: 'prose',
    Formula: 'number',
    Selected: 'number',
    Reason: 'prose',
  } as const;
  const people = { 'Proposed by': 'label', 'Approved by': 'label' } as const;
  return [paragraph(SELECTIONS), table({ ...columns, ...(record && people) }, rows)];
}

function priorRevisions({ calculation }: Subject, names: Names): Block[] {
  const revisions = calculation.inputs.table('prior-revisions');
  const rows = revisions.rows.map((row) => [
    row.text('reference'),
    row.text('effective_date'),
    names.ofPart('coverage', row.text('coverage')),
    changeIn(row, 'indicated'),
    changeIn(row, 'filed'),
    changeIn(row, 'implemented'),
  ]);
  const columns = {
    Filing: 'label',
    Effective: 'label',
    Coverage: 'label',
    Indicated: 'number',
    Filed: 'number',
    Implemented: 'number',
  } as const;
  return rows.length > 0 ? [table(columns, rows)] : [];
}

function changeIn(row: Row, column: string): string {
  if (row.raw(column) === null) return '';
  const shown = decimalText(row.cell(column).value, CHANGE_PLACES);
  return displayValue(shown, 'change');
}

function filingHistory({ record }: Subject): Block[] {
  const steps = record?.steps ?? [];
  const rows = steps.map(({ time, businessDate, summary }) => [
    businessDate ?? '',
    dayOf(time),
    summary,
  ]);
  if (rows.length === 0) return [];
  const columns = { Recorded: 'label', Step: 'prose' } as const;
  if (steps.some(({ businessDate }) => businessDate))
    return [table({ Dated: 'label', ...columns }, rows)];
  return [
    table(
      columns,
      rows.map((row) => row.slice(1)),
    ),
  ];
}
