import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { shown } from '../ui/values';

/** Headlines before and after, small enough for a table's cell. */
export function Moves({ headline }: { headline: readonly Schemas['Movement'][] }): ReactNode {
  return (
    <ul className="moves">
      {headline.map((move) => (
        <li key={move.figure}>
          <span className="whole">
            {shown(move.before, move)} to <b>{shown(move.after, move)}</b>
          </span>{' '}
          <span className="muted">{move.figureName ?? move.figure}</span>
        </li>
      ))}
    </ul>
  );
}
