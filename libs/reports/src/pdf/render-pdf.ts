import { COLOURS, isListed, section, type Block, type Document } from '../document.js';
import { drawBlock, drawText } from './blocks.js';
import { Contents, type Listed } from './contents.js';
import { PAGE, Pages } from './page.js';
import { drawPaginated } from './pagination.js';

// All sizes are in points.
const MARGIN_PEN = { size: 7.5, colour: COLOURS.muted };
const RUNNING_HEAD = { bottom: 35, leading: 1.2, mostLines: 3, shrinking: 0.9, rule: 38 };
const FOOT_Y = 582;

/**
 * A document as a PDF: its cover, linked contents with page numbers, and its body with bookmarks.
 * The same document always gives the same bytes.
 */
export function renderPdf({ title, running, time, cover, body }: Document): Promise<Buffer> {
  const pages = new Pages(title, time);
  drawText(pages, 'title', title);
  drawPaginated(pages, cover);
  if (body.length > 0) drawContentsAndBody(pages, body);

  for (let page = 1; page <= pages.count; page++) drawMargins(pages, page, running);
  return pages.finish();
}

function drawContentsAndBody(pages: Pages, body: readonly Block[]): void {
  // The contents are filled in last, once their entries' pages are known.
  const contents = new Contents(pages, listedIn(body));
  const contentsPage = pages.count + 1;
  for (let index = 0; index < contents.pageCount; index++) {
    pages.newPage();
    if (index === 0) pages.pdf.outline.addItem('Contents');
    drawBlock(pages, section(index === 0 ? 'Contents' : 'Contents (continued)'));
  }
  pages.newPage();
  contents.draw(contentsPage, drawBody(pages, body));
}

const destinationAt = (index: number): string => `s${index}`;

function listedIn(body: readonly Block[]): Listed[] {
  return body.filter(isListed).map(({ kind, text }, index) => ({
    title: text,
    isSection: kind === 'section',
    destination: destinationAt(index),
  }));
}

/** Gives the page of each destination. */
function drawBody(pages: Pages, body: readonly Block[]): Map<string, number> {
  const { pdf } = pages;
  const pageOf = new Map<string, number>();
  let bookmark = pdf.outline;
  drawPaginated(pages, body, (title) => {
    if (title.kind === 'section') bookmark = pdf.outline.addItem(title.text);
    else bookmark.addItem(title.text);
    if (!isListed(title)) return;
    const destination = destinationAt(pageOf.size);
    pdf.addNamedDestination(destination, 'XYZ', 0, pages.y, null);
    pageOf.set(destination, pages.count);
  });
  return pageOf;
}

function drawMargins(pages: Pages, page: number, running: string): void {
  pages.turnTo(page);
  drawRunningHead(pages, running);
  const number = `Page ${page} of ${pages.count}`;
  pages.writeUpTo(number, PAGE.left + PAGE.width, FOOT_Y, MARGIN_PEN);
}

/** In smaller type, if it would otherwise run off the top of the page. */
function drawRunningHead(pages: Pages, running: string, size = MARGIN_PEN.size): void {
  const { bottom, leading, mostLines, shrinking, rule } = RUNNING_HEAD;
  const pen = { ...MARGIN_PEN, size };
  const lines = pages.linesOf(running.replace(/\s+/g, ' '), PAGE.width, pen);
  if (lines.length * size > mostLines * MARGIN_PEN.size) {
    return drawRunningHead(pages, running, size * shrinking);
  }
  lines.forEach((line, index) => {
    pages.write(line, PAGE.left, bottom - (lines.length - index) * size * leading, pen);
  });
  pages.rule(rule);
}
