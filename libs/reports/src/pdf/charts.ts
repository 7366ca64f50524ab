import { CHART_STYLE, COLOURS, type Chart, type Shape } from '../document.js';
import { PAGE, type Pages } from './page.js';

const GAP = 12;
const LEADING = 9;
/** The share of a text's width that lies to the left of its anchor. */
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

type ShapeOf<Kind> = Extract<Shape, { kind: Kind }>;

/** Draws charts of one size in rows, as many across as fit. */
export function drawCharts(pages: Pages, charts: readonly Chart[]): void {
  if (!charts[0]) return;
  const { width, height } = charts[0];
  const across = Math.max(1, Math.floor((PAGE.width + GAP) / (width + GAP)));
  for (let first = 0; first < charts.length; first += across) {
    const row = charts.slice(first, first + across);
    const headroom = Math.max(...row.map((chart) => headroomOf(pages, chart)));
    pages.need(headroom + height);
    pages.y += headroom;
    row.forEach((chart, index) => drawChart(pages, chart, PAGE.left + index * (width + GAP)));
    pages.y += height + GAP;
  }
}

function drawChart(pages: Pages, { shapes, width }: Chart, left: number): void {
  if (pages.isRehearsing) return;
  pages.pdf.save().translate(left, pages.y);
  for (const shape of shapes) drawShape(pages, shape, width);
  pages.pdf.restore();
}

/** A title that is too long for its chart grows upwards. */
function headroomOf(pages: Pages, { shapes, width }: Chart): number {
  const counts = shapes.map((shape) =>
    shape.kind === 'text' ? linesOf(pages, shape, width).length : 1,
  );
  return (Math.max(1, ...counts) - 1) * LEADING;
}

function linesOf(pages: Pages, { text, x, anchor }: ShapeOf<'text'>, chartWidth: number): string[] {
  if (anchor !== 'start') return [text];
  return pages.linesOf(text, chartWidth - x, { size: CHART_STYLE.typeSize });
}

function drawShape(pages: Pages, shape: Shape, chartWidth: number): void {
  switch (shape.kind) {
    case 'dot':
      pages.pdf.circle(shape.x, shape.y, CHART_STYLE.dotRadius).fill(COLOURS.ink);
      return;
    case 'bar':
      pages.pdf.rect(shape.x, shape.y, shape.width, shape.height).fill(shape.colour);
      return;
    case 'text':
      return drawText(pages, shape, chartWidth);
    case 'line':
      return drawLine(pages, shape);
  }
}

function drawText(pages: Pages, shape: ShapeOf<'text'>, chartWidth: number): void {
  const { x, y, anchor, colour } = shape;
  const pen = { size: CHART_STYLE.typeSize, colour: colour ?? COLOURS.muted };
  linesOf(pages, shape, chartWidth)
    .toReversed()
    .forEach((line, above) => {
      const left = x - pages.widthOf(line, pen) * BEFORE_ANCHOR[anchor];
      pages.write(line, left, y - pen.size - above * LEADING, pen);
    });
}

function drawLine({ pdf }: Pages, { points, width, colour, dashed }: ShapeOf<'line'>): void {
  const [start, ...rest] = points;
  if (!start || rest.length === 0) return;
  pdf.moveTo(start.x, start.y);
  for (const { x, y } of rest) pdf.lineTo(x, y);
  if (dashed) pdf.dash(CHART_STYLE.dash, { space: CHART_STYLE.dashGap });
  pdf.lineWidth(width).stroke(colour).undash();
}
