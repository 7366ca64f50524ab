import { COLOURS, type Block, type Document } from '../document.js';
import { drawCharts } from './charts.js';
import { PAGE, Pages } from './page.js';
import { drawTable } from './table.js';

// All sizes are in points.
const TEXT = {
  title: { pen: { size: 20, bold: true, colour: COLOURS.accent }, above: 20, below: 12 },
  subtitle: { pen: { size: 14 }, above: 0, below: 10 },
  section: { pen: { size: 13, bold: true, colour: COLOURS.accent }, above: 14, below: 8 },
  heading: { pen: { size: 9.5, bold: true }, above: 8, below: 3 },
  paragraph: { pen: { size: 9 }, above: 0, below: 6 },
  note: { pen: { size: 7, colour: COLOURS.muted }, above: 0, below: 1 },
};
/** The room that must be left on a page for one of these to start on it. */
const ROOM_TO_START = { section: 190, heading: 100 };
const SECTION_RULE_RISE = 7;
const CONTENTS = { width: 420, mostLeading: 16, mostType: 10, typeToLeading: 0.75, ruleRise: 2 };
const MARGIN_PEN = { size: 7.5, colour: COLOURS.muted };
const RUNNING_HEAD = { lastLine: 26, leading: 9, rule: 38 };
const PAGE_NUMBER_Y = 582;

interface Section {
  readonly title: string;
  readonly page: number;
  /** The name by which a link reaches it. */
  readonly destination: string;
}

/**
 * A document as a PDF: its cover, a page of linked contents, and its body with bookmarks. The same
 * document always gives the same bytes.
 */
export function renderPdf({ title, running, time, cover, body }: Document): Promise<Buffer> {
  const pages = new Pages(title, time);
  drawText(pages, 'title', title);
  for (const block of cover) drawBlock(pages, block);

  // The contents are written last, once the sections' pages are known.
  pages.newPage();
  const contentsPage = pages.count;
  pages.pdf.outline.addItem('Contents');
  pages.newPage();
  const sections = drawBody(pages, body);
  pages.turnTo(contentsPage);
  drawContents(pages, sections);

  for (let page = 1; page <= pages.count; page++) drawMargins(pages, page, running);
  return pages.finish();
}

function drawBody(pages: Pages, body: readonly Block[]): Section[] {
  const { pdf } = pages;
  const sections: Section[] = [];
  let bookmark = pdf.outline;
  for (const block of body) {
    if (block.kind === 'section') {
      pages.need(ROOM_TO_START.section);
      const destination = `s${sections.length}`;
      pdf.addNamedDestination(destination, 'FitH', pages.y);
      sections.push({ title: block.text, page: pages.count, destination });
      bookmark = pdf.outline.addItem(block.text);
    } else if (block.kind === 'heading') {
      pages.need(ROOM_TO_START.heading);
      bookmark.addItem(block.text);
    }
    drawBlock(pages, block);
  }
  return sections;
}

/** The lines are set as close as they must be to fit on one page. */
function drawContents(pages: Pages, sections: readonly Section[]): void {
  drawBlock(pages, { kind: 'section', text: 'Contents' });
  const roomForEach = (PAGE.bottom - pages.y) / Math.max(1, sections.length);
  const leading = Math.min(CONTENTS.mostLeading, roomForEach);
  const pen = { size: Math.min(CONTENTS.mostType, leading * CONTENTS.typeToLeading) };
  sections.forEach(({ title, page, destination }, index) => {
    const y = pages.y + index * leading;
    pages.write(title, PAGE.left, y, pen);
    pages.writeUpTo(`${page}`, PAGE.left + CONTENTS.width, y, pen);
    pages.rule(y + leading - CONTENTS.ruleRise, CONTENTS.width, COLOURS.band);
    pages.pdf.goTo(PAGE.left, y, CONTENTS.width, leading, destination);
  });
}

function drawMargins(pages: Pages, page: number, running: string): void {
  pages.turnTo(page);
  const fromLastLine = pages.linesOf(running, PAGE.width, MARGIN_PEN).reverse();
  fromLastLine.forEach((line, index) => {
    const y = RUNNING_HEAD.lastLine - index * RUNNING_HEAD.leading;
    pages.write(line, PAGE.left, y, MARGIN_PEN);
  });
  pages.rule(RUNNING_HEAD.rule);

  const number = `Page ${page} of ${pages.count}`;
  pages.writeUpTo(number, PAGE.left + PAGE.width, PAGE_NUMBER_Y, MARGIN_PEN);
}

function drawBlock(pages: Pages, block: Block): void {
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

function drawText(pages: Pages, kind: keyof typeof TEXT, text: string): void {
  const { pen, above, below } = TEXT[kind];
  const isSectionAtTop = kind === 'section' && pages.y <= PAGE.top;
  if (!isSectionAtTop) pages.y += above;
  pages.flow(text, pen);
  pages.y += below;
}
