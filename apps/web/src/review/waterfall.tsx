import type { ReactNode } from 'react';
import {
  Bar,
  BarChart,
  CartesianGrid,
  LabelList,
  ResponsiveContainer,
  XAxis,
  YAxis,
} from 'recharts';
import type { Schemas } from '#client';
import { COLOURS } from '../ui/colours';
import { shown, type Showing } from '../ui/values';

const BAR_HEIGHT = 24;
const AXIS_HEIGHT = 40;
const LONGEST_CHANGE = 52;
const NAMES_WIDTH = 460;
/** Wider than any name, so that none wraps into the next. */
const UNWRAPPED = { width: 2 * NAMES_WIDTH };

interface WaterfallBar {
  readonly name: string;
  /** Its two ends, the lower first. */
  readonly range: number[];
  readonly text: string;
  readonly fill: string;
}

function rangeOf(from: string | null, to: string | null): number[] {
  return [Number(from), Number(to)].sort((a, b) => a - b);
}

function totalBar(name: string, value: string | null, showing: Showing): WaterfallBar {
  return { name, range: rangeOf('0', value), text: shown(value, showing), fill: COLOURS.main };
}

/** Cuts the middle out, since names that start alike differ at their ends. */
function shortened(name: string): string {
  if (name.length <= LONGEST_CHANGE) return name;
  const half = LONGEST_CHANGE / 2;
  return `${name.slice(0, half - 1)}…${name.slice(-half)}`;
}

function stepBar(step: Schemas['Step'], showing: Showing): WaterfallBar {
  const author = step.proposer ?? step.actor;
  const subject = (step.changeName ?? step.change).replace(/^Override of “?(Selected )?|”.*/g, '');
  return {
    name: `${step.position} · ${author.name}: ${shortened(subject)}`,
    range: rangeOf(step.before, step.after),
    text: shown(step.effectShown, showing),
    fill: step.effect > 0 ? COLOURS.rise : COLOURS.fall,
  };
}

function placesOf(decimal: string): number {
  return decimal.split('.')[1]?.length ?? 0;
}

/** A figure's way from one moment to another, with a bar for each step that moved it. */
export function Waterfall({ comparison }: { comparison: Schemas['Comparison'] }): ReactNode {
  const { steps, before, after, ...showing } = comparison;
  const moves = steps.filter(({ effect }) => effect !== 0);
  const bars = [
    totalBar('Start', before, showing),
    ...moves.map((step) => stepBar(step, showing)),
    totalBar('End', after, showing),
  ];
  const places = placesOf(after ?? before ?? '');
  const tick = (value: number): string => shown(value.toFixed(places), showing);
  return (
    <ResponsiveContainer height={bars.length * BAR_HEIGHT + AXIS_HEIGHT}>
      <BarChart
        data={bars}
        layout="vertical"
        title="Who moved the figure by how much"
        margin={{ right: 56 }}
      >
        <CartesianGrid stroke={COLOURS.grid} horizontal={false} />
        <XAxis type="number" tickFormatter={tick} />
        <YAxis
          type="category"
          dataKey="name"
          width={NAMES_WIDTH}
          tick={UNWRAPPED}
          interval={0}
          tickLine={false}
        />
        <Bar dataKey="range" isAnimationActive={false}>
          <LabelList dataKey="text" position="right" fill={COLOURS.ink} />
        </Bar>
      </BarChart>
    </ResponsiveContainer>
  );
}
