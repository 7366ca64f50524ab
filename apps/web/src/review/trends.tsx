import type { ReactNode } from 'react';
import {
  CartesianGrid,
  ComposedChart,
  Line,
  ResponsiveContainer,
  Scatter,
  XAxis,
  YAxis,
} from 'recharts';
import type { Schemas } from '#client';
import { useGet } from '../api/hooks';
import { useDraft, useMaySelect } from '../selecting/draft';
import { FitChoice } from '../selecting/fit-choice';
import { useTrial, type Offer } from '../selecting/trial';
import { useReviewParams } from '../state/address';
import type { Review } from '../state/review';
import { COLOURS, CURVE_COLOURS } from '../ui/colours';
import { Empty, Failure, Loaded } from '../ui/states';
import { FigureButton, shown } from '../ui/values';

const CURVE_WIDTH = 1.5;
const CHOSEN_WIDTH = 4;

export function Trends({ review }: { review: Review }): ReactNode {
  const trends = useGet('/reviews/{review}/trends', useReviewParams());
  const figures = trends.data?.items.flatMap(({ curves }) => curves.map(({ figure }) => figure));
  const maySelect = useMaySelect(review);
  const offered = useTrial([], { figures, enabled: maySelect && Boolean(figures?.length) });
  const offers = (maySelect && offered.data?.offers) || [];
  const offerOf = ({ curves }: Schemas['TrendPlot']): Offer | undefined =>
    offers.find((offer) => curves.some(({ figure }) => figure === offer.figure));
  return (
    <Loaded query={trends}>
      {({ items }) =>
        items.length === 0 ? (
          <Empty>This review has no trend series.</Empty>
        ) : (
          <div className="plots">
            <Failure error={offered.error} />
            {items.map((plot) => (
              <Plot key={plot.series} plot={plot} offer={offerOf(plot)} />
            ))}
          </div>
        )
      }
    </Loaded>
  );
}

function colourOf(label: string, index: number): string | undefined {
  if (label === 'selected') return COLOURS.selected;
  return CURVE_COLOURS[index % CURVE_COLOURS.length];
}

function Plot({
  plot,
  offer,
}: {
  plot: Schemas['TrendPlot'];
  offer: Offer | undefined;
}): ReactNode {
  const draft = useDraft();
  const chosen = offer && draft.of(offer.figure)?.from;
  const { series, seriesName = series, points, curves } = plot;
  const coloured = curves.map((curve, index) => ({
    ...curve,
    colour: colourOf(curve.label, index),
  }));
  return (
    <section>
      <h2 title={series}>{seriesName}</h2>
      <ResponsiveContainer height={190}>
        <ComposedChart title={`Trend of ${seriesName}`} margin={{ top: 6, right: 16 }}>
          <CartesianGrid stroke={COLOURS.grid} />
          <XAxis
            dataKey="x"
            type="number"
            domain={[Math.floor, Math.ceil]}
            allowDecimals={false}
            tickCount={12}
          />
          <YAxis
            dataKey="y"
            type="number"
            domain={['auto', 'auto']}
            tickFormatter={(value: number) => value.toLocaleString('en-US')}
          />
          {coloured.map(({ figure, label, points: data, colour }) => (
            <Line
              key={label}
              data={data}
              dataKey="y"
              stroke={colour}
              strokeWidth={figure === chosen ? CHOSEN_WIDTH : CURVE_WIDTH}
              strokeDasharray={label === 'selected' ? '5 3' : undefined}
              dot={false}
              isAnimationActive={false}
            />
          ))}
          <Scatter data={points} fill={COLOURS.ink} isAnimationActive={false} />
        </ComposedChart>
      </ResponsiveContainer>
      <p className="legend">
        {coloured.map(({ figure, label, shown: value, colour }) => (
          <FigureButton key={figure} figure={figure}>
            <span style={{ color: colour }}>
              {label} {shown(value, { unit: 'change' })}
            </span>
          </FigureButton>
        ))}
      </p>
      {offer && <FitChoice offer={offer} curves={curves} name={seriesName} />}
    </section>
  );
}
