import { useEffect, useRef, useState, type ReactNode } from 'react';
import { canBeRejected, decideSeveral, type Decided, type Schemas, type Verdict } from '#client';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useMay } from '../state/user';
import { Busy } from '../ui/states';
import { Table } from '../ui/table';
import { Status } from '../ui/values';
import { Confirm } from './confirm';
import { Part, ReviewLink, type WorkOf } from './parts';
import { canBeApproved, WaitingCard, type Handling } from './waiting-card';

type Waiting = Schemas['Waiting'];

interface Props extends WorkOf<'approver'> {
  /** The position that the list shows. */
  readonly seen: number;
  /** The list is being read again, so its effects may be about to change. */
  readonly isReading: boolean;
}

export function ApproverHome({ waiting, toImplement, seen, isReading }: Props): ReactNode {
  const mayDecide = useMay('approver');
  const [chosenIds, setChosenIds] = useState<readonly string[]>([]);
  const [dates, setDates] = useState<Readonly<Record<string, string>>>({});
  const [asked, setAsked] = useState<Verdict>();
  const deciding = useWrite((verdict: Verdict) => decideSeveral(api, verdict));

  const items = waiting.items.map((item) => ({
    ...item,
    effectiveDate: dates[item.id] ?? item.effectiveDate,
  }));
  const chosen = items.filter(({ id }) => chosenIds.includes(id));
  const isBusy = isReading || deciding.isPending;
  function decide(verdict: Verdict): void {
    setAsked(undefined);
    setChosenIds(chosenIds.filter((id) => !verdict.items.some((item) => item.id === id)));
    deciding.mutate(verdict);
  }
  const handlingOf = (item: Waiting): Handling => ({
    isBusy,
    isChosen: chosenIds.includes(item.id),
    choose: (isChosen) =>
      setChosenIds(isChosen ? [...chosenIds, item.id] : chosenIds.filter((id) => id !== item.id)),
    setDate: (day) => setDates({ ...dates, [item.id]: day }),
    decide: (act, reason) => decide({ act, reason, seen, items: [item] }),
  });
  const askButton = (
    act: Verdict['act'],
    label: string,
    allows: (item: Waiting) => boolean,
  ): ReactNode => (
    <button
      disabled={isBusy || chosen.length === 0 || !chosen.every(allows)}
      onClick={() => setAsked({ act, seen, items: chosen })}
    >
      {label}
    </button>
  );

  return (
    <>
      {deciding.isPending && <Busy>Recording your decisions…</Busy>}
      {deciding.data && <Results results={deciding.data} />}
      <Part title="Waiting for your decision" list={waiting} empty="Nothing waits for you.">
        {mayDecide && items.length > 1 && (
          <div className="several">
            <label>
              <input
                type="checkbox"
                checked={chosen.length === items.length}
                onChange={({ target }) =>
                  setChosenIds(target.checked ? items.map(({ id }) => id) : [])
                }
              />
              Choose all shown
            </label>
            {askButton('approval', 'Approve chosen…', canBeApproved)}
            {askButton('rejection', 'Reject chosen…', canBeRejected)}
            <span className="muted" role="status">
              {chosen.length} chosen. {hindranceOf(chosen)}
            </span>
          </div>
        )}
        {items.map((item) => (
          <WaitingCard
            key={item.id}
            item={item}
            handling={mayDecide ? handlingOf(item) : undefined}
          />
        ))}
      </Part>
      <Part
        title="Filings to implement"
        list={toImplement}
        empty="No approved filing waits to be put in force."
      >
        <ul className="points">
          {toImplement.items.map((each) => (
            <li key={each.review}>
              <ReviewLink of={each} tab="filing" />: {each.title}
            </li>
          ))}
        </ul>
      </Part>
      {asked && <Confirm verdict={asked} decide={decide} close={() => setAsked(undefined)} />}
    </>
  );
}

function hindranceOf(chosen: readonly Waiting[]): string {
  const blocked = chosen.find((item) => !canBeApproved(item));
  if (blocked)
    return `“${blocked.title}” ${blocked.obstacle ? 'cannot be approved' : 'needs its date'}.`;
  return chosen.every(canBeRejected) ? '' : 'A correction or a circular is approved, or left.';
}

function Results({ results }: { results: readonly Decided[] }): ReactNode {
  const section = useRef<HTMLElement>(null);
  // The button that was pressed has gone with its card.
  useEffect(() => section.current?.focus(), [results]);
  return (
    <section ref={section} className="results" tabIndex={-1} aria-label="Your last decisions">
      <h2>Your last decisions</h2>
      <Table
        label="What became of each"
        rows={results}
        columns={{
          Result: ({ outcome }) => <Status>{outcome}</Status>,
          Of: ({ item }) => <ReviewLink of={item} />,
          What: ({ item }) => item.title,
          Note: ({ message }) => message,
        }}
      />
    </section>
  );
}
