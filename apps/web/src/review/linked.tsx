import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { Go } from '../ui/go';
import { when } from '../ui/values';

/** A cell that came by link. It leads to the first file's row, or to the figure that was published. */
export function LinkedCell({ cell }: { cell: Schemas['ExplainedCell'] }): ReactNode {
  const { name, file, sheet, row, address, summed, via } = cell;
  const source = via?.at(-1)?.source;
  const rows = summed && summed.count !== 1 ? `the sum of ${summed.count} rows` : `row ${row}`;
  const place = [file, sheet, address ? `cell ${address}` : rows].filter(Boolean).join(', ');
  if (!source) return `${name}, in ${place}`;

  const { review, reference, position, table, figure } = source;
  const asOf = `${position}`;
  const query = figure ? { asOf, figure } : { asOf, table, row: `${row}` };
  return (
    <>
      {name}
      <br />
      <Go to={`/reviews/${review}/data`} query={query}>
        {figure ?? place} of {reference} at position {position}
      </Go>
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
