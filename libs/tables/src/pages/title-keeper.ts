import { isIgnored } from '../declared.js';
import { textOf, type GridRow } from '../files/grid.js';
import { lineOf } from './cells.js';
import type { PageContext } from './context.js';
import type { Block, PageHeader } from './headers.js';
import { codesIn, type Mention, type Part } from './phrases.js';
import { readTitle } from './titles.js';

/** What the titles say of one part. */
export interface Titled {
  /** Null if they speak of it, but not of one code beyond doubt. */
  readonly code?: string | null | undefined;
  /** A line since then that was not understood, and may have begun something else. */
  readonly despite?: GridRow | undefined;
}

export type Titles = ReadonlyMap<Part, Titled>;

/** What the titles so far have said. A part keeps its code until a title speaks of it again. */
export class TitleKeeper {
  private lines: GridRow[] = [];
  private readonly seen = new Set<string>();
  private last: readonly Titles[];
  private isFirst = true;

  constructor(private readonly context: PageContext) {
    const { mentions } = readTitle(context.grid.sheet ?? '', context.layout);
    this.last = [new Map([...codesIn(mentions)].map(([part, code]) => [part, { code }]))];
  }

  add(row: GridRow): void {
    const { options, ignoredLabels } = this.context;
    const first = textOf(row.cells.find((cell) => cell !== ''));
    if (isIgnored(options, first)) ignoredLabels.add(first);
    else this.lines.push(row);
  }

  /** The titles of each block of the page that begins now. */
  takeFor({ blocks, lines }: PageHeader): Titles[] {
    const strange = this.lines.filter((row) => this.isStrange(row)).at(-1);
    this.last = blocks.map((block, position) => {
      const titles = new Map(
        this.last.length === blocks.length ? this.last[position] : this.shared(),
      );
      for (const { part } of this.loneMentions(lines)) titles.delete(part);
      if (strange && !this.isFirst)
        for (const part of this.context.parts)
          titles.set(part, { ...titles.get(part), despite: strange });
      const mentions = this.lines.flatMap((row) => this.mentionsOver(block, row, blocks));
      for (const [part, code] of codesIn(mentions)) {
        const ofSheet = this.isFirst ? titles.get(part)?.code : undefined;
        if (ofSheet && code && ofSheet !== code) this.doubtSheetName(part, code, ofSheet);
        titles.set(part, { code, despite: code ? undefined : titles.get(part)?.despite });
      }
      return titles;
    });
    this.lines = [];
    this.isFirst = false;
    return [...this.last];
  }

  /** One text atop a header may be a centred title, so earlier titles no longer hold beside it. */
  private loneMentions([top]: PageHeader['lines']): readonly Mention[] {
    const texts = top?.cells.filter((cell) => cell !== '') ?? [];
    return texts.length === 1 ? readTitle(lineOf(texts), this.context.layout).mentions : [];
  }

  /** What holds for every block of the last page. */
  private shared(): Titles {
    const [first = new Map<Part, Titled>()] = this.last;
    const holdsForAll = ([part, { code }]: [Part, Titled]): boolean =>
      this.last.every((titles) => titles.get(part)?.code === code);
    return new Map([...first].filter(holdsForAll));
  }

  /** A masthead that every page repeats is strange only once. */
  private isStrange({ cells }: GridRow): boolean {
    const line = lineOf(cells);
    const words = line.replace(/\d/g, '');
    if (this.seen.has(words)) return false;
    this.seen.add(words);
    return readTitle(line, this.context.layout).hasUnknownWords;
  }

  /** A line is about the whole page, unless it names a part above more than one block. */
  private mentionsOver(block: Block, { cells }: GridRow, blocks: readonly Block[]): Mention[] {
    const over = ({ start, end }: Block): readonly Mention[] =>
      readTitle(lineOf(cells.slice(start, end)), this.context.layout).mentions;
    const whole = readTitle(lineOf(cells), this.context.layout).mentions;
    if (blocks.length === 1) return [...whole];
    const isByBlock = ({ part }: Mention): boolean =>
      blocks.filter((each) => over(each).some((other) => other.part === part)).length > 1;
    const ofPage = whole.filter((mention) => !isByBlock(mention));
    return [...ofPage, ...this.ownOrUnsure(over(block), whole.filter(isByBlock))];
  }

  /** A block with no title of its own, beside others that have one, has no known code. */
  private ownOrUnsure(own: readonly Mention[], byBlock: readonly Mention[]): Mention[] {
    return byBlock.flatMap(({ part }) => {
      const ofPart = own.filter((each) => each.part === part);
      return ofPart.length > 0 ? ofPart : { part, code: null };
    });
  }

  private doubtSheetName(part: Part, code: string, ofSheet: string): void {
    const message = `is read as ${part} ${code}, as its title says, though its name says ${ofSheet}`;
    this.context.doubt('page-title', {}, message);
  }
}
