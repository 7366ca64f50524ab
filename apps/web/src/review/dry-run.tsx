import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { isUndeclaredData, leftOutBy, type LeftOut } from '#figures';
import { OverridesOfDryRun, VersionChanges } from '../sheets/version-changes';
import { FindingList, notAmong } from '../ui/findings';
import { Warnings } from '../ui/states';
import { Table } from '../ui/table';
import { Movements } from '../ui/values';
import { HowRead, LeftOutTable } from './reading';

type DryRun = Schemas['DryRun'];

/** More changed cells than this are folded away. */
const MOST_OPEN = 10;

/** Each part once, though several tables may come from one sheet. */
export function leftOutOf({ leftOut, tables }: DryRun): LeftOut[] {
  const parts = [...leftOut, ...tables.flatMap(({ reading, file }) => leftOutBy(reading, file))];
  return [...new Map(parts.map((part) => [`${part.place}\n${part.reason}`, part])).values()];
}

export function DryRunView({ dryRun }: { dryRun: DryRun }): ReactNode {
  const { tables, headline, lacks, lapsing, warnings, findings } = dryRun;
  const leftOut = leftOutOf(dryRun);
  return (
    <>
      <h3>Dry run</h3>
      {dryRun.notes?.map((note) => (
        <p key={note}>{note}</p>
      ))}
      <Movements label="Headline" rows={headline} />
      {dryRun.changes && <VersionChanges changes={dryRun.changes} />}
      <OverridesOfDryRun dryRun={dryRun} />
      <FindingList title="Findings that this load raises" findings={findings.raised} />
      <FindingList title="Findings that this load clears" findings={findings.cleared} good />
      <Warnings
        items={[
          ...notAmong(findings.raised, warnings),
          ...lacks.map((what) => ({ message: `It would still lack ${what}` })),
          ...lapsing.map((figure) => ({ figure, message: 'Its override would lapse.' })),
        ]}
      />
      {leftOut.length === 0 && <p className="muted">Nothing in the files is left out.</p>}
      {leftOut.some(isUndeclaredData) && (
        <p className="notice bad">
          Some data would be left out that nobody declared. Mend the file, or name it under “Left
          out on purpose”.
        </p>
      )}
      <LeftOutTable label="What is left out" parts={leftOut} />
      <Table
        label="How the files are read"
        rows={tables}
        columns={{
          Table: ({ name }) => <span className="whole">{name}</span>,
          '#Rows': rowCountOf,
          'Read as': ({ reading }) => <HowRead reading={reading} />,
          Changes: (table) =>
            table.name === dryRun.changes?.table ? 'Listed above' : <ChangedCells table={table} />,
        }}
      />
    </>
  );
}

function rowCountOf({ rows, rowsBefore }: DryRun['tables'][number]): string {
  const counts = rowsBefore === null || rowsBefore === rows ? [rows] : [rowsBefore, rows];
  return counts.map((count) => count.toLocaleString('en-US')).join(' → ');
}

function ChangedCells({ table }: { table: DryRun['tables'][number] }): ReactNode {
  if (table.rowsBefore === null) return 'New';
  return (
    <details open={table.cellsChanged <= MOST_OPEN}>
      <summary>{table.cellsChanged === 1 ? '1 cell' : `${table.cellsChanged} cells`}</summary>
      {table.cells.map((cell, index) => (
        <div key={index}>
          {cell.row}, {cell.column}: <del>{cell.before}</del> <b>{cell.after}</b>
        </div>
      ))}
    </details>
  );
}
