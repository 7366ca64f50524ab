import type { ReactNode } from 'react';
import type { Schemas } from '#client';

/** For a rate from a bureau's pack: the bureau's own figure, and what it rests on. */
export function BureauFigure({ explanation }: { explanation: Schemas['Explanation'] }): ReactNode {
  if (!explanation.bureau) return null;
  const { origin, version } = explanation.bureau.received;
  const { figure, figureName, shown, position, overrides, sources } =
    explanation.bureau.explanation;
  return (
    <>
      <h3>In the bureau’s pack</h3>
      <p>
        {figureName ?? figure} is {shown} in version {version}, at position {position} of {origin}.
      </p>
      <details>
        <summary>The bureau’s overrides and data</summary>
        <ul>
          {overrides.map((override) => (
            <li key={override.figure}>
              {override.figureName ?? override.figure}: {override.rationale}
            </li>
          ))}
          {sources.map(({ table, file, rows }) => (
            <li key={table}>
              {file.name}, rows {rows}
            </li>
          ))}
        </ul>
      </details>
    </>
  );
}
