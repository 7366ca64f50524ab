import type { ReactNode } from 'react';
import { useMatch } from 'react-router';
import type { Schemas } from '#client';
import { useGet } from '../api/hooks';
import { useAddress, useAsOf, type QueryValues } from '../state/address';
import { REVIEW_READERS, useHasRole } from '../state/user';
import { Go } from '../ui/go';
import { dayOf, when } from '../ui/values';
import {
  HeadlinePlot,
  HeadlineScale,
  MarkLegend,
  Marks,
  marksAmong,
  type PlacedMark,
} from './timeline-track';

const MOST_EVENTS = 300;
const LONGEST_SUMMARY = 110;
/** These come with another event, which says more. */
const UNLISTED_TYPES = ['IndicationComputed', 'TokenIssued'];
/** A date field passes through the years 2, 20 and 202 while 2020 is typed. */
const EARLIEST_YEAR = '1900';
const NOW = -1;

type Moment = Schemas['Event'];

const isDated = (asOf: string): boolean => asOf.includes('-');
const isPosition = (asOf: string): boolean => /^\d+$/.test(asOf);

/** Picks the moment that the whole application shows. */
export function Timeline(): ReactNode {
  const address = useAddress();
  const asOf = useAsOf();
  const review = useMatch('/reviews/:review/*')?.params.review;
  const events = useGet(
    '/events',
    { query: { review, order: 'desc', limit: MOST_EVENTS } },
    { enabled: useHasRole(...REVIEW_READERS) },
  );
  const timeline = useGet(
    '/reviews/{review}/timeline',
    { path: { review: review ?? '' } },
    { enabled: review !== undefined && events.isSuccess },
  );
  const moments = events.data?.items.filter(({ type }) => !UNLISTED_TYPES.includes(type)) ?? [];
  const marks = review ? (timeline.data?.items ?? []) : marksAmong(moments);
  return (
    <section className={asOf ? 'timeline past' : 'timeline'} aria-label="Timeline">
      <strong role="status">{describeMoment(asOf)}</strong>
      {moments.length > 0 && <EventPickers newestFirst={moments} marks={marks} />}
      <DayPicker />
      {asOf && review && (
        <Go to={`/reviews/${review}/changes`} query={{ asOf: undefined, from: asOf }}>
          What changed since
        </Go>
      )}
      {asOf && <button onClick={() => address.set({ asOf: undefined })}>Back to now</button>}
    </section>
  );
}

function describeMoment(asOf: string | undefined): string {
  if (!asOf) return 'Now';
  const moment = isPosition(asOf) ? `position ${asOf}` : asOf;
  return `As of ${moment} · read-only${isStillToCome(asOf) ? ' · not final' : ''}`;
}

function isStillToCome(asOf: string): boolean {
  const end = asOf === dayOf(asOf) ? `${asOf}T23:59:59.999Z` : asOf;
  return isDated(asOf) && Date.parse(end) > Date.now();
}

function happenedBy({ position, recordedAt }: Moment, asOf: string): boolean {
  if (isDated(asOf)) return recordedAt.slice(0, asOf.length) <= asOf;
  return position <= Number(asOf);
}

interface PickersProps {
  readonly newestFirst: readonly Moment[];
  readonly marks: readonly Schemas['Mark'][];
}

/** Puts each mark over its event. One that is older than the slider's first event is left out. */
function placed({ newestFirst, marks }: PickersProps): PlacedMark[] {
  const steps = newestFirst.length;
  return marks.flatMap((mark) => {
    const index = newestFirst.findIndex(({ position }) => position <= mark.position);
    return index < 0 ? [] : { ...mark, at: (100 * (steps - 1 - index)) / steps };
  });
}

/** A slider and a list over the same events. */
function EventPickers({ newestFirst, marks }: PickersProps): ReactNode {
  const onTrack = placed({ newestFirst, marks });
  const address = useAddress();
  const asOf = useAsOf();
  const picked = asOf ? newestFirst.findIndex((moment) => happenedBy(moment, asOf)) : NOW;
  const at = (index: number): QueryValues => ({ asOf: newestFirst[index]?.position.toString() });
  // The slider runs the other way, from the oldest event to now.
  const mirrored = (index: number): number => newestFirst.length - 1 - index;
  return (
    <>
      <HeadlineScale marks={onTrack} />
      <div className="track">
        <HeadlinePlot marks={onTrack} />
        <Marks marks={onTrack} />
        <input
          type="range"
          aria-label="Move through events"
          min={0}
          max={mirrored(NOW)}
          value={mirrored(picked)}
          onChange={({ target }) => address.replace(at(mirrored(target.valueAsNumber)))}
        />
      </div>
      <MarkLegend />
      <select
        aria-label="Event"
        value={picked}
        onChange={({ target }) => address.set(at(Number(target.value)))}
      >
        <option value={NOW}>Go back to an event…</option>
        {newestFirst.map(({ position, recordedAt, summary, namedSummary }, index) => (
          <option key={position} value={index}>
            {`${position} · ${when(recordedAt)} · ${(namedSummary ?? summary).slice(0, LONGEST_SUMMARY)}`}
          </option>
        ))}
      </select>
    </>
  );
}

function DayPicker(): ReactNode {
  const address = useAddress();
  const asOf = useAsOf();
  const pick = (day: string): void => {
    if (day >= EARLIEST_YEAR) address.set({ asOf: day });
  };
  return (
    <input
      type="date"
      aria-label="As of the end of a day"
      title="Show everything as it stood at the end of a day"
      key={asOf}
      defaultValue={asOf && isDated(asOf) ? dayOf(asOf) : ''}
      onChange={({ target }) => pick(target.value)}
    />
  );
}
