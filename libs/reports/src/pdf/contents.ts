import { COLOURS } from '../document.js';
import { PAGE, type Pages, type Pen } from './page.js';

// All sizes are in points.
const GUTTER = 28;
const INDENT = 12;
const NUMBER_WIDTH = 28;
const RULE_RISE = 1.5;
/** Under the title of the contents, which each of their pages has. */
const TOP = PAGE.top + 30;
const ROOM = PAGE.bottom - TOP;

interface Setting {
  readonly columns: number;
  readonly size: number;
  readonly leading: number;
}

const CLOSEST: Setting = { columns: 2, size: 7.5, leading: 10.5 };
/** The first of these that needs only one page is used. */
const SETTINGS: readonly Setting[] = [
  { columns: 1, size: 11, leading: 22 },
  { columns: 1, size: 10, leading: 15 },
  { columns: 2, size: 8.5, leading: 13 },
];

/** A section or heading that the contents list. */
export interface Listed {
  readonly title: string;
  readonly isSection: boolean;
  /** The name by which a link reaches it. */
  readonly destination: string;
}

interface Line extends Listed {
  readonly lines: readonly string[];
  readonly pen: Pen;
  readonly indent: number;
}

/** The contents, set before the pages of their entries are known. */
export class Contents {
  private readonly setting: Setting;
  private readonly columns: readonly (readonly Line[])[];

  constructor(
    private readonly pages: Pages,
    private readonly entries: readonly Listed[],
  ) {
    const fits = (setting: Setting): boolean => this.inColumns(setting).length <= setting.columns;
    this.setting = SETTINGS.find(fits) ?? CLOSEST;
    this.columns = this.balanced();
  }

  get pageCount(): number {
    return Math.ceil(this.columns.length / this.setting.columns);
  }

  /** Fills the pages that were left for it. `pageOf` gives the page of each destination. */
  draw(firstPage: number, pageOf: ReadonlyMap<string, number>): void {
    const { pages, setting } = this;
    const width = columnWidth(setting);
    this.columns.forEach((column, index) => {
      pages.turnTo(firstPage + Math.floor(index / setting.columns));
      const left = PAGE.left + (index % setting.columns) * (width + GUTTER);
      let y = TOP;
      for (const { lines, pen, indent, destination } of column) {
        const height = lines.length * setting.leading;
        pages.pdf.goTo(left, y, width, height, destination);
        lines.forEach((line, at) =>
          pages.write(line, left + indent, y + at * setting.leading, pen),
        );
        y += height;
        pages.writeUpTo(`${pageOf.get(destination)}`, left + width, y - setting.leading, pen);
        const gap = setting.leading - setting.size;
        pages.rule(y - gap / 2 + RULE_RISE, width, COLOURS.band, left);
      }
    });
  }

  /** The shortest columns that need no more pages, so that the last page is as full as the first. */
  private balanced(): Line[][] {
    const { setting } = this;
    const pageCount = Math.ceil(this.inColumns(setting).length / setting.columns);
    let room = ROOM;
    const stillFits = (less: number): boolean =>
      less > ROOM / 2 && this.inColumns(setting, less).length <= pageCount * setting.columns;
    while (stillFits(room - setting.leading)) room -= setting.leading;
    return this.inColumns(setting, room);
  }

  private inColumns(setting: Setting, room = ROOM): Line[][] {
    const columns: Line[][] = [[]];
    const all = this.entries.map((entry) => this.set(entry, setting));
    const heightOf = (line?: Line): number => (line?.lines.length ?? 0) * setting.leading;
    let used = 0;
    all.forEach((line, index) => {
      const keptWithIt = line.isSection && !all[index + 1]?.isSection ? all[index + 1] : undefined;
      if (used > 0 && used + heightOf(line) + heightOf(keptWithIt) > room) {
        columns.push([]);
        used = 0;
      }
      columns.at(-1)?.push(line);
      used += heightOf(line);
    });
    return columns;
  }

  private set(entry: Listed, setting: Setting): Line {
    const pen = { size: setting.size, bold: entry.isSection };
    const indent = entry.isSection ? 0 : INDENT;
    const room = columnWidth(setting) - indent - NUMBER_WIDTH;
    return { ...entry, pen, indent, lines: this.pages.linesOf(entry.title, room, pen) };
  }
}

function columnWidth({ columns }: Setting): number {
  return (PAGE.width - GUTTER * (columns - 1)) / columns;
}
