// Where pages end. Each choice is made by rehearsing what is to be drawn.

import type { Block } from '../document.js';
import { drawBlock } from './blocks.js';
import { PAGE, type Pages } from './page.js';

// All sizes are in points.
const HEIGHT = PAGE.bottom - PAGE.top;
/** A page with less on it looks empty. */
const LEAST_FILL = HEIGHT / 4;
/** A page that has this much may end early, so that a part stays in one piece. */
const FILL_TO_END_EARLY = HEIGHT * 0.55;
/** Of what follows a heading, at least this much is on the heading's page. */
const LEAST_UNDER_HEADING = 45;

export type Title = Extract<Block, { text: string }>;

/** A section's or a heading's titles, and what stands under them. */
interface Part {
  readonly titles: Title[];
  readonly content: Block[];
}

/** Told of each title, at the place where it is about to be drawn. */
type OnTitle = (title: Title) => void;

/**
 * Draws blocks from the current place down. A title stays with what follows it, a part that fits a
 * page is seldom split, and a last page takes enough from the one before not to look empty.
 */
export function drawPaginated(pages: Pages, blocks: readonly Block[], onTitle?: OnTitle): void {
  betweenBreaks(blocks).forEach((run, index) => {
    if (index > 0) drawBlock(pages, { kind: 'page-break' });
    const parts = partsOf(run);
    fillLastPage(pages, parts);
    for (const part of parts) drawPart(pages, part, onTitle);
  });
}

function betweenBreaks(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = [[]];
  for (const block of blocks) {
    if (block.kind === 'page-break') runs.push([]);
    else runs.at(-1)?.push(block);
  }
  return runs.filter((run) => run.length > 0);
}

function partsOf(blocks: readonly Block[]): Part[] {
  const parts: Part[] = [];
  for (const block of blocks) {
    const isTitle = block.kind === 'section' || block.kind === 'heading';
    const last = parts.at(-1);
    const part = !last || (isTitle && last.content.length > 0) ? { titles: [], content: [] } : last;
    if (part !== last) parts.push(part);
    if (isTitle) part.titles.push(block);
    else part.content.push(block);
  }
  return parts;
}

function fillLastPage(pages: Pages, parts: readonly Part[]): void {
  const { pageEnds, y } = pages.rehearse(() => parts.forEach((part) => drawPart(pages, part)));
  const endBefore = pageEnds.at(-1);
  const lacking = PAGE.top + LEAST_FILL - y;
  if (endBefore === undefined || lacking <= 0) return;
  const bottom = endBefore - lacking;
  if (bottom >= PAGE.top + LEAST_FILL) pages.endEarly(pages.count + pageEnds.length - 1, bottom);
}

function drawPart(pages: Pages, part: Part, onTitle?: OnTitle): void {
  if (belongsOnNextPage(pages, part)) pages.newPage();
  drawHere(pages, part, onTitle);
}

function drawHere(pages: Pages, { titles, content }: Part, onTitle?: OnTitle): void {
  for (const title of titles) {
    onTitle?.(title);
    drawBlock(pages, title);
  }
  pages.topic = titles.at(-1)?.text;
  for (const block of content) drawBlock(pages, block);
  pages.topic = undefined;
}

function belongsOnNextPage(pages: Pages, part: Part): boolean {
  if (pages.y <= PAGE.top || part.titles.length === 0) return false;
  const [firstEnd] = pages.rehearse(() => drawHere(pages, part)).pageEnds;
  if (firstEnd === undefined) return false;

  const titles = pages.rehearse(() => drawHere(pages, { ...part, content: [] }));
  if (titles.pageEnds.length > 0 || firstEnd - titles.y < LEAST_UNDER_HEADING) return true;
  if (pages.y < PAGE.top + FILL_TO_END_EARLY) return false;

  const onNextPage = pages.rehearse(() => {
    pages.newPage();
    drawHere(pages, part);
  });
  return onNextPage.pageEnds.length === 1;
}
