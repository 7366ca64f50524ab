import { isDeepStrictEqual } from 'node:util';
import type { TableData, TableDefinition } from '#figures';
import { readTableContent, type ContentReader } from '#indication';
import type { Catalogue } from '#programs';
import { parseJson } from '#proofs';
import {
  basisOf,
  compositionOf,
  isComposition,
  Refusal,
  sourceReviewOf,
  type LinkRecord,
  type Review,
  type ReviewEvent,
  type ReviewEventOf,
  type StoredTable,
} from '#review';

type Taking = ReviewEventOf<'TableLinked' | 'LinkRefreshed'>;

/** What a link asks for. A refresh changes none of it. */
const FIXED_FIELDS = ['table', 'key', 'source', 'where'] as const;

/**
 * Holds links to the rules that need nothing but their own review, and so hold in a pack too.
 * Only a whole ledger shows whether an extract is what its source gave.
 */
export class LinkRules {
  constructor(
    private readonly read: ContentReader,
    private readonly catalogue: Catalogue,
  ) {}

  /** The rule that an event breaks, if any, given its review on each side of it. */
  async breachOf(before: Review, after: Review, event: ReviewEvent): Promise<string | undefined> {
    switch (event.type) {
      case 'TableLinked':
      case 'LinkRefreshed':
        return (
          breachOfTaking(before, event) ??
          (await this.breachByExtract(before, event.payload)) ??
          (await this.breachByParts(after, event.payload.table, event.payload.composition))
        );
      case 'LinkRemoved': {
        const { id, table, composition } = event.payload;
        if (before.links.get(id)?.table !== table) return 'this removes a link that was not made.';
        return this.breachByParts(after, table, composition);
      }
      case 'TablesLoaded':
        return this.breachByLoad(after, event);
      default:
        return undefined;
    }
  }

  private async breachByExtract(review: Review, link: LinkRecord): Promise<string | undefined> {
    const [bytes = new Uint8Array()] = await this.read([link.extractDigest]);
    const extract = parseJson<StoredTable>(bytes);
    if (isComposition(extract)) return 'the extract of this link is not a table.';
    if (extract.rows.length !== link.rows) {
      return `this link counts ${link.rows} rows, but its extract has ${extract.rows.length}.`;
    }
    if (bytes.length !== link.extractSize) return "this link misstates its extract's size.";

    // Without its module, the review is reported as not recomputed.
    const program = this.catalogue.findPinned(basisOf(review));
    if (!program) return undefined;
    const definition = program.tables.find(({ name }) => name === link.table);
    if (!definition || program.fromModel) return `the table ${link.table} can take no link.`;
    return breachOfDefinition(link, extract, definition);
  }

  private async breachByLoad(
    after: Review,
    { payload }: ReviewEventOf<'TablesLoaded'>,
  ): Promise<string | undefined> {
    const { tables, compositions = {} } = payload;
    const recorded = new Map(Object.entries(compositions));
    for (const name of new Set([...tables.map((table) => table.name), ...recorded.keys()])) {
      const breach = await this.breachByParts(after, name, recorded.get(name));
      if (breach) return breach;
    }
    return undefined;
  }

  /** A table is made of exactly the parts that the events gave it, and they must go together. */
  private async breachByParts(
    after: Review,
    name: string,
    recorded: string | undefined,
  ): Promise<string | undefined> {
    const table = after.tables.get(name);
    const composition = table && compositionOf(table);
    if (composition?.digest !== recorded) {
      return `the composition recorded for ${name} is not of its loaded and linked parts.`;
    }
    if (!composition) return undefined;
    try {
      await readTableContent(this.read, composition.digest);
      return undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return `this should have been refused. ${error.message}`;
    }
  }
}

function breachOfTaking(review: Review, { type, position, payload }: Taking): string | undefined {
  if (review.received) return "this links rows into the rates of a bureau's pack.";
  if (sourceReviewOf(payload.source) === review.id) return 'this links a review to itself.';
  if (payload.position >= position) {
    return `this link reads its source at position ${payload.position}, which had not come yet.`;
  }
  const earlier = review.links.get(payload.id);
  if (type === 'TableLinked') return earlier && 'this link has the id of another.';
  if (!earlier) return 'this refreshes a link that was not made.';
  const changed = FIXED_FIELDS.find((field) => !isDeepStrictEqual(earlier[field], payload[field]));
  return changed && `this refresh changes the link's ${changed}.`;
}

function breachOfDefinition(
  link: LinkRecord,
  { columns, rows }: TableData,
  definition: TableDefinition,
): string | undefined {
  // An extract lacks any column that its table gained later.
  const key = definition.key.filter((column) => columns.includes(column));
  const keyOfLink = link.key.filter((column) => columns.includes(column));
  if (!isDeepStrictEqual(keyOfLink, key)) return `this link's key is not that of ${link.table}.`;
  if (definition.repeats) return undefined;

  const places = key.map((column) => columns.indexOf(column));
  const keys = new Set(rows.map((row) => JSON.stringify(places.map((place) => row[place]))));
  return keys.size < rows.length ? 'the extract of this link has a key twice.' : undefined;
}
