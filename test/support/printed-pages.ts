// What is wrong with a PDF's pages, judged from where its text really stands.

import { getDocumentProxy } from 'unpdf';

// All sizes are in points, from a page's top left corner.
const PAPER_HEIGHT = 612;
const MARGINS = { left: 39, right: 753, top: 40, bottom: 572 };
const LEAST_FILL = 0.2;
/** A kerned pair such as "Y." overlaps by up to this share of the type size. */
const KERNING = 0.25;

export interface Printed {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
}

/** Each page's pieces of text, with those of its head and foot. */
export async function printedPages(bytes: Uint8Array): Promise<Printed[][]> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages: Printed[][] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const pieces = items.flatMap((item) => {
      if (!('str' in item) || !item.str.trim()) return [];
      const [size, , , , left, y] = item.transform as number[];
      return { text: item.str, left, right: left + item.width, baseline: PAPER_HEIGHT - y, size };
    });
    pages.push(pieces);
  }
  return pages;
}

const isPageNumber = ({ text }: Printed) => /^Page \d+ of \d+$/.test(text);

/** Without the page's head and foot. */
export const bodyOf = (page: Printed[]) =>
  page.filter((piece) => piece.baseline > MARGINS.top && !isPageNumber(piece));

/** Text outside the margins, or over other text. */
export function clipped(page: Printed[]): string[] {
  const isOutside = (piece: Printed) =>
    piece.left < MARGINS.left ||
    piece.right > MARGINS.right ||
    piece.baseline < piece.size ||
    (piece.baseline > MARGINS.bottom && !isPageNumber(piece));
  const overlap = (a: Printed, b: Printed) =>
    Math.abs(a.baseline - b.baseline) < Math.min(a.size, b.size) / 2 &&
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > KERNING * a.size;
  const isCovered = (piece: Printed) =>
    page.some((other) => other !== piece && overlap(piece, other));
  return page.filter((piece) => isOutside(piece) || isCovered(piece)).map(({ text }) => text);
}

export function isNearlyEmpty(page: Printed[]): boolean {
  const lowest = Math.max(MARGINS.top, ...bodyOf(page).map(({ baseline }) => baseline));
  return lowest - MARGINS.top < LEAST_FILL * (MARGINS.bottom - MARGINS.top);
}

/** The last text on a page. */
export function lastLineOf(page: Printed[]): string | undefined {
  return bodyOf(page)
    .toSorted((a, b) => a.baseline - b.baseline)
    .at(-1)?.text;
}
