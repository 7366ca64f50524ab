import { useState, type ReactNode } from 'react';
import type { GetAnswer } from '#client';
import { useGet } from '../api/hooks';
import { useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { EffectView, FigureButton, selectedOf, shown, Status, when } from '../ui/values';
import { useMaySelect } from './draft';
import { DecideSet, DiscardScenario, OpenInTray, ProposeSet } from './scenario-actions';
import './selecting.css';

type Scenario = GetAnswer<'/reviews/{review}/scenarios/{scenario}'>;

/** One scenario with its effect, and whatever this user can do with it. */
export function ScenarioCard({ id, review }: { id: string; review: Review }): ReactNode {
  const { path, query } = useReviewParams();
  const maySelect = useMaySelect(review);
  const detail = useGet('/reviews/{review}/scenarios/{scenario}', {
    path: { ...path, scenario: id },
    query,
  });
  return (
    <Loaded query={detail}>
      {(scenario) => (
        <article className="card halves scenario" aria-label={scenario.name}>
          <div>
            <h3>
              {scenario.name} <Status>{scenario.status}</Status>
            </h3>
            <Members scenario={scenario} />
            <History scenario={scenario} />
            {scenario.status === 'pending' && (
              <DecideSet scenario={scenario} isFresh={!detail.isFetching} />
            )}
            {maySelect && <ProposeSet scenario={scenario} />}
            <div className="scenario-actions">
              {maySelect && <OpenInTray scenario={scenario} />}
              <CopyLink address={`/reviews/${review.id}/scenarios?scenario=${id}`} />
              {maySelect && <DiscardScenario scenario={scenario} />}
            </div>
          </div>
          <Effect scenario={scenario} />
        </article>
      )}
    </Loaded>
  );
}

function Members({ scenario }: { scenario: Scenario }): ReactNode {
  return (
    <Table
      label={`Overrides of ${scenario.name}`}
      rows={scenario.overrides}
      columns={{
        Figure: ({ figure, figureName }) => (
          <FigureButton figure={figure}>{figureName}</FigureButton>
        ),
        '#Formula': (override) => shown(override.formulaValue, override),
        '#Selected': (override) => <b>{selectedOf(override)}</b>,
      }}
    />
  );
}

function History({ scenario: { set } }: { scenario: Scenario }): ReactNode {
  if (!set) return <p className="muted">It touches no figure until it is proposed and approved.</p>;
  const { rationale, responsibleParty, proposal, approval, ending } = set;
  return (
    <>
      <p className="lines">{rationale}</p>
      <p className="muted">
        Proposed as one set by {proposal.actor.name}, {when(proposal.recordedAt)}. Responsible:{' '}
        {responsibleParty}.{' '}
        {approval && `Approved by ${approval.actor.name}, ${when(approval.recordedAt)}.`}
      </p>
      {ending && (
        <p className="notice">
          {ending.actor.name}: {ending.reason}
        </p>
      )}
    </>
  );
}

function Effect({ scenario: { set, effectNow, problem } }: { scenario: Scenario }): ReactNode {
  const effect = set?.approval?.effect ?? effectNow;
  return (
    <div>
      <h3>{set?.approval ? 'Effect when it was approved' : 'Effect today'}</h3>
      {effect ? <EffectView effect={effect} /> : <p className="notice">{problem}</p>}
    </div>
  );
}

/** Browsers give the clipboard only to pages over HTTPS, so the link may have to be shown. */
function CopyLink({ address }: { address: string }): ReactNode {
  const [outcome, setOutcome] = useState('');
  const link = location.origin + address;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('Copied.');
    } catch {
      setOutcome(link);
    }
  };
  return (
    <>
      <button onClick={() => void copy()}>Copy its link</button>
      <span role="status">{outcome}</span>
    </>
  );
}
