import type { Extract, Extraction, SourceLedger } from '#extracts';
import type { TableDefinition } from '#figures';
import type { Catalogue } from '#programs';
import {
  basisOf,
  inputsDigestOf,
  nothingIfRefused,
  requirePinnedProgram,
  type Link,
  type Review,
} from '#review';
import type { LinkSources } from '../links/index.js';
import { isStaff, type User } from '../platform/caller.js';
import type { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import type { RateBook } from '../rates/index.js';
import type { Records, Reviews } from '../reviews/index.js';

/** The parts of the service that a forward lineage reads. */
export interface Readers {
  readonly reviews: Reviews;
  readonly records: Records;
  readonly calculator: CalculatorThreads;
  readonly catalogue: Catalogue;
  readonly sources: LinkSources;
  readonly book: RateBook;
}

/** Works a value out once for each key. */
export class Once<Value> {
  private readonly values = new Map<string, Promise<Value>>();

  get(key: string, make: () => Promise<Value>): Promise<Value> {
    const value = this.values.get(key) ?? make();
    this.values.set(key, value);
    return value;
  }
}

/** The same for two moments of a review exactly if none of its events lies between them. */
export function stateKey({ id, changed }: Review): string {
  return `${id} ${changed.position}`;
}

/** The ledger as one caller may see it, for the length of one question. */
export class Sight {
  private readonly states = new Once<Review | undefined>();
  private readonly extracts = new Once<Extract>();

  constructor(
    readonly readers: Readers,
    readonly user: User,
  ) {}

  /** Nothing where the caller may not see the review as it then stood, so a path ends there. */
  reviewAt(id: string, position: number): Promise<Review | undefined> {
    return this.states.get(`${id} ${position}`, async () => {
      const { reviews } = this.readers;
      const { review } = await reviews.at(id, position);
      if (isStaff(this.user)) return review;
      const seen = await reviews.seenBy(this.user, id, position).catch(nothingIfRefused);
      const isAsFiled = seen && digestOf(seen.review) === digestOf(review);
      return isAsFiled ? seen.review : undefined;
    });
  }

  /** A regulator is not told which review a baseline or a circular comes from. */
  seesRatesOf(review: Review, isBaseline: boolean): boolean {
    return isStaff(this.user) || !(isBaseline || review.filing.isCircular);
  }

  definitionOf(review: Review, table: string): TableDefinition {
    const { tables } = requirePinnedProgram(this.readers.catalogue, basisOf(review));
    const definition = tables.find(({ name }) => name === table);
    if (!definition) throw new RangeError(`${review.details.program} defines no table ${table}`);
    return definition;
  }

  /** What a link took, with the origin of each row. Fifty states' like links share one answer. */
  extractOf(review: Review, link: Link): Promise<Extract> {
    const { source, where, position, table, extractDigest } = link;
    const key = JSON.stringify([source, where, position, table, extractDigest]);
    return this.extracts.get(key, () => this.extractSupposing(review, link));
  }

  /** What a link would have taken if `tableOf` gave the sources' tables. */
  extractSupposing(
    review: Review,
    link: Link,
    tableOf?: SourceLedger['tableOf'],
  ): Promise<Extract> {
    const { source, where, position, table } = link;
    const definition = this.definitionOf(review, table);
    const request = { source, where, position, definition } as Extraction;
    return this.readers.sources.extractSupposing(request, tableOf);
  }
}

function digestOf(review: Review): string {
  return inputsDigestOf(basisOf(review));
}
