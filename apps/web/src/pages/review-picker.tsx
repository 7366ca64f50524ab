import { useState, type ReactNode } from 'react';
import { useGet } from '../api/hooks';
import { useAddress, useAsOf } from '../state/address';
import { useSettled } from '../state/settled';
import { Suggesting } from '../ui/suggesting';

const MOST_SUGGESTED = 8;

/** Picks the review that the trail is filtered by, or shows the one that is picked. */
export function ReviewPicker(): ReactNode {
  const address = useAddress();
  const review = address.get('review');
  const pick = (id?: string): void => address.set({ review: id, after: undefined });
  return (
    <div className="field">
      <span>Review</span>
      {review ? <Picked review={review} onClear={() => pick()} /> : <Finder onPick={pick} />}
    </div>
  );
}

function Picked({ review, onClear }: { review: string; onClear: () => void }): ReactNode {
  const reference = useGet('/reviews/{review}', { path: { review } }).data?.reference;
  return (
    <button type="button" className="chosen" title="Show every review" onClick={onClear}>
      Only {reference ?? 'one review'} ✕
    </button>
  );
}

function Finder({ onPick }: { onPick: (id: string) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const search = useSettled(typed.trim());
  const { data, error } = useGet(
    '/reviews',
    { query: { search, asOf: useAsOf(), order: 'desc', limit: MOST_SUGGESTED } },
    { enabled: search !== '' },
  );
  const found = search === typed.trim() ? data?.items : undefined;
  const remark = found ? found.length === 0 && 'No review fits.' : 'Searching…';
  return (
    <Suggesting
      label="Review"
      placeholder="Reference or title"
      text={typed}
      onType={setTyped}
      suggestions={(found ?? []).map(({ id, reference, title }) => ({
        text: reference,
        detail: title,
        pick: () => onPick(id),
      }))}
      remark={error?.message ?? (remark || undefined)}
    />
  );
}
