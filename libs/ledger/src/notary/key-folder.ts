import {
  appendFileSync,
  closeSync,
  constants,
  existsSync,
  fdatasyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { checkpointText, parseCheckpoint, Signer, type TreeHead } from '#proofs';

const SYNC_DELAY_MS = 1000;

/** What must live outside the database: the signing keys, and the latest checkpoint. */
export class KeyFolder {
  readonly keysFile: string;
  readonly checkpointFile: string;
  readonly snapshotFile: string;
  private readonly restoredFile: string;
  private descriptor: number | undefined;
  private mayShrink = false;
  private syncTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly folder: string,
    /** Keys from the configuration, which instances share. With these, the folder keeps no key. */
    private readonly configured: readonly string[] = [],
  ) {
    this.keysFile = join(folder, 'signing-keys');
    this.checkpointFile = join(folder, 'checkpoint');
    this.snapshotFile = join(folder, 'snapshot');
    this.restoredFile = join(folder, 'restored');
  }

  signers(): Signer[] {
    const secrets =
      this.configured.length > 0
        ? this.configured
        : (readIfThere(this.keysFile) ?? '').split(/\s+/);
    return secrets.filter(Boolean).map((secret) => Signer.parse(secret));
  }

  /** Makes and keeps a key, unless keys are configured. */
  addSigner(name: string): Signer | undefined {
    if (this.configured.length > 0) return undefined;
    const signer = new Signer(name);
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    appendFileSync(this.keysFile, `${signer.secret}\n`, { mode: 0o600, flush: true });
    return signer;
  }

  keptCheckpoint(): string | undefined {
    return readIfThere(this.checkpointFile) || undefined;
  }

  /**
   * Overwrites in place: a checkpoint fits one sector and never gets shorter. It survives a killed
   * process at once, and a power cut after a second; an older one is safe, as the log is an
   * extension of it.
   */
  keepCheckpoint(note: string): void {
    if (this.descriptor === undefined) {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      this.descriptor = openSync(
        this.checkpointFile,
        constants.O_WRONLY | constants.O_CREAT,
        0o600,
      );
    }
    const length = writeSync(this.descriptor, note, 0);
    if (this.mayShrink) ftruncateSync(this.descriptor, length);
    this.mayShrink = false;
    this.syncTimer ??= setTimeout(() => this.close(), SYNC_DELAY_MS).unref();
  }

  /** After a restore, the next checkpoint may be shorter than the one that it overwrites. */
  replaceNextCheckpoint(): void {
    this.mayShrink = true;
  }

  /** The tree that the last restore wrote, which may go beyond its backup's checkpoint. */
  restored(): TreeHead | undefined {
    const text = readIfThere(this.restoredFile);
    return text ? parseCheckpoint(text, this.restoredFile) : undefined;
  }

  keepRestored(head: TreeHead): void {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const text = checkpointText({ origin: 'restored', ...head });
    writeFileSync(this.restoredFile, text, { mode: 0o600, flush: true });
  }

  close(): void {
    clearTimeout(this.syncTimer);
    if (this.descriptor !== undefined) {
      fdatasyncSync(this.descriptor);
      closeSync(this.descriptor);
    }
    this.descriptor = this.syncTimer = undefined;
  }
}

function readIfThere(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}
