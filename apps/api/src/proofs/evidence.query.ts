import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Ledger, Notary, within, type StoredEvent } from '#ledger';
import { leafHash, parseCheckpoint, writePack } from '#proofs';
import { reviewStream } from '#review';
import type { SourceFile } from '#tables';
import { attestationFiles, disownmentFiles, packFiles, sideEventFiles } from '#verification';
import { Attestations, Attester } from '../attestations/index.js';
import { Read } from '../platform/messages.js';
import { Records, Reviews, type OfReviewAsOf } from '../reviews/index.js';
import { SideStreams } from '../side-streams/index.js';
import { LedgerAffairs } from './ledger-affairs.js';
import { Tree } from './tree.js';

/** A pack that is fetched just after a filing step waits this long for the outsiders' word on it. */
const ATTESTATION_WAIT_MS = 3000;

interface ProvenEvent {
  readonly position: number;
  readonly hash: Buffer;
  readonly proof: Buffer[];
  readonly bytes: Buffer;
}

export class GetEvidence extends Read<OfReviewAsOf, SourceFile> {}

@QueryHandler(GetEvidence)
export class GetEvidenceHandler implements IQueryHandler<GetEvidence> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly ledger: Ledger,
    private readonly notary: Notary,
    private readonly tree: Tree,
    private readonly affairs: LedgerAffairs,
    private readonly attestations: Attestations,
    private readonly attester: Attester,
    private readonly sides: SideStreams,
  ) {}

  async execute(query: GetEvidence): Promise<SourceFile> {
    const at = await this.reviews.read(query);
    const { review, position } = at;
    await within(ATTESTATION_WAIT_MS, 'An outsider', this.attester.settled()).catch(() => null);
    const checkpoint = await this.notary.checkpoint();
    const signer = this.notary.requireSigner();

    const stream = reviewStream(review.id);
    const [stored, visible] = await Promise.all([
      this.ledger.events.readStream(stream, 0, position),
      this.reviews.history(at),
    ]);
    const shown = new Set(visible.map((event) => event.position));
    const { size } = parseCheckpoint(checkpoint);
    const proven = stored.map((event) => this.prove(event, size));
    // An event that the caller may not see is in the pack by its hash alone.
    const events = proven.map(({ bytes, ...event }) => ({
      ...event,
      bytes: shown.has(event.position) ? bytes : undefined,
    }));

    const disownments = await this.disownmentsOf(stored);
    const beside = await this.ledger.events.readAt(
      await this.sides.forPack(query.user, review.id, position),
    );
    const latest = [...stored.slice(-1), ...beside.slice(-1), ...disownments];
    const lastPosition = Math.max(...latest.map((each) => each.position));
    const files = new Map([
      ...(await packFiles(review, visible, this.records.read)),
      ...disownmentFiles(disownments.map((event) => this.prove(event, size))),
      ...sideEventFiles(beside.map((event) => this.prove(event, size))),
      ...attestationFiles(await this.attestations.vouchersFor(lastPosition, size)),
    ]);
    const pack = { stream, position, events, files };
    const bytes = writePack(pack, checkpoint, (text) => signer.sign(text));
    await this.affairs.handOver(query.user, at, 'an evidence pack', bytes);
    return { name: `${review.details.reference}-at-${position}-evidence.zip`, bytes };
  }

  /** The events that disown any of these. */
  private disownmentsOf(events: readonly StoredEvent[]): Promise<StoredEvent[]> {
    const { disownedBy } = this.notary.known;
    const positions = events.flatMap(({ position }) => disownedBy.get(position) ?? []);
    return this.ledger.events.readAt(positions);
  }

  private prove({ position, bytes }: StoredEvent, size: number): ProvenEvent {
    const proof = this.tree.inclusionProof(position, size);
    return { position, hash: leafHash(bytes), proof, bytes };
  }
}
