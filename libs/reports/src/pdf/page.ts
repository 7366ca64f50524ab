import { createRequire } from 'node:module';
import PDFDocument from 'pdfkit';
import { COLOURS } from '../document.js';

/** The part of a page inside its margins, in points. */
export const PAGE = { left: 40, top: 48, width: 712, bottom: 568 };
/** As a multiple of the type size. */
const LEADING = 1.35;
const RULE_WIDTH = 0.5;
/** Text still fits the width that was measured from it, whatever binary noise has done since. */
const SLACK = 0.01;
const CONTINUED_PEN = { size: 8, bold: true, colour: COLOURS.muted };
const CONTINUED_HEIGHT = 14;
const AFTER_SPACE_OR_SLASH = /(?<=[ /])/;

const fontFile = (name: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

export interface Pen {
  readonly size: number;
  readonly bold?: boolean | undefined;
  readonly colour?: string | undefined;
}

interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** How far a drawing would reach. */
export interface Rehearsal {
  /** Where each page that it would leave would end. */
  readonly pageEnds: readonly number[];
  /** Where it would end on its last page. */
  readonly y: number;
}

/**
 * Landscape letter pages, written from the top down. Lines are broken here, so the library never
 * adds a page.
 */
export class Pages {
  readonly pdf: PDFKit.PDFDocument;
  /** Where the next line starts, from the top of the page. */
  y = PAGE.top;
  count = 1;
  /** The title of what is being drawn, which is repeated where that goes on to another page. */
  topic: string | undefined;
  /** Only during a rehearsal. */
  private pageEnds: number[] | undefined;
  private readonly earlyBottoms = new Map<number, number>();
  /** At size 1, by font and text. */
  private readonly widths = new Map<string, number>();

  constructor(title: string, time: string) {
    const info = {
      Title: title,
      Producer: 'rateledger',
      Creator: 'rateledger',
      CreationDate: new Date(time),
    };
    this.pdf = new PDFDocument({
      size: 'LETTER',
      layout: 'landscape',
      margin: 0,
      bufferPages: true,
      font: '',
      info,
      lang: 'en',
      displayTitle: true,
    });
    this.pdf
      .registerFont('regular', fontFile('DejaVuSansCondensed'))
      .registerFont('bold', fontFile('DejaVuSansCondensed-Bold'));
  }

  /** While this holds, nothing may be put on `pdf`. */
  get isRehearsing(): boolean {
    return this.pageEnds !== undefined;
  }

  /** Goes through a drawing without leaving a mark, and comes back to the current place. */
  rehearse(draw: () => void): Rehearsal {
    const { y, count, pageEnds: outer } = this;
    const pageEnds: number[] = [];
    this.pageEnds = pageEnds;
    draw();
    const reached = { pageEnds, y: this.y };
    this.y = y;
    this.count = count;
    this.pageEnds = outer;
    return reached;
  }

  /** Gives one page a higher bottom than the others. */
  endEarly(page: number, bottom: number): void {
    this.earlyBottoms.set(page, bottom);
  }

  /** Adds a page at the end, and goes to its top. */
  newPage(): void {
    if (this.pageEnds) this.pageEnds.push(this.y);
    else this.pdf.addPage();
    this.count++;
    this.y = PAGE.top;
  }

  /** Goes to the top of a page that is there already. Pages count from 1. */
  turnTo(page: number): void {
    this.pdf.switchToPage(page - 1);
    this.y = PAGE.top;
  }

  /** Starts a page unless this much still fits, or the page is empty. Says whether it did. */
  need(height: number): boolean {
    const bottom = this.earlyBottoms.get(this.count) ?? PAGE.bottom;
    if (this.y + height <= bottom || this.y <= PAGE.top) return false;
    this.newPage();
    if (this.topic) this.sayContinued(this.topic);
    return true;
  }

  /** Of one line, in points. */
  widthOf(text: string, pen: Pen): number {
    const font = fontOf(pen);
    const key = font + text;
    let width = this.widths.get(key);
    if (width === undefined) {
      width = this.pdf.font(font).fontSize(1).widthOfString(text);
      this.widths.set(key, width);
    }
    return width * pen.size;
  }

  /** Writes one line with its top left corner at this point. */
  write(text: string, left: number, top: number, pen: Pen): void {
    if (!text || this.isRehearsing) return;
    this.pdf
      .font(fontOf(pen))
      .fontSize(pen.size)
      .fillColor(pen.colour ?? COLOURS.ink)
      .text(text, left, top, { lineBreak: false });
  }

  /** Writes one line with its top right corner at this point. */
  writeUpTo(text: string, right: number, top: number, pen: Pen): void {
    if (this.isRehearsing) return;
    this.write(text, right - this.widthOf(text, pen), top, pen);
  }

  /** Breaks at spaces and slashes, and inside a word that is too long by itself. */
  linesOf(text: string, width: number, pen: Pen): string[] {
    return text.split('\n').flatMap((line) => {
      const printable = line.replace(/\p{Cc}/gu, ' ');
      return this.broken(printable, width + SLACK, pen);
    });
  }

  /** Writes text across the page from the current place down, over as many pages as it needs. */
  flow(text: string, pen: Pen): void {
    const leading = pen.size * LEADING;
    for (const line of this.linesOf(text, PAGE.width, pen)) {
      this.need(leading);
      this.write(line, PAGE.left, this.y, pen);
      this.y += leading;
    }
  }

  /** Draws a line across. */
  rule(y: number, width = PAGE.width, colour = COLOURS.rule, left = PAGE.left): void {
    if (this.isRehearsing) return;
    this.pdf
      .moveTo(left, y)
      .lineTo(left + width, y)
      .lineWidth(RULE_WIDTH)
      .stroke(colour);
  }

  /** Fills a rectangle. */
  shade({ left, top, width, height }: Box, colour: string): void {
    if (!this.isRehearsing) this.pdf.rect(left, top, width, height).fill(colour);
  }

  /** The file's bytes. Nothing can be drawn afterwards. */
  async finish(): Promise<Buffer> {
    const chunks: Buffer[] = [];
    await new Promise((resolve, reject) =>
      this.pdf
        .on('data', (chunk: Buffer) => chunks.push(chunk))
        .on('end', resolve)
        .on('error', reject)
        .end(),
    );
    return Buffer.concat(chunks);
  }

  /** A title of several lines is not repeated, so that the page keeps its room. */
  private sayContinued(topic: string): void {
    const [line = '', ...more] = this.linesOf(`${topic} (continued)`, PAGE.width, CONTINUED_PEN);
    if (more.length > 0) return;
    this.write(line, PAGE.left, this.y, CONTINUED_PEN);
    this.y += CONTINUED_HEIGHT;
  }

  private broken(text: string, room: number, pen: Pen): string[] {
    if (this.widthOf(text, pen) <= room) return [text];
    const inkOf = (piece: string): number => this.widthOf(piece.trimEnd(), pen);
    const words = text.split(AFTER_SPACE_OR_SLASH);
    const pieces = words.flatMap((word) => (inkOf(word) > room ? [...word] : word));

    const lines: string[] = [];
    let line = '';
    let used = 0;
    for (const piece of pieces) {
      if (used > 0 && used + inkOf(piece) > room) {
        lines.push(line.trimEnd());
        line = '';
        used = 0;
      }
      line += piece;
      used += this.widthOf(piece, pen);
    }
    return [...lines, line.trimEnd()];
  }
}

const fontOf = ({ bold }: Pen): string => (bold ? 'bold' : 'regular');
