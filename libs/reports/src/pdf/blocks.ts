import { COLOURS, type Block } from '../document.js';
import { drawCharts } from './charts.js';
import { PAGE, type Pages } from './page.js';
import { drawTable } from './table.js';

// All sizes are in points.
const TEXT = {
  title: { pen: { size: 20, bold: true, colour: COLOURS.accent }, above: 20, below: 12 },
  subtitle: { pen: { size: 14 }, above: 0, below: 10 },
  section: { pen: { size: 13, bold: true, colour: COLOURS.accent }, above: 14, below: 8 },
  heading: { pen: { size: 9.5, bold: true }, above: 8, below: 3 },
  paragraph: { pen: { size: 9 }, above: 0, below: 6 },
  note: { pen: { size: 7.5, colour: COLOURS.muted }, above: 0, below: 1 },
};
const SECTION_RULE_RISE = 7;

/** Draws a block from the current place down. */
export function drawBlock(pages: Pages, block: Block): void {
  switch (block.kind) {
    case 'table':
      return drawTable(pages, block);
    case 'page-break':
      if (pages.y > PAGE.top) pages.newPage();
      return;
    case 'charts':
      return drawCharts(pages, block.charts);
    case 'section':
      drawText(pages, block.kind, block.text);
      return pages.rule(pages.y - SECTION_RULE_RISE, PAGE.width, COLOURS.accent);
    default:
      return drawText(pages, block.kind, block.text);
  }
}

/** Writes text in the type of its kind, with the space that belongs around it. */
export function drawText(pages: Pages, kind: keyof typeof TEXT, text: string): void {
  const { pen, above, below } = TEXT[kind];
  if (kind === 'title' || pages.y > PAGE.top) pages.y += above;
  pages.flow(text, pen);
  pages.y += below;
}
