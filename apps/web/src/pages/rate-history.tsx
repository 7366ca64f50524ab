import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { CartesianGrid, Line, LineChart, ResponsiveContainer, XAxis, YAxis } from 'recharts';
import type { Schemas } from '#client';
import { basisText, displayValue } from '#figures';
import { COLOURS } from '../ui/colours';
import { Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { dayOf } from '../ui/values';
import { FilingLink } from './company-rate';
import { nameOfRate, readHistory, type LookUp } from './rate-books';

type Rate = Schemas['Rate'];

const YEAR_MS = 365.25 * 86_400_000;

export const RATE_COLUMNS = {
  '#Value': (rate: Rate) => <b>{displayValue(rate.shown, 'rate')}</b>,
  Filing: (rate: Rate) => (
    <span className="whole">
      <FilingLink rate={rate} />
    </span>
  ),
  From: (rate: Rate) => <span className="whole">{rate.effectiveDate}</span>,
};

export function RateHistory({ lookUp, rate }: { lookUp: LookUp; rate: Rate }): ReactNode {
  const history = useQuery({
    queryKey: ['rate-history', lookUp, rate],
    queryFn: () => readHistory(lookUp, rate),
  });
  return (
    <>
      <h2>History of {nameOfRate(rate)}</h2>
      {basisText(rate) && <p className="muted">{basisText(rate)}</p>}
      <Loaded query={history}>
        {({ items }) => (
          <>
            <StepChart rates={items} />
            <Table
              label="History"
              rows={items}
              columns={{
                ...RATE_COLUMNS,
                Until: ({ until, rescindedAt }) => (rescindedAt ? 'Rescinded' : until),
              }}
            />
          </>
        )}
      </Loaded>
    </>
  );
}

interface Point {
  readonly time: number;
  /** Null breaks the line, while no rate is in force. */
  readonly value: number | null;
}

function pointsOf({ effectiveDate, until, value }: Rate, next: Rate | undefined): Point[] {
  const start = { time: Date.parse(effectiveDate), value };
  if (next?.effectiveDate === until) return [start];
  // A value with no end is drawn on for a year, or it would have no width.
  const time = until ? Date.parse(until) : start.time + YEAR_MS;
  return [start, { time, value }, { time, value: null }];
}

function StepChart({ rates }: { rates: readonly Rate[] }): ReactNode {
  const everInForce = rates.filter(({ effectiveDate, until }) => until !== effectiveDate);
  const starts = everInForce.map(({ effectiveDate }) => Date.parse(effectiveDate));
  const points = everInForce.flatMap((rate, index) => pointsOf(rate, everInForce[index + 1]));
  return (
    <ResponsiveContainer height={220}>
      <LineChart data={points} title="The rate over time" margin={{ top: 8, right: 40 }}>
        <CartesianGrid stroke={COLOURS.grid} />
        <XAxis
          dataKey="time"
          type="number"
          domain={['dataMin', 'dataMax']}
          ticks={starts}
          tickFormatter={(time: number) => dayOf(new Date(time).toISOString())}
        />
        <YAxis domain={[0, 'auto']} padding={{ top: 12, bottom: 12 }} />
        <Line
          type="stepAfter"
          dataKey="value"
          stroke={COLOURS.main}
          strokeWidth={2}
          dot={false}
          isAnimationActive={false}
        />
      </LineChart>
    </ResponsiveContainer>
  );
}
