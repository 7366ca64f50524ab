import type { TableData } from '#figures';
import { readJsonContent, ReviewCalculator, type Trace, type TraceRequest } from '#indication';
import type { Catalogue, Rate } from '#programs';
import { VerificationError, Verifier } from '#proofs';
import {
  basisOf,
  type NamedTable,
  type RowOrigin,
  rowOrigins,
  Refusal,
  type Received,
  type Review,
  type ReviewDetails,
  type StoredSums,
} from '#review';
import {
  openBureauPack,
  RECEIVED_KINDS,
  tablesOfPack,
  verifyPack,
  type PublishedTable,
} from '#verification';
import { readContent } from './serve-jobs.js';

// A worker's jobs on a bureau's evidence pack.

export interface PackToVerify {
  readonly bytes: Uint8Array;
  readonly key: string;
}

export interface VerifiedPack {
  readonly source: Omit<Received, 'pack'>;
  /** The effective date is the one in force, if there is one. */
  readonly details: ReviewDetails;
  readonly tables: readonly PublishedTable[];
  /** The kind of each rate that no table has a place for. */
  readonly kindsLeftOut: readonly string[];
}

export interface RateToTrace {
  readonly received: Received;
  readonly rate: Pick<Rate, 'kind' | 'of'>;
  readonly wanted: Omit<TraceRequest, 'figure'>;
}

/** What leads from a table's rows back to its file. */
export interface RowsInFile {
  /** For a table with links: the part of each row. The other lists are of its loaded part. */
  readonly parts: readonly RowOrigin[] | undefined;
  readonly inFile: readonly number[];
  readonly sums: StoredSums | undefined;
}

export interface TracedInPack {
  /** The bureau's review, as it was submitted. */
  readonly review: Review;
  readonly trace: Trace;
  /** By table. */
  readonly rows: ReadonlyMap<string, RowsInFile>;
}

/** Checks all that `verify` does, and gives what the pack publishes. Refuses a pack with a fault. */
export async function verifyBureauPack(
  { bytes, key }: PackToVerify,
  catalogue: Catalogue,
): Promise<VerifiedPack> {
  try {
    const pack = await openBureauPack(bytes, key);
    await verifyPack(bytes, [new Verifier(key)], catalogue);
    const { details, filing } = pack.latest;
    return {
      source: pack.source,
      details: { ...details, effectiveDate: filing.effectiveDate ?? details.effectiveDate },
      tables: await tablesOfPack(pack, catalogue),
      kindsLeftOut: pack.rates
        .map(({ kind }) => kind)
        .filter((kind) => !RECEIVED_KINDS.includes(kind)),
    };
  } catch (error) {
    if (!(error instanceof VerificationError)) throw error;
    throw new Refusal('invalid', `The pack was not received. ${error.message}`);
  }
}

/** How the bureau came to one of its rates. Nothing if the pack has no such rate. */
export async function traceInPack(
  { received, rate, wanted }: RateToTrace,
  catalogue: Catalogue,
): Promise<TracedInPack | undefined> {
  const [zip = new Uint8Array()] = await readContent([received.pack.digest]);
  const { submitted: review, rates, read } = await openBureauPack(zip, received.key);
  const figure = rates.find(
    ({ kind, of }) =>
      kind === rate.kind && Object.entries(of).every(([part, code]) => rate.of[part] === code),
  )?.figure;
  if (!figure) return undefined;

  const calculator = new ReviewCalculator(read, catalogue);
  const trace = await calculator.trace(basisOf(review), { ...wanted, figure });
  const rows = new Map<string, RowsInFile>();
  for (const table of review.tables.values()) {
    const { name, loaded, links } = table;
    const sumsDigest = loaded?.summedRowsDigest;
    const partOf = ({ digest }: NamedTable): Promise<TableData> => readJsonContent(read, digest);
    rows.set(name, {
      inFile: loaded ? await readJsonContent(read, loaded.sourceRowsDigest) : [],
      sums: sumsDigest ? await readJsonContent(read, sumsDigest) : undefined,
      parts: links.length > 0 ? await rowOrigins(table, partOf) : undefined,
    });
  }
  return { review, trace, rows };
}
