import { describeStanding, isUndeclaredData } from '#figures';
import type { Names } from '#programs';
import type { SheetData } from '#xlsx';
import { allLeftOut, readingOf } from '../report/data-blocks.js';
import { findingCount, findingLines, namingOf, otherWarnings } from '../report/finding-blocks.js';
import type { Particulars, Subject } from '../report/subject.js';
import { SHEETS } from './sheet-names.js';
import { headings, NEEDS_A_LOOK, text, TITLE, wrapped, type Row } from './styles.js';

const SOURCES_WIDTHS = [26, 42, 40, 26, 40];

/** The rows under the headline, on the first sheet. */
export function findingRows(subject: Subject): Row[] {
  const named = namingOf(subject);
  const count = findingCount(subject);
  const findings = findingLines(subject, named).map(({ finding, standing }): Row => {
    const label = text(`${standing.text} finding`, {
      ...(standing.marked && NEEDS_A_LOOK),
      wrap: true,
    });
    return [label, null, wrapped(finding)];
  });
  const warnings = otherWarnings(subject, named).map((warning): Row => [
    text('Warning'),
    null,
    wrapped(warning),
  ]);
  return [
    [text('Findings', { bold: true }), null, text(count.text, { bold: true })],
    ...findings,
    ...warnings,
  ];
}

/** Where each table came from, how it was read, and what was left out. */
export function sourcesSheet(particulars: Particulars, names: Names): SheetData {
  const rows = [...leftOutRows(particulars), ...readingRows(particulars, names)];
  return { name: SHEETS.sources, rows, widths: SOURCES_WIDTHS };
}

function leftOutRows(particulars: Particulars): Row[] {
  const parts = allLeftOut(particulars).map((part): Row => {
    const style = isUndeclaredData(part) ? NEEDS_A_LOOK : undefined;
    return [text(describeStanding(part), style), wrapped(part.place), wrapped(part.reason)];
  });
  if (parts.length === 0) return [];
  return [[text('What was left out', TITLE)], headings('Standing', 'Where', 'Why'), ...parts, []];
}

function readingRows({ data }: Particulars, names: Names): Row[] {
  const tables = data.map((each): Row => {
    const { guessed = '', declared = '' } = readingOf(each) ?? {};
    const file = `${each.file}\nSHA-256 ${each.digest}`;
    const table = `${names.ofTable(each.table)}\n${each.table}`;
    return [table, file, guessed, declared, each.provenance].map(wrapped);
  });
  return [
    [text('How the files were read', TITLE)],
    headings('Table', 'File', 'Read as', 'Declared', 'Provenance'),
    ...tables,
  ];
}
