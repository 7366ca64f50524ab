import { displayValue } from '#figures';
import type { TrendPlot } from '#programs';
import { COLOURS, type Chart, type Point, type Shape } from '../document.js';
import { axisLabel, FRAME, frameOf, rangeOf, scaleOf, ticksOver } from './chart-frame.js';

const WIDTH = 350;
/** The legend stands beyond it. */
const RIGHT = 280;
/** Keeps points and the legend clear of the frame's edges. */
const INSET = 6;
const LEGEND_LEADING = 10;
const STEPS = { values: 5, years: 6 };
const CURVE_WIDTH = 1.1;
const CURVE_COLOURS = ['#1f4e79', '#2e8b6f', '#8a5fb0', '#6b7785', '#3d8fd1', '#8c6d1f'];

/** A series' points by year, with each fitted curve. The selected curve is dashed. */
export function trendChart({ series, points, curves }: TrendPlot, name = series): Chart {
  const drawn = [...points, ...curves.flatMap((curve) => curve.points)];
  const values = ticksOver(rangeOf(drawn.map(({ y }) => y)), STEPS.values);
  const years = ticksOver(rangeOf(points.map(({ x }) => x)), STEPS.years, 1);
  const { shapes, yOf } = frameOf(name, values, RIGHT);
  const xOf = scaleOf(rangeOf(years), { from: FRAME.left + INSET, to: RIGHT - INSET });
  const placed = ({ x, y }: Point): Point => ({ x: xOf(x), y: yOf(y) });

  for (const year of years) shapes.push(axisLabel(`${year}`, xOf(year)));
  curves.forEach((curve, index) => {
    const isSelected = curve.label === 'selected';
    const colour = isSelected ? COLOURS.highlight : curveColour(index);
    const line = curve.points.map(placed);
    shapes.push(
      { kind: 'line', points: line, colour, width: CURVE_WIDTH, dashed: isSelected },
      legendEntry(`${curve.label} ${displayValue(curve.shown, 'change')}`, index, colour),
    );
  });
  for (const point of points) shapes.push({ kind: 'dot', ...placed(point) });

  const title = `Trend: ${name}`;
  return { title, width: WIDTH, height: FRAME.height, shapes };
}

function curveColour(index: number): string {
  return CURVE_COLOURS[index % CURVE_COLOURS.length] ?? COLOURS.ink;
}

function legendEntry(text: string, index: number, colour: string): Shape {
  const y = FRAME.top + INSET + index * LEGEND_LEADING;
  return { kind: 'text', x: RIGHT + INSET, y, text, anchor: 'start', colour };
}
