import { useState, type ReactNode } from 'react';
import type { Review } from '../state/review';
import { Failure } from '../ui/states';
import { Table } from '../ui/table';
import { EffectView, selectedOf, shown } from '../ui/values';
import { useDraft, useMaySelect, type Change } from './draft';
import { Keep } from './keep';
import { howPicked, useTrial, type Trial } from './trial';
import './selecting.css';

/** The changes that have been gathered, with the headline's move. Absent while there are none. */
export function Tray({ review }: { review: Review }): ReactNode {
  const draft = useDraft();
  const [isOpen, setOpen] = useState(false);
  const { length } = draft.changes;
  const isShown = useMaySelect(review) && length > 0;
  const trial = useTrial(draft.changes, { enabled: isShown });
  if (!isShown) return null;
  const isCurrent = trial.isSuccess && !trial.isFetching && !trial.isPlaceholderData;
  return (
    <section className="tray" aria-label="Scenario" aria-busy={trial.isFetching}>
      <div className="tray-bar">
        <b>Scenario</b>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {length === 1 ? '1 change' : `${length} changes`}
        </button>
        <p className="tray-headline" aria-live="polite">
          {trial.data ? <HeadlineMove trial={trial.data} /> : !trial.error && 'Working it out…'}
        </p>
        <Keep trial={isCurrent ? trial.data : undefined} />
        <button type="button" onClick={() => draft.replaceAll([])}>
          Empty the tray
        </button>
      </div>
      <Failure error={trial.error} retry={() => void trial.refetch()} />
      {isOpen && (
        <div className="tray-body">
          <ChangeList trial={trial.data} />
          {trial.data && (
            <details>
              <summary>Rates and findings</summary>
              <EffectView effect={trial.data} />
            </details>
          )}
          <p className="muted">No figure of the review changes until a scenario is approved.</p>
        </div>
      )}
    </section>
  );
}

function HeadlineMove({ trial }: { trial: Trial }): ReactNode {
  return trial.headline.map((move) => (
    <span key={move.figure}>
      {move.figureName ?? move.figure}{' '}
      {move.before === move.after ? 'stays at' : `${shown(move.before, move)} →`}{' '}
      <b>{shown(move.after, move)}</b>
    </span>
  ));
}

function ChangeList({ trial }: { trial: Trial | undefined }): ReactNode {
  const draft = useDraft();
  const rows = draft.changes.map((change) => ({
    change,
    override: trial?.overrides.find(({ figure }) => figure === change.figure),
  }));
  const how = ({ figure, value }: Change): string | undefined =>
    value === undefined ? trial && howPicked(trial, figure) : 'A fixed value';
  return (
    <Table
      label="Changes in the scenario"
      rows={rows}
      columns={{
        Overrides: ({ change, override }) => override?.figureName ?? change.figure,
        '#Formula': ({ override }) => override && shown(override.formulaValue, override),
        '#Selected': ({ override }) => override && <b>{selectedOf(override)}</b>,
        How: ({ change }) => how(change),
        Undo: ({ change: { figure }, override }) => (
          <button
            type="button"
            className="link"
            aria-label={`Remove ${override?.figureName ?? figure}`}
            onClick={() => draft.put({ figure })}
          >
            Remove
          </button>
        ),
      }}
    />
  );
}
