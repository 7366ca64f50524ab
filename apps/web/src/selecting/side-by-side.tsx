import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { PostAnswer, Schemas } from '#client';
import { api } from '../api/client';
import { useReviewParams } from '../state/address';
import { Loaded } from '../ui/states';
import { shown } from '../ui/values';

const COMPARISONS = '/reviews/{review}/scenario-comparisons';
/** As many as the service compares at once. */
const MOST_FIGURES = 200;

/** The headline, and each figure that any of some scenarios changes, under each of them. */
export function SideBySide({
  scenarios,
}: {
  scenarios: readonly Schemas['Scenario'][];
}): ReactNode {
  const { path, query } = useReviewParams();
  const changed = new Set(scenarios.flatMap(({ overrides }) => overrides.map((it) => it.figure)));
  const body = {
    scenarios: scenarios.map(({ id }) => id),
    figures: [...changed].slice(0, MOST_FIGURES),
  };
  const comparison = useQuery({
    queryKey: ['side by side', path, query, body],
    queryFn: () => api.post(COMPARISONS, { path, query, body }),
    enabled: scenarios.length > 0,
  });
  if (scenarios.length === 0) return null;
  return (
    <section>
      <h2>Side by side</h2>
      <Loaded query={comparison}>{(answer) => <Columns {...answer} />}</Loaded>
      {changed.size > MOST_FIGURES && (
        <p className="muted">
          Of the {changed.size} figures that they change, the first {MOST_FIGURES} are shown.
        </p>
      )}
    </section>
  );
}

function Columns({ scenarios, rows }: PostAnswer<typeof COMPARISONS>): ReactNode {
  return (
    <>
      <div className="scroll side-by-side" tabIndex={0} role="group" aria-label="Side by side">
        <table>
          <thead>
            <tr>
              <th scope="col">Figure</th>
              {['As it stands', ...scenarios.map(({ name }) => name)].map((name, index) => (
                <th key={index} scope="col" className="number">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.figure} className={row.isHeadline ? 'of-headline' : undefined}>
                <th scope="row">{row.figureName ?? row.label}</th>
                {[row.current, ...row.values].map((value, index) => (
                  <td key={index} className="number">
                    <span className={value && value !== row.current ? 'tried' : undefined}>
                      {shown(value, row)}
                    </span>
                  </td>
                ))}
              </tr>
            ))}
            <tr>
              <th scope="row">Published rates that change</th>
              <td />
              {scenarios.map(({ id, ratesChanged }) => (
                <td key={id} className="number">
                  {ratesChanged?.toLocaleString('en-US') ?? '–'}
                </td>
              ))}
            </tr>
          </tbody>
        </table>
      </div>
      {scenarios
        .filter(({ problem }) => problem)
        .map(({ id, name, problem }) => (
          <p key={id} className="notice">
            {name}: {problem}
          </p>
        ))}
    </>
  );
}
