import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Ledger, Notary, Repository } from '#ledger';
import { LEDGER_STREAM, sha256, type LedgerFact, type Signer } from '#proofs';
import { Refusal } from '#review';
import type { User } from '../platform/caller.js';
import { serviceWriter, type Writer } from '../platform/messages.js';
import { Recorder, type Outcome } from '../platform/recorder.js';
import type { ReviewAt } from '../reviews/index.js';

const SERVICE = serviceWriter('serve');
const ORIGIN_ID_BYTES = 8;

/** Records the ledger's own affairs: its keys, its clock, and what was handed to a regulator. */
@Injectable()
export class LedgerAffairs {
  private readonly repository: Repository<null, LedgerFact>;

  constructor(
    private readonly ledger: Ledger,
    private readonly notary: Notary,
    private readonly recorder: Recorder,
  ) {
    this.repository = new Repository(ledger, { initial: null, evolve: () => null });
  }

  rotateKey(writer: Writer): Promise<Outcome<LedgerFact>> {
    return this.record(writer, null, async () => {
      await this.notary.catchUp();
      const retiring = this.notary.requireSigner();
      const { verifier } = this.unusedSigner();
      const endorsement = retiring.sign(`rateledger key rotation\n${verifier.text}\n`);
      return {
        type: 'KeyAdded',
        payload: { verifierKey: verifier.text, replaces: retiring.verifier.text, endorsement },
      };
    });
  }

  /** Records that a retired key seals no more, if no later event has shown it. */
  async completeRotation(): Promise<void> {
    const { keyRing } = this.notary.known;
    if (!keyRing.signer || !keyRing.isGraceOverdue(this.ledger.clock())) return;
    await this.recordOwn([{ type: 'RotationCompleted', payload: {} }]);
  }

  confirmClock(writer: Writer, reason: string): Promise<Outcome<LedgerFact>> {
    return this.record(writer, { reason }, () => {
      const step = this.notary.known.timeline.stepTo(this.ledger.clock(), true);
      if (step?.kind !== 'corrected') {
        throw new Refusal('conflict', 'The clock is not behind the log: it needs no confirming.');
      }
      return { type: 'ClockConfirmed', payload: { reason } };
    });
  }

  /** Records what the service does by itself, as one command. */
  async recordOwn(facts: readonly LedgerFact[]): Promise<void> {
    await this.recorder.record({
      writer: SERVICE,
      request: null,
      repository: this.repository,
      stream: LEDGER_STREAM,
      decide: () => ({ facts }),
    });
  }

  /** Records that a regulator was given a document, before they get it. */
  async handOver(
    user: User,
    { review, position }: ReviewAt,
    document: string,
    bytes: Uint8Array,
  ): Promise<void> {
    if (!user.roles.includes('regulator') || user.standIn) return;
    const payload = { review: review.id, document, asOf: position, digest: sha256(bytes) };
    const writer = { actor: user, route: 'hand-over', idempotencyKey: null };
    await this.record(writer, payload, () => ({ type: 'DocumentHandedOver', payload }));
  }

  /** A key of this instance that the log does not know yet. All of a ledger's keys share a name. */
  unusedSigner(): Signer {
    const { keys, known, folder } = this.notary;
    const origin = keys[0]?.verifierKey.split('+')[0];

    const [unused] = known.keyRing.unusedSigners();
    const signer = unused ?? folder.addSigner(origin ?? newOrigin());
    const hasLedgersName = origin === undefined || signer?.verifier.name === origin;
    if (signer && hasLedgersName) return signer;

    throw new Refusal(
      'conflict',
      `Add a new key to RATELEDGER_SIGNING_KEYS on every instance first: rateledger keygen ${origin}`,
    );
  }

  private record(
    writer: Writer,
    request: unknown,
    decide: () => LedgerFact | Promise<LedgerFact>,
  ): Promise<Outcome<LedgerFact>> {
    const { repository } = this;
    return this.recorder.record({
      writer,
      request,
      repository,
      stream: LEDGER_STREAM,
      decide: async () => ({ facts: [await decide()] }),
    });
  }
}

function newOrigin(): string {
  return `rateledger/${randomBytes(ORIGIN_ID_BYTES).toString('hex')}`;
}
