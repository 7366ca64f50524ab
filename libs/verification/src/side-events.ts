import {
  leafHash,
  provesInclusion,
  VerificationError,
  type Checkpoint,
  type Pack,
  type PackedEvent,
  type Recorded,
} from '#proofs';
import { eventIn, Fault } from './chain.js';
import { proofIn, provenFiles } from './packed-proof.js';

// A pack has two files for each event of another stream that bears on its review: its bytes, and
// its proof. They are not all of their stream, whose other events concern other reviews.
const FOLDER = 'beside';
const PACKED_SIDE_EVENT = /^beside\/([1-9]\d*)\.json$/;

type ProvenPack = Pick<Pack, 'files' | 'position'> & { readonly checkpoint: Checkpoint };

/** The files that hold events of other streams in a review's pack. */
export function sideEventFiles(events: readonly PackedEvent[]): Map<string, Uint8Array> {
  return provenFiles(FOLDER, events);
}

/**
 * The events of other streams that a pack holds, in the order of the log.
 *
 * @throws VerificationError unless each is in the signed tree, by the pack's moment.
 */
export function sideEventsIn(pack: ProvenPack): Recorded[] {
  const events: Recorded[] = [];
  for (const [name, bytes] of pack.files) {
    const position = Number(PACKED_SIDE_EVENT.exec(name)?.[1]);
    if (!position) continue;

    const proof = proofIn(pack.files.get(`${FOLDER}/${position}.proof`));
    if (!provesInclusion(position - 1, leafHash(bytes), proof, pack.checkpoint)) {
      throw new VerificationError(`${name} is not in the signed tree.`);
    }
    if (position > pack.position) throw new Fault(position, "this is after the pack's moment.");
    const envelope = eventIn(position, bytes);
    events.push({ ...envelope, position, time: envelope.recordedAt });
  }
  return events.sort((a, b) => a.position - b.position);
}
