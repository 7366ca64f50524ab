// What HTML and PDF are both written from. All text in it is plain text.

export interface TableCell {
  readonly text: string;
  /** An overridden figure, or something that needs a look. */
  readonly marked?: boolean;
  /** For text among a sheet's numbers: it may wrap, and keeps to this side of its column. */
  readonly prose?: 'left' | 'right';
}

export interface Column {
  readonly label: string;
  /** By which notes refer to it. */
  readonly number?: number | null;
  /** `prose` wraps and takes the width that is left. */
  readonly type: 'label' | 'number' | 'prose';
}

export interface Table {
  readonly kind: 'table';
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly (string | TableCell)[])[];
  /** How many first columns repeat if the table must be cut across its width. */
  readonly stub?: number;
  /** In larger type, as on a cover or in a summary. */
  readonly large?: boolean;
}

/** One line of a table that has no header. */
export interface Fact {
  readonly name: string;
  readonly value: string;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Placed in points, from its chart's top left corner. */
export type Shape =
  | {
      readonly kind: 'line';
      readonly points: readonly Point[];
      readonly colour: string;
      readonly width: number;
      readonly dashed?: boolean;
    }
  | { readonly kind: 'dot'; readonly x: number; readonly y: number }
  | {
      readonly kind: 'bar';
      readonly x: number;
      readonly y: number;
      readonly width: number;
      readonly height: number;
      readonly colour: string;
    }
  /** `y` is the baseline. */
  | {
      readonly kind: 'text';
      readonly x: number;
      readonly y: number;
      readonly text: string;
      readonly anchor: 'start' | 'middle' | 'end';
      readonly colour?: string;
    };

export interface Chart {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export type Block =
  | { readonly kind: 'section' | 'subtitle' | 'paragraph' | 'note'; readonly text: string }
  /** The contents have a line for one that is `listed`. */
  | { readonly kind: 'heading'; readonly text: string; readonly listed?: boolean }
  | { readonly kind: 'page-break' }
  | { readonly kind: 'charts'; readonly charts: readonly Chart[] }
  | Table;

export interface Document {
  readonly title: string;
  /** On every page. */
  readonly running: string;
  /** The moment shown, which stands for the time of writing so that the bytes never change. */
  readonly time: string;
  /** The first page, under the title. The contents follow it. */
  readonly cover: readonly Block[];
  readonly body: readonly Block[];
}

export const COLOURS = {
  ink: '#1c2733',
  muted: '#5a6775',
  rule: '#cfd6de',
  band: '#e8ecf1',
  accent: '#1f4e79',
  marked: '#fff1c2',
  highlight: '#c2410c',
};

/** In points. */
export const CHART_STYLE = { typeSize: 7, dotRadius: 1.7, dash: 3, dashGap: 2 };

/** The title of a part that the contents list. */
export const section = (text: string): Block => ({ kind: 'section', text });
export const heading = (text: string): Block => ({ kind: 'heading', text });
/** A heading that the contents list under its section. */
export const listedHeading = (text: string): Block => ({ kind: 'heading', text, listed: true });
/** A line in large type, for a cover. */
export const subtitle = (text: string): Block => ({ kind: 'subtitle', text });
/** Its line breaks are kept. */
export const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
export const note = (text: string): Block => ({ kind: 'note', text });

/** Whether the contents have a line for it. */
export function isListed(block: Block): block is Extract<Block, { text: string }> {
  return block.kind === 'section' || (block.kind === 'heading' && block.listed === true);
}

/** What follows starts a page. At the top of a page it does nothing. */
export const PAGE_BREAK: Block = { kind: 'page-break' };

/** The table in larger type, as on a cover or in a summary. */
export const large = (plain: Table): Table => ({ ...plain, large: true });

export const labelColumn = (label: string): Column => ({ label, type: 'label' });
export const numberColumn = (label: string): Column => ({ label, type: 'number' });

/** A table whose columns are given as their labels and types, from the left. */
export function table(types: Readonly<Record<string, Column['type']>>, rows: Table['rows']): Table {
  const columns = Object.entries(types).map(([label, type]) => ({ label, type }));
  return { kind: 'table', columns, rows };
}

/** Names and values, with no header. */
export function facts(all: readonly Fact[]): Table {
  return {
    kind: 'table',
    columns: [labelColumn(''), { label: '', type: 'prose' }],
    rows: all.map(({ name, value }) => [name, value]),
  };
}

/** A row's cell in its full form. One that the row lacks is empty. */
export function cellOf(cell: string | TableCell = ''): TableCell {
  return typeof cell === 'string' ? { text: cell } : cell;
}
