import { aboutFigure, withNamesInText } from '#figures';
import { namesOf } from '#programs';
import { listedHeading, paragraph, table, type Block, type TableCell } from '../document.js';
import { dayOf } from '../moment.js';
import type { Particulars, ReportedFinding, Subject } from './subject.js';

const isOpen = ({ acknowledgment }: ReportedFinding): boolean => acknowledgment === null;

/**
 * What stands beside the headline, such as `2 open, 1 acknowledged`. It is marked while any is
 * open.
 */
export function findingCount({ findings, checked }: Particulars): TableCell {
  const open = findings.filter(isOpen).length;
  const acknowledged = findings.length - open;
  const counts = [open > 0 && `${open} open`, acknowledged > 0 && `${acknowledged} acknowledged`];
  const count = counts.filter(Boolean).join(', ');
  if (checked) return { text: count || 'None', marked: open > 0 };
  return { text: count ? `${count}; otherwise not checked` : 'Not checked', marked: open > 0 };
}

/** What to call the figure of a key. Nothing if there is no such figure. */
export type Naming = (key: string) => string | undefined;

/** The names of the figures that a report is of. */
export function namingOf({ program, calculation }: Subject): Naming {
  const names = namesOf(program, calculation.inputs);
  return (key) => {
    const figure = calculation.sheet.figures.get(key);
    return figure && names.ofFigure(figure);
  };
}

/** Each finding as a report words it, the open ones first. */
export function findingLines(
  { findings }: Particulars,
  named: Naming,
): { finding: string; standing: TableCell }[] {
  const ordered = [...findings.filter(isOpen), ...findings.filter((finding) => !isOpen(finding))];
  return ordered.map((finding) => ({
    standing: isOpen(finding) ? { text: 'Open', marked: true } : { text: 'Acknowledged' },
    finding: wordsOf(finding, named),
  }));
}

/** The warnings that no finding repeats. */
export function otherWarnings({ findings, warnings }: Particulars, named: Naming): string[] {
  const found = new Set(findings.map(({ message }) => message));
  return warnings
    .filter(({ message }) => !found.has(message))
    .map((each) => namedMessage(each, named));
}

/** The table of findings with their acknowledgments, or a sentence if there are none. */
export function findingBlocks(particulars: Particulars, named: Naming): Block[] {
  const rows = findingLines(particulars, named).map(({ finding, standing }) => [standing, finding]);
  const none = particulars.checked
    ? 'The checks found nothing that needs a look.'
    : 'These figures were not checked.';
  return [
    listedHeading('Findings'),
    rows.length > 0
      ? table({ Standing: 'label', 'What computes, but needs a look': 'prose' }, rows)
      : paragraph(none),
  ];
}

/** The recorded message, with names in place of its keys. */
function namedMessage({ figure, message }: Particulars['warnings'][number], named: Naming): string {
  const figureName = figure && named(figure);
  return aboutFigure({ figure, figureName, message: withNamesInText(message, named) });
}

function wordsOf(finding: ReportedFinding, named: Naming): string {
  const about = namedMessage(finding, named);
  if (!finding.acknowledgment) return about;
  const { by, time, reason } = finding.acknowledgment;
  return `${about}\nAcknowledged by ${by} on ${dayOf(time)}: ${reason}`;
}
