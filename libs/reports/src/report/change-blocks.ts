import { decimalText, displaySelection } from '#figures';
import type { Names } from '#programs';
import { listedHeading, note, paragraph, table, type Block } from '../document.js';
import type { ReportedChanges, Subject } from './subject.js';
import { writtenText } from './written-text.js';

const ORDER_MATTERS =
  'The changes are applied one at a time, in this order, and their effects add up to the whole ' +
  'difference. Another order would share it out differently.';

/** What changed since the prior review and since the version before, each change with its effect. */
export function changeBlocks(subject: Subject, names: Names): Block[] {
  const { sincePriorReview: prior, sincePrevious: previous } = subject;
  const written = writtenText(subject, 'changes');
  const blocks: Block[] = [];
  if (prior || written.length > 0) {
    blocks.push(listedHeading('Changes since the prior review'), ...written);
  }
  if (prior) {
    blocks.push(...stepBlocks(prior, subject, names));
    if (prior.steps.length > 1) blocks.push(note(ORDER_MATTERS));
  }
  if (previous) {
    const title = listedHeading(`Changes since version ${previous.version}`);
    blocks.push(title, ...stepBlocks(previous, subject, names));
  }
  return blocks;
}

function stepBlocks({ summary, steps }: ReportedChanges, subject: Subject, names: Names): Block[] {
  const rows = steps.map(({ change, by, reason, effect }) => {
    const named = change.split('; ').map((each) => withNames(each, subject, names));
    return [named.join('\n'), by, reason, effect];
  });
  const columns = { Change: 'prose', By: 'label', Reason: 'prose', Effect: 'number' } as const;
  return [paragraph(summary), ...(rows.length > 0 ? [table(columns, rows)] : [])];
}

/** A comparison words a change with keys. One in any other words is left as it is. */
function withNames(change: string, { calculation }: Subject, names: Names): string {
  const tables = /^(?:Table|Load of) ([a-z-]+(?:, [a-z-]+)*)$/.exec(change)?.[1];
  if (tables)
    return `Data: ${tables
      .split(', ')
      .map((name) => names.ofTable(name))
      .join(', ')}`;

  const [, key = '', value] =
    /^(?:Override|No override|Removal of the override) of (.+?)(?: to (-?[\d.]+(?:e[+-]\d+)?))?$/.exec(
      change,
    ) ?? [];
  const figure = calculation.sheet.figures.get(key);
  if (!figure) return change;
  if (value === undefined) return `${names.ofFigure(figure)}, now as its formula gives it`;
  const { places, unit, numberFormat } = figure.format;
  const selected = displaySelection(decimalText(Number(value), places), unit, numberFormat);
  return `${names.ofFigure(figure)}, selected at ${selected}`;
}
