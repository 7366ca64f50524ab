import type { Figure, Unit } from '#figures';
import { contentOf, parseJson, type Content } from '#proofs';

/** Gives the checked bytes of each digest, in the order asked. */
export type ContentReader = (digests: readonly string[]) => Promise<readonly Uint8Array[]>;

/** What only a workbook's cell has. */
interface OfCell {
  readonly numberFormat?: string;
  /** Why, if its value is the one that Excel saved. */
  readonly takenAsSaved?: string | undefined;
}

export interface RecordedFigure extends OfCell {
  readonly figure: string;
  readonly label: string;
  readonly unit: Unit;
  readonly places: number;
  readonly shown: string;
  /** Only where the figure is overridden. */
  readonly formulaValue?: string;
}

// The record is a list of parts. A part keeps what figures are apart from their values, which
// change more often. These tuples are the stored form, as docs/events.md gives it.
type Manifest = [descriptions: string, values: string][];
type Description = [key: string, label: string, unit: Unit, places: number, ofCell?: OfCell];
type Value = string | [shown: string, formulaValue: string];

const AVERAGE_PART_SIZE = 512;
const FNV_OFFSET_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
/** The lowest bits of an FNV hash are its least mixed. */
const BITS_DROPPED = 8;

/** The contents that record the figures; `digest` names the list of parts. */
export function recordFigures(figures: Iterable<Figure>): { digest: string; contents: Content[] } {
  const contents: Content[] = [];
  const store = (value: unknown[]): string => {
    // For text, small integers and fields in alphabetical order, this is already the canonical form.
    const content = contentOf(Buffer.from(JSON.stringify(value)));
    contents.push(content);
    return content.digest;
  };
  const manifest: Manifest = [];
  for (const part of partsOf(figures)) {
    const descriptions = store(part.map(descriptionOf));
    const values = store(part.map(valueOf));
    manifest.push([descriptions, values]);
  }
  return { digest: store(manifest), contents };
}

/** Parts end at keys chosen by hash, so that a figure added or lost changes one part only. */
function* partsOf(figures: Iterable<Figure>): Generator<Figure[]> {
  let part: Figure[] = [];
  for (const figure of figures) {
    part.push(figure);
    if (!endsPart(figure.key)) continue;
    yield part;
    part = [];
  }
  if (part.length > 0) yield part;
}

function endsPart(key: string): boolean {
  let hash = FNV_OFFSET_BASIS;
  for (let index = 0; index < key.length; index++) {
    hash = Math.imul(hash ^ key.charCodeAt(index), FNV_PRIME);
  }
  return (hash >>> BITS_DROPPED) % AVERAGE_PART_SIZE === 0;
}

function descriptionOf({ key, label, format, takenAsSaved }: Figure): Description {
  const { unit, places, numberFormat } = format;
  if (numberFormat === undefined) return [key, label, unit, places];
  return [key, label, unit, places, { numberFormat, takenAsSaved }];
}

function valueOf(figure: Figure): Value {
  return figure.override === undefined ? figure.shown : [figure.shown, figure.formulaShown];
}

/**
 * Reads one content as JSON. Its shape is not checked.
 *
 * @throws RangeError if the reader has no such content.
 */
export async function readJsonContent<Parsed>(
  read: ContentReader,
  digest: string,
): Promise<Parsed> {
  const [bytes] = await read([digest]);
  if (!bytes) throw new RangeError(`The content ${digest} is missing`);
  return parseJson<Parsed>(bytes);
}

/** The digests of all the parts of a record. */
export async function partsOfRecord(read: ContentReader, digest: string): Promise<string[]> {
  return (await readJsonContent<Manifest>(read, digest)).flat();
}

/** The recorded figures by key, in the order they were worked out. */
export async function readFigures(
  read: ContentReader,
  digest: string,
): Promise<Map<string, RecordedFigure>> {
  const contents = await read(await partsOfRecord(read, digest));
  const lists = contents.map((bytes) => parseJson<unknown[]>(bytes));
  const figures = new Map<string, RecordedFigure>();
  // The lists alternate: a part's descriptions, and then its values.
  for (let start = 0; start < lists.length; start += 2) {
    const descriptions = lists[start] as Description[];
    const values = lists[start + 1] as Value[];
    for (const [index, description] of descriptions.entries()) {
      const recorded = recordedFigure(description, values[index] ?? '');
      figures.set(recorded.figure, recorded);
    }
  }
  return figures;
}

function recordedFigure(description: Description, value: Value): RecordedFigure {
  const [figure, label, unit, places, ofCell] = description;
  if (typeof value === 'string') return { figure, label, unit, places, shown: value, ...ofCell };
  const [shown, formulaValue] = value;
  return { figure, label, unit, places, shown, formulaValue, ...ofCell };
}

/** Compares records with figures. It reads and parses only the parts that the last record lacked. */
export class RecordedParts {
  /** The last record's, by digest. */
  private lists = new Map<string, readonly unknown[]>();

  constructor(private readonly read: ContentReader) {}

  /** Whether a record has these figures and no others, in this order, each shown as it is. */
  async holdExactly(digest: string, figures: Iterator<Figure, unknown>): Promise<boolean> {
    const lists = await this.listsOf(await partsOfRecord(this.read, digest));
    for (let start = 0; start < lists.length; start += 2) {
      const descriptions = lists[start] as Description[];
      const values = lists[start + 1] as Value[];
      for (let index = 0; index < descriptions.length; index++) {
        const next = figures.next();
        if (next.done || next.value.key !== descriptions[index]?.[0]) return false;
        const value = values[index];
        const shown = typeof value === 'string' ? value : value?.[0];
        if (shown !== next.value.shown) return false;
      }
    }
    return figures.next().done === true;
  }

  private async listsOf(digests: readonly string[]): Promise<(readonly unknown[])[]> {
    const unknown = digests.filter((digest) => !this.lists.has(digest));
    const contents = await this.read(unknown);
    for (const [index, bytes] of contents.entries()) {
      this.lists.set(unknown[index] as string, parseJson<unknown[]>(bytes));
    }
    const lists = digests.map((digest) => this.lists.get(digest) as unknown[]);
    this.lists = new Map(lists.map((list, index) => [digests[index] as string, list]));
    return lists;
  }
}
