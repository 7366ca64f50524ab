import {
  describeDeclarations,
  describeLayout,
  describeStanding,
  groupBy,
  guessesOf,
  isUndeclaredData,
  leftOutBy,
  undeclaredFirst,
  type LeftOut,
} from '#figures';
import type { Names } from '#programs';
import { heading, listedHeading, paragraph, section, table, type Block } from '../document.js';
import { findingBlocks, namingOf, otherWarnings } from './finding-blocks.js';
import type { Particulars, ReportedTable, Subject } from './subject.js';
import { writtenText } from './written-text.js';

/** The data statement: what needs a look, where each table came from, how it was read, and what was left out. */
export function dataBlocks(subject: Subject, names: Names): Block[] {
  const loads = groupBy(subject.data, ({ provenance }) => provenance);
  const named = namingOf(subject);
  const warnings = otherWarnings(subject, named);
  return [
    section('Data statement'),
    ...writtenText(subject, 'data'),
    ...findingBlocks(subject, named),
    ...(warnings.length > 0 ? [heading('Warnings'), ...warnings.map(paragraph)] : []),
    listedHeading('Data relied on'),
    ...[...loads].flatMap(([provenance, tables]) => [
      paragraph(provenance),
      fileTable(tables, names),
    ]),
    ...attachmentBlocks(subject),
    ...readingBlocks(subject, names),
    ...leftOutBlocks(subject),
  ];
}

/** How a table's file was read, in words. Nothing where the ledger made the table itself. */
export function readingOf({
  reading,
}: ReportedTable): { guessed: string; declared: string } | undefined {
  if (!reading) return undefined;
  return {
    guessed: [describeLayout(reading), ...guessesOf(reading)].join('\n'),
    declared: describeDeclarations(reading.declarations).join('\n'),
  };
}

/** All that the files held and no table does. Each part comes once, and undeclared data first. */
export function allLeftOut({ data, leftOut }: Particulars): LeftOut[] {
  const ofTables = data.flatMap(({ reading, file }) => (reading ? leftOutBy(reading, file) : []));
  const distinct = new Map(
    [...leftOut, ...ofTables].map((part) => [`${part.place}\n${part.reason}`, part]),
  );
  return undeclaredFirst([...distinct.values()]);
}

function fileTable(tables: readonly ReportedTable[], names: Names): Block {
  return table(
    { Table: 'label', File: 'label', Rows: 'number', 'SHA-256 of the file': 'prose' },
    tables.map((each) => [
      names.ofTable(each.table),
      each.file,
      each.rows.toLocaleString('en-US'),
      each.digest,
    ]),
  );
}

function attachmentBlocks({ attachments = [] }: Particulars): Block[] {
  if (attachments.length === 0) return [];
  const rows = attachments.map(({ name, size, digest }) => [
    name,
    size.toLocaleString('en-US'),
    digest,
  ]);
  return [
    heading('Attachments'),
    table({ File: 'prose', Bytes: 'number', 'SHA-256 of the file': 'prose' }, rows),
  ];
}

/** Tables that were read alike share a row. */
function readingBlocks({ data }: Particulars, names: Names): Block[] {
  const read = data.flatMap((each) => {
    const words = readingOf(each);
    return words ? { name: names.ofTable(each.table), ...words } : [];
  });
  const alike = groupBy(read, ({ guessed, declared }) => `${guessed}\n\n${declared}`);
  const rows = [...alike.values()].map((tables) => {
    const listed = tables.map(({ name }) => name).join('; ');
    return [listed, tables[0]?.guessed ?? '', tables[0]?.declared || 'Nothing'];
  });
  if (rows.length === 0) return [];
  return [
    heading('How the files were read'),
    table({ Tables: 'prose', 'Read as': 'prose', Declared: 'prose' }, rows),
  ];
}

function leftOutBlocks(particulars: Particulars): Block[] {
  const rows = allLeftOut(particulars).map((part) => {
    const standing = { text: describeStanding(part), marked: isUndeclaredData(part) };
    return [part.place, part.reason, standing];
  });
  if (rows.length === 0) return [];
  return [
    heading('What was left out'),
    table({ Where: 'prose', Why: 'prose', Standing: 'label' }, rows),
  ];
}
