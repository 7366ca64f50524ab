import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { Go } from '../ui/go';
import { when } from '../ui/values';

/** A cell that came by link. It leads to the first file's row, or to the figure that was published. */
export function LinkedCell({ cell }: { cell: Schemas['ExplainedCell'] }): ReactNode {
  const name = cell.cellName ?? cell.name;
  const { file, sheet, row, address, summed, via, factors } = cell;
  const source = via?.at(-1)?.source;
  const rows = summed && summed.count !== 1 ? `the sum of ${summed.count} rows` : `row ${row}`;
  const place = [file, sheet, address ? `cell ${address}` : rows].filter(Boolean).join(', ');
  if (!source) return `${name}, in ${place}`;

  return (
    <>
      {name}
      {(factors ?? [source]).map(({ review, reference, position, table, figure }, index) => (
        <div key={index}>
          {index > 0 && '× '}
          <Go
            to={`/reviews/${review}/data`}
            query={{ asOf: `${position}`, table, figure, row: factors ? undefined : `${row}` }}
          >
            {factors ? (figure ?? table) : place} of {reference} at position {position}
          </Go>
        </div>
      ))}
    </>
  );
}

/** Who made each link and why, from the first file onwards. */
export function LinksOnTheWay({ via }: { via: readonly Schemas['LinkHop'][] }): ReactNode {
  return via.toReversed().map(({ link, table, source, linked, reason }) => (
    <p key={link} className="muted">
      Linked into {table}
      {source && ` from ${source.reference} at position ${source.position}`} by {linked.actor.name},{' '}
      {when(linked.recordedAt)}: {reason}
    </p>
  ));
}
