import { isDeepStrictEqual } from 'node:util';
import type { TableData } from '#figures';
import { readJsonContent, type ContentReader } from '#indication';
import type { Catalogue } from '#programs';
import { VerificationError } from '#proofs';
import { describeReceived, type Received, type Review, type ReviewEvent } from '#review';
import { openBureauPack, tablesOfPack } from './bureau-pack.js';
import { differenceFromPublished } from './published-tables.js';
import type { ResultChecker } from './result-checker.js';

const TAKEN_DETAILS = ['state', 'reference', 'circularNumber', 'circularDate', 'edition'] as const;

/** Holds each review that was opened from a bureau's pack to the pack that it keeps. */
export class ReceivedChecker {
  /** A sentence for each such review. */
  readonly verified: string[] = [];

  constructor(
    private readonly read: ContentReader,
    private readonly catalogue: Catalogue,
    private readonly results: Pick<ResultChecker, 'canRecompute' | 'isSpared'>,
  ) {}

  /** How an event departs from the pack, if it does. `review` is from after the event. */
  async faultOf(review: Review, event: ReviewEvent): Promise<string | undefined> {
    const { received } = review;
    if (!received) return undefined;
    if (event.type === 'OverrideApproved') return "this overrides a rate of a bureau's pack.";
    if (event.type !== 'TablesLoaded') return undefined;
    try {
      return await this.faultOfLoad(review, received, event.position);
    } catch (error) {
      if (!(error instanceof VerificationError)) throw error;
      return `the bureau's pack does not verify. ${error.message}`;
    }
  }

  private async faultOfLoad(
    { details, tables }: Review,
    received: Received,
    position: number,
  ): Promise<string | undefined> {
    const [zip = new Uint8Array()] = await this.read([received.pack.digest]);
    const pack = await openBureauPack(zip, received.key);
    const { state, reference } = details;
    const isAsRecorded =
      isDeepStrictEqual({ ...pack.source, pack: received.pack }, received) &&
      TAKEN_DETAILS.every((name) => pack.latest.details[name] === details[name]);
    if (!isAsRecorded) return "the bureau's pack is not of the filing that the review names.";
    if (!this.results.canRecompute(pack.submitted, position, 'rates')) return undefined;

    const difference = this.results.isSpared(position)
      ? undefined
      : await this.differenceFrom(pack, tables);
    if (difference) return difference;
    this.verified.push(
      `The rates of ${reference} (${state}) are those of the kept pack: ${describeReceived(received)}. ` +
        `Compare its key with the one that the bureau gives out: ${received.key}`,
    );
    return undefined;
  }

  private async differenceFrom(
    pack: Awaited<ReturnType<typeof openBureauPack>>,
    tables: Review['tables'],
  ): Promise<string | undefined> {
    const recorded = new Map<string, TableData>();
    for (const { name, digest } of tables.values()) {
      recorded.set(name, await readJsonContent(this.read, digest));
    }
    return differenceFromPublished(await tablesOfPack(pack, this.catalogue), recorded);
  }
}
