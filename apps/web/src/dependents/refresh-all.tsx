import { useState, type ReactNode } from 'react';
import { refreshDependents, type DependentResult } from '#client';
import { counted } from '#figures';
import { api } from '../api/client';
import { useList, useWrite } from '../api/hooks';
import { Lacks, OverrideList } from '../links/outcome';
import { useMay } from '../state/user';
import { Field, Form } from '../ui/form';
import { Go } from '../ui/go';
import { Busy, Failure, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { Status } from '../ui/values';
import { Moves } from './moves';

const wouldMove = ({ result }: DependentResult): boolean =>
  result === 'stale' || result === 'waiting';

/** Previews, and then refreshes, each review that links to this one. */
export function RefreshAll({ source }: { source: string }): ReactNode {
  const order = useList('/reviews/{review}/refresh-order', { path: { review: source } });
  return (
    <Loaded query={order}>
      {({ items }) => items.length > 0 && <Run source={source} total={items.length} />}
    </Loaded>
  );
}

function Run({ source, total }: { source: string; total: number }): ReactNode {
  const mayRefresh = useMay('actuary');
  const [results, setResults] = useState<readonly DependentResult[]>([]);
  // It needs no idempotency key: a review that was refreshed is current in the next run.
  const run = useWrite((reason: string | undefined) => {
    setResults([]);
    return refreshDependents(api, source, {
      reason,
      onResult: (result) => setResults((earlier) => [...earlier, result]),
    });
  });
  const isPreview = run.variables === undefined;
  const toRefresh = results.filter(wouldMove).length;
  return (
    <section>
      <h2>Refresh the reviews that link to it</h2>
      <p className="muted">
        Each is refreshed after those that it takes from. A frozen review stays as filed.
      </p>
      <button onClick={() => run.mutate(undefined)} disabled={run.isPending}>
        Preview {counted(total, 'review')}
      </button>
      {run.isPending && (
        <Busy done={results.length} total={total}>
          {isPreview ? 'Previewed' : 'Done'}: {results.length} of {total}
        </Busy>
      )}
      <Failure error={run.error} />
      <Table
        label="Reviews that link to it"
        rows={results}
        columns={{
          Review: ({ review, reference }) => <Go to={`/reviews/${review}/links`}>{reference}</Go>,
          State: ({ state }) => state,
          Result: ({ result }) => <Status>{result}</Status>,
          Effect: (result) => <Effect {...result} />,
        }}
      />
      {run.isSuccess && <Tally results={run.data} isPreview={isPreview} />}
      {run.isSuccess && mayRefresh && toRefresh > 0 && (
        <Form
          submit={`Refresh ${counted(toRefresh, 'review')}`}
          onSubmit={({ get }) => run.mutate(get('reason'))}
        >
          <Field label="Reason for the refresh" name="reason" size={40} required />
        </Form>
      )}
    </section>
  );
}

function Effect({ review, why, refresh }: DependentResult): ReactNode {
  return (
    <>
      {why}
      <Moves headline={refresh?.headline ?? []} />
      <Lacks lacks={refresh?.lacks ?? []} />
      <OverrideList review={review} title="Overrides that lapse" figures={refresh?.lapsing ?? []} />
      <OverrideList
        review={review}
        title="Overrides whose formulas move"
        figures={refresh?.needingAnotherLook ?? []}
      />
    </>
  );
}

function Tally(props: { results: readonly DependentResult[]; isPreview: boolean }): ReactNode {
  const kinds = props.results.map(({ result }) => result);
  const counts = [...new Set(kinds)].map(
    (kind) => `${kinds.filter((each) => each === kind).length} ${kind}`,
  );
  return (
    <p className={kinds.includes('refused') ? 'notice bad' : 'notice good'} role="status">
      {counts.join(', ')}.{props.isPreview && ' Nothing was recorded.'}
    </p>
  );
}
