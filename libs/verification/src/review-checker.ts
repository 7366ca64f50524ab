import { ReviewCalculator, type ContentReader } from '#indication';
import type { Catalogue } from '#programs';
import { sha256 } from '#proofs';
import { evolveReview, type Review, type ReviewEvent } from '#review';
import { Fault } from './chain.js';
import type { FindingCounts } from './finding-faults.js';
import { LinkRules } from './link-rules.js';
import { contentBehind, contentNamedBy, type NamedContent } from './named-content.js';
import { ReceivedChecker } from './received-checker.js';
import { ResultChecker, type Recomputer, type Workload } from './result-checker.js';
import { RuleChecker } from './rule-checker.js';
import { SealedRules } from './sealed-rules.js';
import { SetChecker } from './set-checker.js';
import { VersionChecker } from './version-checker.js';

/** Beyond this many digests, checking some content twice is cheaper than remembering it all. */
const MOST_REMEMBERED = 200_000;

/**
 * Gives the bytes that are stored under each digest, unchecked; nothing for one that is missing.
 */
export type UncheckedReader = (
  digests: readonly string[],
) => Promise<readonly (Uint8Array | undefined)[]>;

/** How much has been checked. */
export interface Counts extends FindingCounts {
  /** Original files, as they were loaded. */
  readonly files: number;
  /** All other content: tables, figures and rates. */
  readonly contents: number;
  readonly indications: number;
  readonly approvals: number;
}

/** Goes through reviews' events in order, trusting nothing that it can work out again. */
export class ReviewChecker {
  /** By stream, as the events so far leave them. */
  readonly reviews = new Map<string, Review>();
  /** Gives only content that has its digest. */
  readonly read: ContentReader;
  readonly results: ResultChecker;
  readonly received: ReceivedChecker;
  readonly recomputer: Recomputer;
  private readonly rules = new RuleChecker();
  private readonly sets = new SetChecker();
  private readonly sealedRules: SealedRules;
  private readonly linkRules: LinkRules;
  private readonly versions: VersionChecker;
  private readonly checkedDigests = new Set<string>();
  private readonly tally = { contents: 0, files: 0, approvals: 0, acknowledgments: 0 };

  /** Without a `calculator`, indications are computed on this thread. */
  constructor(
    private readonly readUnchecked: UncheckedReader,
    catalogue: Catalogue,
    calculator?: Recomputer,
    workload?: Workload,
  ) {
    this.read = (digests) => readChecked(readUnchecked, digests);
    this.sealedRules = new SealedRules(this.read, this.reviews);
    this.linkRules = new LinkRules(this.read, catalogue);
    const recomputer = calculator ?? new ReviewCalculator(this.read, catalogue);
    this.recomputer = recomputer;
    this.results = new ResultChecker(this.read, catalogue, recomputer, workload);
    this.received = new ReceivedChecker(this.read, catalogue, this.results);
    this.versions = new VersionChecker(catalogue, recomputer);
  }

  get counts(): Counts {
    return { ...this.tally, ...this.results.counts };
  }

  /**
   * Checks the bytes of all the content that an event names.
   *
   * @throws Fault if any is missing or was changed.
   */
  async checkContent(event: ReviewEvent): Promise<void> {
    await this.checkBytes(event.position, contentNamedBy(event));
    await this.checkBytes(event.position, await contentBehind(event, this.read));
  }

  /**
   * Checks an event against the rules, and recomputes what it records. After the last event, call
   * `results.requireAllRecomputed`.
   *
   * @throws Fault if it breaks a rule, records a wrong result or cannot be understood.
   */
  async checkMeaning(event: ReviewEvent): Promise<void> {
    const fault = await this.faultOf(event).catch(
      (error: Error) => `this event could not be checked: ${error.message}`,
    );
    if (fault) throw new Fault(event.position, fault);
    if (event.type === 'OverrideApproved') this.tally.approvals++;
    if (event.type === 'FindingAcknowledged') this.tally.acknowledgments++;
  }

  private async faultOf(event: ReviewEvent): Promise<string | undefined> {
    const before = this.reviews.get(event.stream);
    const after = evolveReview(before, event);
    // Ended overrides are never needed again here, and would fill the memory.
    const overrides = { ...after.overrides, ended: undefined };
    this.reviews.set(event.stream, { ...after, overrides });
    await this.sealedRules.note(after, event);
    if (!before) return undefined;
    // A version's load leaves the checker something to await, so only whole commands are spared.
    const { index, count } = event.command;
    const isSpared = this.results.isSpared(event.position + count - 1 - index);
    return (
      this.rules.breachOf(before, event) ??
      this.sets.breachOf(before, event) ??
      (isSpared ? undefined : await this.sealedRules.breachOf(before, event)) ??
      (isSpared ? undefined : await this.linkRules.breachOf(before, after, event)) ??
      (await this.received.faultOf(after, event)) ??
      (isSpared ? undefined : await this.versions.faultOf(before, event)) ??
      (await this.results.faultOf(before, event))
    );
  }

  private async checkBytes(position: number, named: readonly NamedContent[]): Promise<void> {
    const unchecked = this.takeUnchecked(named);
    if (unchecked.length === 0) return;
    const found = await this.readUnchecked(unchecked.map(({ digest }) => digest));
    for (const [index, { digest, what, fileName }] of unchecked.entries()) {
      const bytes = found[index];
      if (!bytes) throw new Fault(position, `the ${what} (${digest}) is missing.`);
      if (sha256(bytes) !== digest) {
        throw new Fault(position, `the ${what} (${digest}) was changed.`);
      }
      if (fileName === undefined) this.tally.contents++;
      else this.tally.files++;
    }
  }

  /** The content that has not come up before. It counts as checked from here on. */
  private takeUnchecked(named: readonly NamedContent[]): NamedContent[] {
    if (this.checkedDigests.size > MOST_REMEMBERED) this.checkedDigests.clear();
    const unchecked: NamedContent[] = [];
    for (const content of named) {
      if (!this.checkedDigests.has(content.digest)) unchecked.push(content);
      this.checkedDigests.add(content.digest);
    }
    return unchecked;
  }
}

/** @throws Error for content that is missing or does not have its digest. */
export async function readChecked(
  readUnchecked: UncheckedReader,
  digests: readonly string[],
): Promise<Uint8Array[]> {
  const found = await readUnchecked(digests);
  return digests.map((digest, index) => {
    const bytes = found[index];
    if (bytes && sha256(bytes) === digest) return bytes;
    throw new Error(`the content ${digest} is missing or was changed`);
  });
}
