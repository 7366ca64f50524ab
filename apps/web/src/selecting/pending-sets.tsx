import type { ReactNode } from 'react';
import { useList } from '../api/hooks';
import { useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { Loaded } from '../ui/states';
import { ScenarioCard } from './scenario-card';

/** The scenarios that wait for a decision, each as a whole. For staff alone. */
export function PendingSets({ review }: { review: Review }): ReactNode {
  const { path, query } = useReviewParams();
  const pending = useList('/reviews/{review}/scenarios', {
    path,
    query: { ...query, status: 'pending' },
  });
  return (
    <Loaded query={pending}>
      {({ items }) => items.map(({ id }) => <ScenarioCard key={id} id={id} review={review} />)}
    </Loaded>
  );
}
