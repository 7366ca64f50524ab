import type { FilledSheet } from '#figures';
import type { LaidOutExhibit } from '#programs';
import { COLOURS, type Block, type Chart } from '../document.js';
import { axisLabel, FRAME, frameOf, rangeOf, scaleOf, ticksOver, toTenths } from './chart-frame.js';

const WIDTH = 560;
const RIGHT = 544;
const COUNT_STEPS = 5;
const MOST_LABELS = 21;
const BAR_INSET = 1;

/** A chart for each series of an exhibit of counts, with a bar for each place, all on one scale. */
export function barCharts({ series, places }: LaidOutExhibit, sheet: FilledSheet): Block {
  const counted = series.map(({ label, entries }) => ({
    title: label,
    counts: entries.map((entry) =>
      entry && 'figure' in entry ? sheet.get(entry.figure).value : 0,
    ),
  }));
  const { to: tallest } = rangeOf(counted.flatMap(({ counts }) => counts));
  const ticks = ticksOver({ from: 0, to: tallest }, COUNT_STEPS, 1);
  const xOf = scaleOf({ from: 0, to: places.length }, { from: FRAME.left, to: RIGHT });
  const width = toTenths(xOf(1) - xOf(0) - 2 * BAR_INSET);
  const labelEvery = Math.ceil(places.length / MOST_LABELS);
  const labels = places.flatMap((place, index) =>
    index % labelEvery === 0 ? axisLabel(place.join(' '), xOf(index + 0.5)) : [],
  );

  const charts = counted.map(({ title, counts }): Chart => {
    const { shapes, yOf } = frameOf(title, ticks, RIGHT);
    counts.forEach((count, index) => {
      const y = yOf(count);
      const height = toTenths(FRAME.bottom - y);
      const x = xOf(index) + BAR_INSET;
      if (count > 0) shapes.push({ kind: 'bar', x, y, width, height, colour: COLOURS.accent });
    });
    return { title, width: WIDTH, height: FRAME.height, shapes: [...shapes, ...labels] };
  });
  return { kind: 'charts', charts };
}
