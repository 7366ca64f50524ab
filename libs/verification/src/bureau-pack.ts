import { Inputs } from '#figures';
import { readJsonContent, ReviewCalculator, type ContentReader } from '#indication';
import type { Catalogue } from '#programs';
import { openPack, sha256, upcast, VerificationError, Verifier } from '#proofs';
import {
  basisOf,
  evolveReview,
  isReviewEvent,
  requirePinnedProgram,
  reviewUpcasters,
  statusOf,
  type PublishedRate,
  type Received,
  type Review,
  type ReviewEvent,
} from '#review';
import { Chain } from './chain.js';
import { disownedInPack } from './disowned-events.js';
import { publishedTables, type JudgedClass, type PublishedTable } from './published-tables.js';

type Pack = ReturnType<typeof openPack>;

/** Another ledger's evidence pack, and the rates that it holds frozen. */
export interface BureauPack {
  readonly source: Omit<Received, 'pack'>;
  /** As at the pack's moment. */
  readonly latest: Review;
  /** As at its latest submission, which the rates are from. */
  readonly submitted: Review;
  readonly rates: readonly PublishedRate[];
  /** Gives the pack's content by digest. */
  readonly read: ContentReader;
}

/**
 * Opens a pack, checking its signatures, digests and proofs. It computes nothing: `verifyPack` does.
 *
 * @throws VerificationError for a fault, or if the review was never submitted.
 */
export async function openBureauPack(zip: Uint8Array, key: string): Promise<BureauPack> {
  const pack = openPack(zip, [new Verifier(key)]);
  const events = eventsOf(pack);
  const latest = events.reduce<Review | undefined>(evolveReview, undefined);
  const filed = latest?.filing.versions.at(-1);
  if (!latest || !filed) {
    throw new VerificationError(
      'The pack has no frozen rates: its review had not been submitted. Ask for a later pack.',
    );
  }
  const untilFiled = events.filter(({ position }) => position <= filed.position);
  const read = readerOf(pack);
  return {
    source: {
      origin: pack.checkpoint.origin,
      key,
      checkpoint: Buffer.from(pack.files.get('checkpoint') ?? []).toString(),
      review: latest.id,
      program: latest.details.program,
      version: filed.version,
      submittedAt: filed.position,
      position: pack.position,
      status: statusOf(latest.filing),
    },
    latest,
    // A stream's first event starts the review afresh.
    submitted: untilFiled.reduce(evolveReview, latest),
    rates: await readJsonContent(read, filed.ratesDigest),
    read,
  };
}

/** The tables that record what a pack publishes. Refuses a program that the catalogue lacks. */
export async function tablesOfPack(
  pack: BureauPack,
  catalogue: Catalogue,
): Promise<PublishedTable[]> {
  return publishedTables(pack.source.program, pack.rates, await judgedIn(pack, catalogue));
}

async function judgedIn(
  { submitted, read }: BureauPack,
  catalogue: Catalogue,
): Promise<JudgedClass[]> {
  const basis = basisOf(submitted);
  const program = requirePinnedProgram(catalogue, basis);
  if (!program.judgmentRated) return [];
  const tables = await new ReviewCalculator(read, catalogue).tablesOf(basis);
  return program.judgmentRated(new Inputs(basis.state, program.tables, tables));
}

/** Those that count, and are not withheld. */
function eventsOf({ stream, events, files, checkpoint }: Pack): ReviewEvent[] {
  const disowned = disownedInPack(files, checkpoint);
  const chain = new Chain();
  return events.flatMap(({ position, bytes, hash }) => {
    if (!bytes || disowned.get(position) === hash.toString('hex')) {
      chain.skip(stream, position, hash);
      return [];
    }
    const envelope = upcast(chain.add(position, bytes, hash), reviewUpcasters);
    const event = { ...envelope, position, time: envelope.recordedAt };
    return isReviewEvent(event) ? [event] : [];
  });
}

function readerOf({ files }: Pack): ContentReader {
  const byDigest = new Map([...files.values()].map((bytes) => [sha256(bytes), bytes]));
  const bytesOf = (digest: string): Uint8Array => {
    const bytes = byDigest.get(digest);
    if (!bytes) throw new VerificationError(`The pack lacks the content ${digest}.`);
    return bytes;
  };
  return (digests) => Promise.resolve(digests.map(bytesOf));
}
