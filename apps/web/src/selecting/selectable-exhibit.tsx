import { useState, type ReactNode } from 'react';
import type { Schemas } from '#client';
import { ExhibitTable, type Overlay } from '../review/exhibit-table';
import { Busy, Failure } from '../ui/states';
import { FigureButton, shown } from '../ui/values';
import { useDraft, type Change, type Draft } from './draft';
import { useTrial, type Offer } from './trial';

type Exhibit = Schemas['Exhibit'];
type Cell = Schemas['ExhibitCell'];

/** What decides how a cell is shown, and what a click on it does. */
interface Selecting {
  readonly draft: Draft;
  readonly offers: readonly Offer[];
  /** By key, under the tray's changes. */
  readonly tried: Readonly<Record<string, string | null>>;
  /** The figures that have an approved override. */
  readonly overridden: ReadonlySet<string | undefined>;
}

interface Click {
  readonly title: string;
  readonly className: string;
  readonly isOn: boolean;
  readonly change: Change;
}

/** An exhibit under the tray's changes. In a triangle, links and averages can be clicked. */
export function SelectableExhibit({ exhibit }: { exhibit: Exhibit }): ReactNode {
  const draft = useDraft();
  const [traces, setTraces] = useState(false);
  const hasChanges = draft.changes.length > 0;
  // Asked for without the changes, so that a click that is refused can be clicked away.
  const offered = useTrial([], { exhibit: exhibit.id, enabled: exhibit.layout === 'triangle' });
  const trial = useTrial(draft.changes, { exhibit: exhibit.id, enabled: hasChanges });
  const offers = offered.data?.offers ?? [];
  const cells = exhibit.rows.flatMap((row) => row.cells);
  const selecting: Selecting = {
    draft,
    offers: traces ? [] : offers,
    tried: (hasChanges && !trial.isError && trial.data?.shown) || {},
    overridden: new Set(cells.filter((cell) => cell?.formulaValue).map((cell) => cell?.figure)),
  };
  if (offered.isLoading) return <Busy>Loading…</Busy>;

  const overlay: Overlay = {
    cell: (cell) => cellOf(cell, selecting),
    besideLabel: (row) => <AllAges row={row} selecting={selecting} />,
    heading: (
      <>
        <Failure error={offered.error} />
        {offers.length > 0 && <HowToSelect traces={traces} onChange={setTraces} />}
        {/* In a triangle it is always there, so that a first click moves nothing. */}
        {(hasChanges || offers.length > 0) && (
          <p className="muted">
            {basisInWords(hasChanges, trial.isError)}{' '}
            <span className="tried">Differs from the record</span>
          </p>
        )}
      </>
    ),
  };
  return (
    <div aria-busy={trial.isFetching} className="selectable">
      <ExhibitTable exhibit={exhibit} overlay={overlay} />
    </div>
  );
}

function basisInWords(hasChanges: boolean, hasFailed: boolean): string {
  if (!hasChanges) return 'Shown as recorded. Changes gather in a tray below.';
  if (hasFailed) return 'Shown as recorded, since the scenario could not be worked out.';
  return 'Shown under the scenario in the tray.';
}

function HowToSelect(props: { traces: boolean; onChange: (traces: boolean) => void }): ReactNode {
  return (
    <p className="how-to-select">
      <span>
        Click a link that an average counts to leave it out, or an average to select it. A link is
        left out by an override of its age’s factor, with the average worked out again without it.
      </span>
      <label>
        <input
          type="checkbox"
          checked={props.traces}
          onChange={({ target }) => props.onChange(target.checked)}
        />{' '}
        Clicks trace instead
      </label>
    </p>
  );
}

/** Undefined where the cell is as it would be without the tray. */
function cellOf(cell: Cell, selecting: Selecting): ReactNode {
  const { figure } = cell;
  if (!figure) return undefined;
  const { [figure]: value = cell.shown } = selecting.tried;
  const click = clickOn(figure, selecting);
  const isMoved = value !== cell.shown;
  if (!click && !isMoved) return undefined;

  const text = isMoved ? (
    <span className="tried" title={`Recorded: ${cell.mark ?? shown(cell.shown, cell)}`}>
      {shown(value, cell)}
    </span>
  ) : (
    shown(value, cell)
  );
  if (!click) return <FigureButton figure={figure}>{text}</FigureButton>;
  return (
    <button
      type="button"
      className={`link ${click.className}`}
      title={click.title}
      aria-pressed={click.isOn}
      data-figure={figure}
      onClick={() => selecting.draft.put(click.change)}
    >
      {text}
    </button>
  );
}

function clickOn(key: string, selecting: Selecting): Click | undefined {
  const offer = selecting.offers.find(({ links, options }) => [...links, ...options].includes(key));
  if (!offer) return undefined;
  const { figure } = offer;
  const { from, without = [] } = selecting.draft.of(figure) ?? {};
  if (offer.links.includes(key)) {
    const isOn = without.includes(key);
    const next = isOn ? without.filter((link) => link !== key) : [...without, key];
    const title = isOn ? 'Count this link again' : 'Leave this link out';
    return { title, className: 'pick-link', isOn, change: { figure, from, without: next } };
  }
  const isMethods = key === offer.standard && !selecting.overridden.has(figure);
  const isTaken = from === key;
  const isTyped = selecting.draft.of(figure)?.value !== undefined;
  const takesStandard = without.length > 0 ? key === offer.standard : isMethods && !isTyped;
  return {
    title: isTaken ? 'Undo this selection' : 'Select this average',
    className: 'pick-average',
    isOn: from === undefined ? takesStandard : isTaken,
    // The method's own average needs no override.
    change: { figure, without, from: isTaken || isMethods ? undefined : key },
  };
}

function AllAges(props: { row: Exhibit['rows'][number]; selecting: Selecting }): ReactNode {
  const { row, selecting } = props;
  const averages = row.cells
    .flatMap((cell) => (cell?.figure && clickOn(cell.figure, selecting)) || [])
    .filter(({ className }) => className === 'pick-average');
  if (averages.length === 0) return null;
  const changes = averages.filter(({ isOn }) => !isOn).map(({ change }) => change);
  return (
    <button
      type="button"
      className="all-ages"
      aria-label={`All ages: ${row.labels.join(', ')}`}
      onClick={() => selecting.draft.put(...changes)}
    >
      All ages
    </button>
  );
}
