import { parseJson, VerificationError, type Envelope, type Fact } from '#proofs';

/** A fault, and the first position that it may lie at. */
export class Fault extends VerificationError {
  constructor(
    readonly position: number,
    finding: string,
  ) {
    super(`Position ${position}: ${finding}`);
  }
}

/** The last event of a stream so far. */
interface Tip {
  readonly revision: number;
  readonly hash: string;
  readonly position: number;
}

/** Checks that each event follows on from the one before it in its stream. */
export class Chain {
  private readonly tips = new Map<string, Tip>();

  /**
   * Takes the next event, and gives it parsed. `hash` is the leaf hash of its bytes.
   *
   * @throws Fault if it is no event, or does not follow on from its stream.
   */
  add(position: number, bytes: Uint8Array, hash: Buffer): Fact & Envelope {
    const event = eventIn(position, bytes);
    const expected = this.nextRevision(event.stream);
    if (event.revision !== expected) {
      throw new Fault(position, `this is event ${event.revision} of its stream, not ${expected}.`);
    }
    const tip = this.tips.get(event.stream);
    if (event.previous !== (tip?.hash ?? null)) {
      const fault = `this event is not the one that position ${position} follows on from.`;
      throw new Fault(tip?.position ?? position, fault);
    }
    this.skip(event.stream, position, hash);
    return event;
  }

  /** Takes an event that is known only by its hash. */
  skip(stream: string, position: number, hash: Buffer): void {
    const revision = this.nextRevision(stream);
    this.tips.set(stream, { revision, hash: hash.toString('hex'), position });
  }

  private nextRevision(stream: string): number {
    return (this.tips.get(stream)?.revision ?? 0) + 1;
  }
}

/**
 * The event that these bytes hold.
 *
 * @throws Fault if they hold none.
 */
export function eventIn(position: number, bytes: Uint8Array): Fact & Envelope {
  const event = parsedEvent(bytes);
  if (!event) throw new Fault(position, 'these bytes are not an event.');
  return event;
}

function parsedEvent(bytes: Uint8Array): (Fact & Envelope) | undefined {
  try {
    const event = parseJson<Fact & Envelope>(bytes);
    return typeof event.stream === 'string' ? event : undefined;
  } catch {
    return undefined;
  }
}
