import { counted } from '#figures';
import {
  describeOutsider,
  parseCheckpoint,
  VerificationError,
  type Authority,
  type Checkpoint,
  type Sighting,
  type Verifier,
  type Voucher,
  type WitnessKey,
} from '#proofs';

/** Those who must each vouch for a record. */
export interface Outsiders {
  readonly witnesses?: readonly WitnessKey[];
  readonly authorities?: readonly Authority[];
}

/** An outsider's word, checked, on the log's first `size` events. */
export interface Vouching extends Sighting {
  readonly size: number;
}

export interface OutsiderWord {
  /** Such as `the witness example.com/audit`. */
  readonly who: string;
  /** Never empty, and in the order of the vouchers. */
  readonly vouchings: readonly Vouching[];
}

/** A record whose vouchers are to be checked. */
export interface VouchedRecord<Kept extends Voucher = Voucher> {
  readonly vouchers: readonly Kept[];
  /** The record's own checkpoint, and the keys that it was checked with. */
  readonly signed: Checkpoint;
  readonly keys: readonly Verifier[];
  /** What the vouchers should vouch for, such as `this ledger`. */
  readonly subject: string;
  /** Whether the record begins with the tree that this voucher is of. */
  extends(tree: Checkpoint, voucher: Kept): boolean;
}

/** An event, with the time that it gives itself in milliseconds since 1970. */
export interface Dated {
  readonly position: number;
  readonly time: number;
}

/** Clocks of two machines differ a little, and that is not worth a sentence. */
const CLOCK_TOLERANCE_MS = 30_000;

const HOW_TO_ASK =
  'The ledger asks for one at "rateledger attest". Packs fetched after that hold it.';

export function isAnyDemanded({ witnesses = [], authorities = [] }: Outsiders): boolean {
  return witnesses.length + authorities.length > 0;
}

/**
 * What each outsider has vouched for.
 * @throws VerificationError if one has vouched for nothing, or for another history
 */
export async function wordsOf<Kept extends Voucher>(
  { witnesses = [], authorities = [] }: Outsiders,
  record: VouchedRecord<Kept>,
): Promise<OutsiderWord[]> {
  const words = witnesses.map((witness) => wordOfWitness(witness, record));
  for (const authority of authorities) words.push(await wordOfAuthority(authority, record));
  return words;
}

/** What to say of attestations that nobody asked to have checked. */
export function uncheckedAttestations(count: number): string[] {
  if (count === 0) return [];
  return [
    `It holds ${counted(count, 'attestation')} by outsiders, which ${count === 1 ? 'was' : 'were'} not checked. ` +
      'To check outsiders, give --witness or --tsa-cert.',
  ];
}

/** Such as `The witness W vouched at T for the log's first 12 events`. */
export function describeVouching(who: string, { time, size }: Vouching): string {
  return `${capitalised(who)} vouched at ${inUtc(time)} for the log's first ${counted(size, 'event')}`;
}

/** Whether an event claims to be from after an outsider had seen it. */
export function isDatedAfter(event: Dated, { latest }: Vouching): boolean {
  return event.time > latest + CLOCK_TOLERANCE_MS;
}

/** What to say of the events that are dated after an outsider had seen them. */
export function lateEventsFound(who: string, late: readonly Dated[]): string[] {
  const [first] = late;
  if (!first) return [];
  const others = late.length > 1 ? ` So are ${late.length - 1} more.` : '';
  return [
    `The event at position ${first.position} is dated ${inUtc(first.time)}, ` +
      `which is later than ${who} saw it.${others} One of the two clocks was wrong.`,
  ];
}

/** RFC 3339, with a fraction only if there is one. */
export function inUtc(time: number): string {
  return new Date(time).toISOString().replace('.000Z', 'Z');
}

function wordOfWitness(witness: WitnessKey, record: VouchedRecord): OutsiderWord {
  const who = describeOutsider({ kind: 'witness', by: witness.name });
  const vouchings = record.vouchers.flatMap((voucher) => {
    const cosignature = witness.cosignatureOn(voucher.checkpoint);
    return cosignature ? [vouchingOf(who, voucher, cosignature, record)] : [];
  });
  if (vouchings.length === 0)
    throw notVouched(who, record, `There is no cosignature by that key. ${HOW_TO_ASK}`);
  return { who, vouchings };
}

async function wordOfAuthority(authority: Authority, record: VouchedRecord): Promise<OutsiderWord> {
  const who = describeOutsider({ kind: 'timestamp', by: authority.name });
  const vouchings: Vouching[] = [];
  let reason = `There is no time stamp. ${HOW_TO_ASK}`;
  for (const voucher of record.vouchers) {
    if (voucher.token === undefined) continue;
    const token = Buffer.from(voucher.token, 'base64');
    // A token that fails may be another authority's, so it only counts for nothing.
    const stamp = await authority
      .openToken(token, Buffer.from(voucher.checkpoint))
      .catch((error: Error) => error);
    if (stamp instanceof Error) reason = stamp.message;
    else vouchings.push(vouchingOf(who, voucher, stamp, record));
  }
  if (vouchings.length === 0) throw notVouched(who, record, reason);
  return { who, vouchings };
}

function vouchingOf(
  who: string,
  voucher: Voucher,
  { time, latest }: Sighting,
  record: VouchedRecord,
): Vouching {
  const tree = parseCheckpoint(voucher.checkpoint, `What ${who} vouched for`);
  // A witness keeps one history for each origin. Under another, it would cosign a second one.
  const isThisLog =
    tree.origin === record.signed.origin && record.keys.some(({ name }) => name === tree.origin);
  if (!isThisLog) throw notVouched(who, record, `It vouched for another log, ${tree.origin}.`);
  if (!record.extends(tree, voucher)) {
    const reason = `It vouched for ${counted(tree.size, 'event')} that this log does not begin with.`;
    throw notVouched(who, record, reason);
  }
  return { size: tree.size, time, latest };
}

function notVouched(who: string, { subject }: VouchedRecord, reason: string): VerificationError {
  return new VerificationError(`${capitalised(who)} does not vouch for ${subject}. ${reason}`);
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
