import { counted, displayValue } from '#figures';
import { builtInCatalogue, type Catalogue } from '#programs';
import {
  openPack,
  parseJson,
  sha256,
  upcast,
  VerificationError,
  type Envelope,
  type PackedEvent,
  type Recorded,
  type Verifier,
} from '#proofs';
import {
  basisOf,
  describeLinkSource,
  findingsOf,
  inputsDigestOf,
  isDisclosed,
  isReviewEvent,
  openFindings,
  reviewIdOf,
  reviewUpcasters,
  statusOf,
  type Review,
} from '#review';
import { Chain, Fault } from './chain.js';
import { disownedInPack, disownmentPositions } from './disowned-events.js';
import { findingsVerified } from './finding-faults.js';
import type { Outsiders } from './outsiders.js';
import { packVouchedFor, type VouchedPack } from './pack-attestations.js';
import { FIGURES_FILE, figuresFile } from './pack-contents.js';
import { ReviewChecker } from './review-checker.js';
import { SideCheckers } from './side-checkers.js';
import { sideEventsIn } from './side-events.js';
import { noneSelfApproved } from './wording.js';
import { signOffVerified } from './sign-off-faults.js';

type Pack = ReturnType<typeof openPack>;
type Disowned = (event: PackedEvent) => boolean;

/**
 * Checks an evidence pack, trusting only the keys and the catalogue. Nothing in the pack is run.
 * Answers with a sentence for each thing that was verified.
 *
 * @throws VerificationError for the first fault.
 * @throws IncompleteVerificationError if there is no fault, but the catalogue lacks a module.
 */
export async function verifyPack(
  zip: Uint8Array,
  keys: readonly Verifier[],
  catalogue: Catalogue = builtInCatalogue,
  outsiders: Outsiders = {},
): Promise<string[]> {
  const pack = openPack(zip, keys);
  const byDigest = new Map([...pack.files.values()].map((bytes) => [sha256(bytes), bytes]));
  const checker = new ReviewChecker(
    (digests) => Promise.resolve(digests.map((digest) => byDigest.get(digest))),
    catalogue,
  );
  const disownedHashes = disownedInPack(pack.files, pack.checkpoint);
  const isDisowned: Disowned = ({ position, hash }) =>
    disownedHashes.get(position) === hash.toString('hex');
  const sides = sideCheckersOf(pack, isDisowned);
  const review = await checkEvents(pack, checker, sides, isDisowned);
  await checkFinalFigures(pack, review, checker);
  const beside = sideEventsIn(pack);
  checkSideEvents(beside, sides);
  const vouchedFor = await packVouchedFor(asVouched(pack, beside, keys, isDisowned), outsiders);
  checker.results.requireAllRecomputed();
  return [
    identityOf(pack, review),
    ...proofsVerified(pack, isDisowned),
    ...vouchedFor,
    ...disownedVerified(pack.events.filter(isDisowned)),
    ...workVerified(review, checker),
    ...signOffVerified(review),
    ...linksVerified(review),
    ...sides.verified(),
    ...openFindingsOf(review),
  ];
}

/** Checks each event in turn, and gives the review as they leave it. */
async function checkEvents(
  { stream, events }: Pack,
  checker: ReviewChecker,
  sides: SideCheckers,
  isDisowned: Disowned,
): Promise<Review> {
  const chain = new Chain();
  let hasWithheld = false;
  for (const packed of events) {
    const { position, bytes, hash } = packed;
    if (isDisowned(packed)) {
      chain.skip(stream, position, hash);
      continue;
    }
    if (!bytes) {
      const versions = checker.reviews.get(stream)?.filing.versions ?? [];
      if (versions.length === 0) {
        throw new Fault(position, 'an event before the submission is withheld.');
      }
      chain.skip(stream, position, hash);
      hasWithheld = true;
      continue;
    }
    const envelope = upcast(chain.add(position, bytes, hash), reviewUpcasters);
    const event = { ...envelope, position, time: envelope.recordedAt };
    if (event.stream !== stream || !isReviewEvent(event)) {
      throw new Fault(position, 'this event belongs to another stream.');
    }
    if (hasWithheld && !isDisclosed(event, 0)) {
      throw new Fault(position, 'this event rests on earlier ones that are withheld.');
    }
    await checker.checkContent(event);
    await checker.checkMeaning(event);
    sides.check(event);
  }
  const review = checker.reviews.get(stream);
  if (!review) throw new VerificationError('The pack holds no review.');
  return review;
}

async function checkFinalFigures(
  pack: Pack,
  review: Review,
  checker: ReviewChecker,
): Promise<void> {
  const { indication } = review;
  if (indication && indication.inputsDigest !== inputsDigestOf(basisOf(review))) {
    throw new VerificationError('The last change to the inputs has no indication.');
  }
  const expected = await figuresFile(review, checker.read);
  const given = pack.files.get(FIGURES_FILE);
  if (!given || !expected.equals(given)) {
    throw new VerificationError(`${FIGURES_FILE} does not hold the recorded figures.`);
  }
}

function sideCheckersOf({ stream, events }: Pack, isDisowned: Disowned): SideCheckers {
  const hasWithheld = events.some((event) => !event.bytes && !isDisowned(event));
  return new SideCheckers({ pack: { review: reviewIdOf(stream) ?? '', hasWithheld } });
}

function checkSideEvents(events: readonly Recorded[], sides: SideCheckers): void {
  for (const event of events) {
    if (sides.holds(event.stream)) sides.check(event);
    else throw new Fault(event.position, 'this event is of no stream that bears on a review.');
  }
}

function asVouched(
  pack: Pack,
  beside: readonly Recorded[],
  keys: readonly Verifier[],
  isDisowned: Disowned,
): VouchedPack {
  const { events, files, checkpoint } = pack;
  const counting = events.filter((event) => !isDisowned(event));
  const dated = counting.flatMap(({ position, bytes }) =>
    bytes ? { position, time: Date.parse(parseJson<Envelope>(bytes).recordedAt) } : [],
  );
  dated.push(...beside.map(({ position, time }) => ({ position, time: Date.parse(time) })));
  const lastOfEach = [...events.slice(-1), ...beside.slice(-1)].map(({ position }) => position);
  const lastPosition = Math.max(...lastOfEach, ...disownmentPositions(files));
  return { files, checkpoint, keys, dated, lastPosition };
}

function identityOf({ position }: Pack, { details, filing }: Review): string {
  const { reference, program, state } = details;
  const version = filing.versions.length > 0 ? `, version ${filing.versions.length}` : '';
  const status = statusOf(filing) + version;
  return `This is ${reference} (${program}, ${state}) at position ${position}: ${status}.`;
}

function proofsVerified({ checkpoint, events, position }: Pack, isDisowned: Disowned): string[] {
  const signed =
    `The key given signed the checkpoint of ${checkpoint.origin} at ${checkpoint.size} events, ` +
    `and the statement that the review had ${events.length} events by position ${position}.`;
  const included = `All ${events.length} are in that tree, in an unbroken order.`;
  const withheld = events.filter((event) => !event.bytes && !isDisowned(event)).length;
  if (withheld === 0) return [signed, included];
  const hashesOnly = `${withheld} of them, from after the latest submission, ${withheld === 1 ? 'appears only as a hash' : 'appear only as hashes'}.`;
  return [signed, `${included} ${hashesOnly}`];
}

function disownedVerified(events: readonly PackedEvent[]): string[] {
  return events.map(
    ({ position }) =>
      `The event at position ${position} counts for nothing: the ledger has recorded that it was ` +
      'put into the store unsealed, and has disowned it.',
  );
}

function workVerified(review: Review, { counts, results, received }: ReviewChecker): string[] {
  const { files, contents, indications, approvals } = counts;
  return [
    `${counted(files, 'original file')} and ${counted(contents, 'other content')} are those that the events name.`,
    figuresVerified(review, indications),
    ...results.modulesVerified(),
    ...received.verified,
    `${noneSelfApproved(approvals, 'override')}, ` +
      'and no version was submitted by someone whose work it is.',
    findingsVerified(counts),
  ];
}

function figuresVerified({ indication }: Review, count: number): string {
  if (!indication) return 'The review was incomplete, and had no figures.';
  const headline = indication.headline.map(
    ({ label, shown, unit, numberFormat }) => `${label} ${displayValue(shown, unit, numberFormat)}`,
  );
  const listed = headline.length > 0 ? `: ${headline.join(', ')}` : '';
  const agree = count === 1 ? 'was computed again and agrees' : 'were computed again and agree';
  const saved = indication.agreement?.takenAsSaved;
  const unverified = saved ? ` Cells taken as saved, and not computed again: ${saved}.` : '';
  return (
    `${counted(count, 'indication')} ${agree}. ` +
    `The last has ${counted(indication.figureCount, 'figure')}${listed}.${unverified}`
  );
}

/** A pack holds nothing of a link's source, so this says what is taken on the ledger's word. */
function linksVerified({ links }: Review): string[] {
  if (links.size === 0) return [];
  const each = [...links.values()].map((link) => {
    const rows = link.rows === 1 ? '1 row' : `${link.rows} rows`;
    const source = describeLinkSource(link).replace(/\s+/g, ' ');
    return `${link.table} takes ${rows} by a link to ${source}.`;
  });
  const limit =
    'The pack holds the linked rows, but not their sources. ' +
    'Only verifying the whole ledger shows that the sources gave those rows.';
  return [...each, limit];
}

function openFindingsOf(review: Review): string[] {
  const findings = openFindings(findingsOf(review, []));
  return findings.map(
    ({ kind, message }) => `Open finding (${kind}): ${message.replace(/\s+/g, ' ')}`,
  );
}
