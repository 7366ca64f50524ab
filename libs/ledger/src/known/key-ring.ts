import { Verifier, type LedgerPayloads, type Seal, type Signer } from '#proofs';

export interface KnownKey {
  readonly verifierKey: string;
  readonly position: number;
  retiredAt: number | null;
}

/** A key that has been retired, while commands that it sealed may still be on their way. */
interface LeavingKey {
  readonly verifier: Verifier;
  readonly position: number;
  readonly time: number;
}

/** It holds public keys only, as their texts. */
export interface SavedKeys {
  readonly keys: readonly KnownKey[];
  readonly inUse: readonly string[];
  readonly leaving: readonly (Omit<LeavingKey, 'verifier'> & { readonly text: string })[];
}

/** Far longer than a command takes from its seal to the log. */
const GRACE_MS = 60_000;

/** The keys that the log names, and which of them may seal. */
export class KeyRing {
  readonly keys: KnownKey[] = [];
  /** The newest key that is in use and that this instance holds. */
  signer: Signer | undefined;
  private inUse: Verifier[] = [];
  private leaving: LeavingKey[] = [];

  /** @param held This instance's own keys. It is asked again each time, as a rotation adds one. */
  constructor(private readonly held: () => readonly Signer[]) {}

  add({ verifierKey, replaces }: LedgerPayloads['KeyAdded'], position: number, time: number): void {
    const added = new Verifier(verifierKey);
    for (const key of this.keys) {
      if (key.verifierKey !== replaces) continue;
      key.retiredAt = position;
      this.leaving.push({ verifier: new Verifier(replaces), position, time });
    }
    this.keys.push({ verifierKey, position, retiredAt: null });
    this.inUse = [...this.inUse.filter(({ text }) => text !== replaces), added];
    this.chooseSigner();
  }

  /** Once the log has run on for a while, no command under a retired key can still be on its way. */
  passTime(time: number): void {
    if (this.leaving.length === 0) return;
    this.leaving = this.leaving.filter((key) => time < key.time + GRACE_MS);
  }

  /** Whether a retired key is still accepted only because nothing has been recorded since. */
  isGraceOverdue(now: number): boolean {
    return this.leaving.some(({ time }) => now >= time + GRACE_MS);
  }

  /** The keys that may have made this seal. */
  sealersOf({ key, size }: Seal): Verifier[] {
    const unawareOfRetiring = this.leaving.filter(({ position }) => size < position);
    const known = [...this.inUse, ...unawareOfRetiring.map(({ verifier }) => verifier)];
    if (known.some(({ id }) => id === key)) return known;
    return this.unusedSigners().map(({ verifier }) => verifier);
  }

  /** This instance's keys that the log does not name. */
  unusedSigners(): Signer[] {
    return this.held().filter(({ verifier }) => !this.names(verifier));
  }

  /** Whether the log names any key of this instance, in use or retired. */
  namesHeldKey(): boolean {
    return this.held().some(({ verifier }) => this.names(verifier));
  }

  save(): SavedKeys {
    return {
      keys: this.keys,
      inUse: this.inUse.map(({ text }) => text),
      leaving: this.leaving.map(({ verifier, ...since }) => ({ text: verifier.text, ...since })),
    };
  }

  load({ keys, inUse, leaving }: SavedKeys): void {
    this.keys.push(...keys);
    this.inUse = inUse.map((text) => new Verifier(text));
    this.leaving = leaving.map(({ text, ...since }) => ({
      verifier: new Verifier(text),
      ...since,
    }));
    this.chooseSigner();
  }

  private chooseSigner(): void {
    const held = this.held();
    const heldInUse = this.inUse.flatMap(({ text }) =>
      held.filter(({ verifier }) => verifier.text === text),
    );
    this.signer = heldInUse.at(-1);
  }

  private names({ text }: Verifier): boolean {
    return this.keys.some(({ verifierKey }) => verifierKey === text);
  }
}
