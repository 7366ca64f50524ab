import type { ReactNode } from 'react';
import { useList } from '../api/hooks';
import { useAddress, useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { Status, when } from '../ui/values';
import { ScenarioCard } from './scenario-card';
import { SideBySide } from './side-by-side';
import './selecting.css';

/** As many as the service compares at once. */
const MOST_COMPARED = 8;

/** A review's scenarios. The address says which is open, and which are compared. */
export function Scenarios({ review }: { review: Review }): ReactNode {
  const address = useAddress();
  const scenarios = useList('/reviews/{review}/scenarios', useReviewParams());
  const openId = address.get('scenario');
  const comparedIds = address.get('compare')?.split(',') ?? [];
  const toggle = (id: string): void => {
    const others = comparedIds.filter((each) => each !== id);
    address.replace({ compare: (comparedIds.includes(id) ? others : [...others, id]).join(',') });
  };
  return (
    <Loaded query={scenarios}>
      {({ items }) => (
        <>
          <h2>Scenarios</h2>
          {items.length === 0 && (
            <Empty>
              No scenario has been kept. An actuary makes one by clicking in a triangle, selecting a
              trend’s fit, or typing a value for any figure.
            </Empty>
          )}
          <Table
            label="Scenarios"
            rows={items.toReversed()}
            columns={{
              Name: ({ id, name }) => (
                <button
                  className="link"
                  aria-current={id === openId}
                  onClick={() => address.set({ scenario: id })}
                >
                  {name}
                </button>
              ),
              Status: ({ status }) => <Status>{status}</Status>,
              '#Changes': ({ overrides }) => overrides.length,
              Kept: ({ saved }) => `${saved.actor.name}, ${when(saved.recordedAt)}`,
              Compare: ({ id, name }) => (
                <input
                  type="checkbox"
                  aria-label={`Compare ${name}`}
                  checked={comparedIds.includes(id)}
                  disabled={!comparedIds.includes(id) && comparedIds.length >= MOST_COMPARED}
                  onChange={() => toggle(id)}
                />
              ),
            }}
          />
          <SideBySide scenarios={items.filter(({ id }) => comparedIds.includes(id))} />
          {openId && <ScenarioCard key={openId} id={openId} review={review} />}
        </>
      )}
    </Loaded>
  );
}
