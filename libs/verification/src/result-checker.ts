import type { ContentReader } from '#indication';
import { describeModule, type Catalogue, type ModuleIdentity } from '#programs';
import {
  basisOf,
  inputsDigestOf,
  type Basis,
  type Calculator,
  type Indication,
  type Review,
  type ReviewEvent,
} from '#review';
import type { ClaimQueue } from './claim-queue.js';
import { IncompleteVerificationError, type NotRecomputed } from './not-recomputed.js';
import { headlineFault, recordedValues, WholeRunJudge, type Claim } from './result-judge.js';

export type Recomputer = Pick<Calculator, 'recompute' | 'nextVersion'>;

/** How a whole ledger's results are shared out, and spared. A pack needs none of it. */
export interface Workload {
  /** Takes the claims, and keeps their faults. Without it, each is judged at once by a whole run. */
  readonly queue?: ClaimQueue | undefined;
  /** The auditor's last run computed all that the events up to this position record. */
  readonly sparedUpTo?: number;
}

/** Computes again the figures and rates that events record. */
export class ResultChecker {
  readonly counts = { indications: 0, spared: 0, ofOtherChecks: 0 };
  private readonly notRecomputed: NotRecomputed[] = [];
  private readonly modulesUsed = new Map<string, ModuleIdentity>();
  private readonly judge: WholeRunJudge;

  constructor(
    private readonly read: ContentReader,
    private readonly catalogue: Catalogue,
    calculator: Recomputer,
    private readonly workload: Workload = {},
  ) {
    this.judge = new WholeRunJudge(read, calculator);
  }

  /**
   * How an event's result differs from a new calculation, if it does. `review` is from before the
   * event. A result whose module is absent is set aside for `requireAllRecomputed`.
   */
  async faultOf(review: Review, event: ReviewEvent): Promise<string | undefined> {
    const { position } = event;
    switch (event.type) {
      case 'IndicationComputed':
        return this.indicationFault(review, position, event.payload);
      case 'FilingSubmitted':
      case 'BaselineSet': {
        const { ratesDigest } = event.payload;
        const value = event.type === 'BaselineSet' ? 'presentShown' : 'shown';
        const basis = basisOf(review);
        return this.ratesFault(review, position, { kind: 'rates', basis, ratesDigest, value });
      }
      case 'CircularReceived': {
        const { ratesDigest, scope } = event.payload;
        const basis = basisOf(review);
        return this.ratesFault(review, position, { kind: 'receipt', basis, ratesDigest, scope });
      }
      case 'ClosedAsInformational':
        await this.confirmFrozen(review, position);
        return undefined;
      default:
        return undefined;
    }
  }

  /** Whether the auditor's last run computed what the event at a position records. */
  isSpared(position: number): boolean {
    return position <= (this.workload.sparedUpTo ?? 0);
  }

  /** Whether the review's program is at hand. If not, the result is set aside. */
  canRecompute(review: Review, position: number, what: NotRecomputed['what']): boolean {
    const basis = basisOf(review);
    const { program, module } = basis;
    if (!module || this.catalogue.findPinned(basis)) return true;
    const { reference } = review.details;
    this.notRecomputed.push({ position, what, reference, program, module });
    return false;
  }

  /** @throws IncompleteVerificationError if any result so far was set aside. */
  requireAllRecomputed(): void {
    if (this.notRecomputed.length === 0) return;
    throw new IncompleteVerificationError(this.notRecomputed, this.catalogue);
  }

  /** A sentence for each company's module that the results so far rest on. */
  modulesVerified(): string[] {
    return [...this.modulesUsed.values()].map(
      (module) =>
        `The module ${describeModule(module)} is the one recorded, and computed its reviews.`,
    );
  }

  private async indicationFault(
    review: Review,
    position: number,
    indication: Indication,
  ): Promise<string | undefined> {
    const basis = basisOf(review);
    if (!isOfBasis(indication, basis)) {
      return "this indication is not of the review's tables, approved overrides and method.";
    }
    if (!this.canRecompute(review, position, 'indication')) {
      return headlineFault(indication, await recordedValues(this.read, indication));
    }
    this.counts.indications++;
    if (this.isSpared(position)) this.counts.spared++;
    return this.claimFault(review, position, { kind: 'indication', basis, indication });
  }

  private async ratesFault(
    review: Review,
    position: number,
    claim: Claim,
  ): Promise<string | undefined> {
    if (!this.canRecompute(review, position, 'rates')) return undefined;
    const fault = await this.claimFault(review, position, claim);
    await this.confirmFrozen(review, position);
    return fault;
  }

  /** The queue's judges may have replayed the indication, as the service did. */
  private async confirmFrozen(review: Review, position: number): Promise<void> {
    const { indication } = review;
    const basis = basisOf(review);
    if (!this.workload.queue || !indication || !this.catalogue.findPinned(basis)) return;
    if (!isOfBasis(indication, basis)) return;
    await this.claimFault(review, position, { kind: 'frozen', basis, indication });
  }

  private async claimFault(
    review: Review,
    position: number,
    claim: Claim,
  ): Promise<string | undefined> {
    const { module } = claim.basis;
    if (module) this.modulesUsed.set(module.digest, module);
    if (this.isSpared(position)) return undefined;
    if (this.workload.queue) {
      await this.workload.queue.add(review.id, position, claim);
      return undefined;
    }
    const { fault, isOfOtherChecks } = await this.judge.judge(claim);
    if (isOfOtherChecks) this.counts.ofOtherChecks++;
    return fault;
  }
}

function isOfBasis({ inputsDigest, methodVersion }: Indication, basis: Basis): boolean {
  return inputsDigest === inputsDigestOf(basis) && methodVersion === basis.methodVersion;
}
