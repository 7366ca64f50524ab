import {
  disownmentIn,
  leafHash,
  LEDGER_STREAM,
  provesInclusion,
  VerificationError,
  type Envelope,
  type LedgerPayloads,
  type PackedEvent,
  type TreeHead,
} from '#proofs';
import { Fault } from './chain.js';
import { proofIn, provenFiles } from './packed-proof.js';

type Named = LedgerPayloads['EventsDisowned']['events'];

/**
 * Holds a source's word on which events are disowned to the log itself. Only an event that the
 * ledger never vouched for may be disowned, so that this cannot be used to unsay a real one.
 */
export class DisownedEvents {
  count = 0;
  /** The hash of each that was passed over, until an event disowns it. */
  private readonly unexplained = new Map<number, string>();
  private vouchedFor = 0;

  constructor(private readonly claimed: ReadonlySet<number>) {}

  /** Whether to pass over this event. If so, a later one must disown it. */
  passesOver(position: number, hash: Buffer): boolean {
    if (!this.claimed.has(position)) return false;
    this.unexplained.set(position, hash.toString('hex'));
    return true;
  }

  /** Takes an event that counts, and what it disowns. */
  take(position: number, { seal }: Envelope, named: Named = []): void {
    this.vouchedFor = Math.max(this.vouchedFor, seal?.size ?? 0);
    for (const event of named) {
      if (
        this.unexplained.get(event.position) !== event.hash ||
        event.position <= this.vouchedFor
      ) {
        throw new Fault(position, `this disowns position ${event.position}, which had counted.`);
      }
      this.unexplained.delete(event.position);
      this.count++;
    }
  }

  /** No checkpoint may cover an event that was passed over, and not the one that disowns it. */
  faultAtCheckpoint(): Fault | undefined {
    const [position] = this.unexplained.keys();
    if (position === undefined) return undefined;
    return new Fault(position, 'this event is passed over, but was signed before it was disowned.');
  }
}

// A pack has two files for each event that disowns one of the review's: its bytes, and its proof.
const PACKED_DISOWNMENT = /^disowned\/(\d+)\.json$/;

/** The files that explain a pack's disowned events. */
export function disownmentFiles(events: readonly PackedEvent[]): Map<string, Uint8Array> {
  return provenFiles('disowned', events);
}

/** The positions of the disowning events that a pack holds. */
export function disownmentPositions(files: ReadonlyMap<string, Uint8Array>): number[] {
  return [...files.keys()].flatMap((name) => PACKED_DISOWNMENT.exec(name)?.[1] ?? []).map(Number);
}

/**
 * The hash of each position that a pack's files disown.
 * @throws VerificationError unless each disowning event is in the tree
 */
export function disownedInPack(
  files: ReadonlyMap<string, Uint8Array>,
  tree: TreeHead,
): Map<number, string> {
  const disowned = new Map<number, string>();
  for (const [name, bytes] of files) {
    const position = Number(PACKED_DISOWNMENT.exec(name)?.[1]);
    if (!position) continue;

    const proof = proofIn(files.get(`disowned/${position}.proof`));
    const disownment = disownmentIn({ stream: LEDGER_STREAM, bytes });
    if (!disownment || !provesInclusion(position - 1, leafHash(bytes), proof, tree)) {
      throw new VerificationError(
        `${name} is not an event of the signed tree that disowns others.`,
      );
    }
    for (const event of disownment.events) disowned.set(event.position, event.hash);
  }
  return disowned;
}
