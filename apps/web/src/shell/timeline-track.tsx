import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { useAddress } from '../state/address';
import { shown, when } from '../ui/values';

type Mark = Schemas['Mark'];

/** A mark, with where it is along the slider: from 0 to 100. */
export interface PlacedMark extends Mark {
  readonly at: number;
}

const KIND_NAMES = {
  load: 'Load',
  selection: 'Selection',
  version: 'Version',
  recomputed: 'Recomputed',
} satisfies Record<Mark['kind'], string>;

const MARKED_TYPES: Partial<Record<string, Mark['kind']>> = {
  TablesLoaded: 'load',
  TableLinked: 'load',
  LinkRefreshed: 'load',
  OverrideApproved: 'selection',
  FilingSubmitted: 'version',
  CircularReceived: 'version',
};

/** The marks of the whole ledger, oldest first. It has no headline. */
export function marksAmong(newestFirst: readonly Schemas['Event'][]): Mark[] {
  return newestFirst.toReversed().flatMap((event) => {
    const { position, recordedAt, type, reviewReference } = event;
    const kind = MARKED_TYPES[type];
    const summary = `${reviewReference}: ${event.namedSummary ?? event.summary}`;
    return kind ? { position, recordedAt, kind, summary, headline: [] } : [];
  });
}

function headlineText({ headline: [main] }: Mark): string {
  return main ? shown(main.shown, main) : '';
}

function labelOf(mark: Mark): string {
  const kind = [KIND_NAMES[mark.kind], mark.version].filter(Boolean).join(' ');
  return [kind, when(mark.recordedAt), headlineText(mark), mark.summary]
    .filter(Boolean)
    .join(' · ');
}

/** Each mark leads to its moment. The slider and the list of events do the same by keyboard. */
export function Marks({ marks }: { marks: readonly PlacedMark[] }): ReactNode {
  const address = useAddress();
  return (
    <div className="marks" role="group" aria-label="Marks">
      {marks.map((mark) => (
        <button
          key={mark.position}
          className={`mark ${mark.kind}`}
          style={{ left: `${mark.at}%` }}
          tabIndex={-1}
          title={labelOf(mark)}
          aria-label={labelOf(mark)}
          onClick={() => address.set({ asOf: `${mark.position}` })}
        />
      ))}
    </div>
  );
}

export function MarkLegend(): ReactNode {
  return (
    <span className="mark-legend" aria-hidden>
      <i className="mark load" /> load <i className="mark selection" /> selection{' '}
      <i className="mark version" /> filed
    </span>
  );
}

/** The marks that have the review's main figure. A workbook's may have been another one earlier. */
function plottable(marks: readonly PlacedMark[]): PlacedMark[] {
  const figure = marks.at(-1)?.headline[0]?.figure;
  return marks.filter(({ headline: [main] }) => main && main.figure === figure);
}

const valueOf = ({ headline: [main] }: Mark): number => Number(main?.shown);

/** The headline as steps, each above the mark that moved it. */
export function HeadlinePlot({ marks }: { marks: readonly PlacedMark[] }): ReactNode {
  const points = plottable(marks);
  const [first] = points;
  const last = points.at(-1);
  if (!first || !last) return null;

  const values = points.map(valueOf);
  const highest = Math.max(...values);
  const span = highest - Math.min(...values);
  const depthOf = (mark: Mark): number =>
    span > 0 ? (100 * (highest - valueOf(mark))) / span : 50;
  const steps = points.map((mark) => `H${mark.at}V${depthOf(mark)}`).join('');
  const name = last.headline[0]?.figureName ?? last.headline[0]?.label;
  const label = `${name}: from ${headlineText(first)} to ${headlineText(last)}`;
  return (
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={label}>
      <title>{label}</title>
      <path d={`M${first.at} ${depthOf(first)}${steps}H100`} />
    </svg>
  );
}

/** The plot's highest and lowest values, beside it. */
export function HeadlineScale({ marks }: { marks: readonly PlacedMark[] }): ReactNode {
  const texts = plottable(marks)
    .toSorted((a, b) => valueOf(b) - valueOf(a))
    .map(headlineText);
  if (texts.length === 0) return null;
  const ends = new Set([texts[0], texts.at(-1)]);
  return (
    <span className="headline-scale" aria-hidden>
      {[...ends].map((text) => (
        <span key={text}>{text}</span>
      ))}
    </span>
  );
}
