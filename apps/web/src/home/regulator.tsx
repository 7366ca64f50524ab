import type { ReactNode } from 'react';
import { Go } from '../ui/go';
import { Table } from '../ui/table';
import { dayOf, shown, Status } from '../ui/values';
import { FirstHeadline, Lines, Part, ReviewLink, type WorkOf } from './parts';

type Filing = WorkOf<'regulator'>['filings']['items'][number];

export function RegulatorHome({ filings }: WorkOf<'regulator'>): ReactNode {
  return (
    <Part
      title="Filings in your states"
      list={filings}
      empty="Nothing has been filed in your states."
    >
      <Table
        label="Filings"
        rows={filings.items}
        columns={{
          Filing: (each) => (
            <>
              <ReviewLink of={each} tab="filing" />
              <div className="muted">{each.title}</div>
            </>
          ),
          Status: ({ status }) => <Status>{status}</Status>,
          '#Version': ({ version }) => version,
          Submitted: ({ submitted }) => (
            <span className="whole">{dayOf(submitted.recordedAt)}</span>
          ),
          '#Headline': ({ headline }) => <FirstHeadline of={headline} />,
          'Changed since the last version': (each) => <SinceLast {...each} />,
        }}
      />
    </Part>
  );
}

function SinceLast({ review, version, sinceLast }: Filing): ReactNode {
  if (!sinceLast) return <span className="muted">This is the first version.</span>;
  const { headline, tables, overrides, method } = sinceLast;
  const moves = headline.map(
    (each) => `${each.figureName}: from ${shown(each.before, each)} to ${shown(each.after, each)}`,
  );
  return (
    <>
      <Lines
        of={[
          ...(moves.length > 0 ? moves : ['The headline has not moved.']),
          ...tables.map((table) => `New data in ${table}`),
          ...overrides,
          ...(method ? [`Method version ${method.before} became ${method.after}`] : []),
        ]}
      />
      <Go to={`/reviews/${review}/changes`} query={{ from: `v${version - 1}`, to: `v${version}` }}>
        Every change since version {version - 1}
      </Go>
    </>
  );
}
