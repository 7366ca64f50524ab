import {
  cellOf,
  CHART_STYLE,
  COLOURS,
  isListed,
  type Block,
  type Chart,
  type Document,
  type Shape,
  type Table,
  type TableCell,
} from './document.js';

const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
/**
 * Every character but the plainest is escaped, so that text cannot end the string or the style
 * element.
 */
const cssString = (text: string): string =>
  `"${text.replace(/[^\w ]/gu, (mark) => `\\${mark.codePointAt(0)?.toString(16)} `)}"`;

/** The content security policy of a report: it runs nothing and loads nothing. */
export const HTML_POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const STYLE = `
body { font: 14px/1.45 system-ui, sans-serif; color: ${COLOURS.ink}; max-width: 1200px; margin: 0 auto; padding: 0 24px 48px }
header { position: sticky; top: 0; background: #fff; border-bottom: 1px solid ${COLOURS.rule}; padding: 8px 0; color: ${COLOURS.muted} }
h1, h2, a { color: ${COLOURS.accent} } h2 { border-bottom: 2px solid; margin-top: 40px; scroll-margin-top: 48px } h3 { margin: 24px 0 6px }
.scroll { overflow-x: auto; margin: 8px 0 } table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: 2px 10px; text-align: left; vertical-align: top; border-bottom: 1px solid ${COLOURS.band} }
th { background: ${COLOURS.band}; vertical-align: bottom } .n { text-align: right } td.p { white-space: pre-wrap; overflow-wrap: anywhere }
td.w { white-space: pre-line; max-width: 44ch; overflow-wrap: break-word }
.m { background: ${COLOURS.marked}; font-weight: 600 } .note { white-space: pre-wrap; font-size: 12px; color: ${COLOURS.muted}; margin: 2px 0 } svg { max-width: 100%; margin: 8px 16px 8px 0 }
p { white-space: pre-line; overflow-wrap: anywhere } .subtitle { font-size: 20px } .large table { font-size: 15px } .break { break-after: page }
nav ol { list-style: none; padding: 0; columns: 420px; font-weight: 600 } nav .under { margin-left: 16px; font-weight: 400 } h3 { scroll-margin-top: 48px } td.n { white-space: nowrap } td.n.w { white-space: pre-line }
@media print { h2, h3 { break-after: avoid } tr { break-inside: avoid } header { position: static } .scroll { overflow: visible } }`;

const COLUMN_CLASSES = { label: '', number: 'n', prose: 'p' };
const PROSE_CLASSES = { left: 'w', right: 'w n' };
const MARKED_CLASS = 'm';
/** Charts are laid out for paper, and drawn larger on a screen. */
const PIXELS_PER_POINT = 1.55;
/** About the mean in a chart's type, in points. SVG cannot wrap, so a long title is narrowed. */
const LETTER_WIDTH = 3.7;

/** A document as one page that needs no other file. All of its text is escaped. */
export function renderHtml({ title, running, cover, body }: Document): Buffer {
  const policy = `<meta http-equiv="Content-Security-Policy" content="${HTML_POLICY}">`;
  const lines = [
    `<!doctype html><html lang="en"><meta charset="utf-8">${policy}`,
    `<meta name="viewport" content="width=device-width"><title>${escaped(title)}</title>`,
    `<style>${STYLE}\n${printedPageStyle(running)}</style>`,
    `<header>${escaped(running)}</header><main><h1>${escaped(title)}</h1>`,
    ...cover.map(blockHtml),
    contentsHtml(body),
    ...body.map(blockHtml),
    '</main></html>\n',
  ];
  return Buffer.from(lines.join('\n'));
}

function printedPageStyle(running: string): string {
  const head = `@top-left { content: ${cssString(running)} }`;
  const foot = '@bottom-right { content: counter(page) }';
  return `@page { size: landscape; ${head} ${foot} }`;
}

const sectionId = (index: number): string => `s${index}`;

function contentsHtml(body: readonly Block[]): string {
  const items = body.map((block, index) => {
    if (!isListed(block)) return '';
    const link = `<a href="#${sectionId(index)}">${escaped(block.text)}</a>`;
    return block.kind === 'section' ? `<li>${link}</li>` : `<li class="under">${link}</li>`;
  });
  return `<nav><h2>Contents</h2><ol>${items.join('')}</ol></nav>`;
}

function blockHtml(block: Block, index: number): string {
  switch (block.kind) {
    case 'section':
      return `<h2 id="${sectionId(index)}">${escaped(block.text)}</h2>`;
    case 'heading':
      return `<h3${block.listed ? ` id="${sectionId(index)}"` : ''}>${escaped(block.text)}</h3>`;
    case 'subtitle':
      return `<p class="subtitle">${escaped(block.text)}</p>`;
    case 'page-break':
      return '<div class="break"></div>';
    case 'paragraph':
      return `<p>${escaped(block.text)}</p>`;
    case 'note':
      return `<p class="note">${escaped(block.text)}</p>`;
    case 'table':
      return tableHtml(block);
    case 'charts':
      return block.charts.map(chartSvg).join('');
  }
}

function tableHtml({ columns, rows, large }: Table): string {
  const classes = columns.map(({ type }) => COLUMN_CLASSES[type]);
  const lines = rows.map((row) => {
    const cells = row.map((cell, index) => cellHtml(cellOf(cell), classes[index] ?? ''));
    return `<tr>${cells.join('')}</tr>`;
  });
  const body = `<tbody>${lines.join('\n')}</tbody>`;
  return `<div class="${large ? 'scroll large' : 'scroll'}"><table>${headerHtml(columns)}${body}</table></div>`;
}

function headerHtml(columns: Table['columns']): string {
  if (!columns.some(({ label }) => label)) return '';
  const cells = columns.map(({ label, type, number }) => {
    const above = number ? `(${number})<br>` : '';
    return `<th scope="col" class="${COLUMN_CLASSES[type]}">${above}${escaped(label)}</th>`;
  });
  return `<thead><tr>${cells.join('')}</tr></thead>`;
}

function cellHtml({ text, marked, prose }: TableCell, columnClass: string): string {
  const ownClass = prose ? PROSE_CLASSES[prose] : columnClass;
  const classes = marked ? `${ownClass} ${MARKED_CLASS}` : ownClass;
  return `<td class="${classes}">${escaped(text)}</td>`;
}

function chartSvg({ title, width, height, shapes }: Chart): string {
  const meaning = `role="img" aria-label="${escaped(title)}"`;
  const size = `viewBox="0 0 ${width} ${height}" width="${width * PIXELS_PER_POINT}"`;
  const drawing = shapes.map((shape) => shapeSvg(shape, width)).join('');
  return `<svg ${meaning} ${size} font-size="${CHART_STYLE.typeSize}">${drawing}</svg>`;
}

function shapeSvg(shape: Shape, chartWidth: number): string {
  const { dotRadius, dash, dashGap } = CHART_STYLE;
  switch (shape.kind) {
    case 'line': {
      const points = shape.points.map(({ x, y }) => `${x},${y}`).join(' ');
      const stroke = `stroke="${shape.colour}" stroke-width="${shape.width}"`;
      const dashes = shape.dashed ? ` stroke-dasharray="${dash} ${dashGap}"` : '';
      return `<polyline fill="none" points="${points}" ${stroke}${dashes}/>`;
    }
    case 'dot':
      return `<circle cx="${shape.x}" cy="${shape.y}" r="${dotRadius}" fill="${COLOURS.ink}"/>`;
    case 'bar': {
      const { x, y, width, height, colour } = shape;
      return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${colour}"/>`;
    }
    case 'text': {
      const { x, y, text, anchor, colour = COLOURS.muted } = shape;
      const attributes = `x="${x}" y="${y}" text-anchor="${anchor}" fill="${colour}"`;
      const isTooLong = anchor === 'start' && x + text.length * LETTER_WIDTH > chartWidth;
      const fit = isTooLong
        ? ` textLength="${chartWidth - x}" lengthAdjust="spacingAndGlyphs"`
        : '';
      return `<text ${attributes}${fit}>${escaped(text)}</text>`;
    }
  }
}
