import {
  recomputedOf,
  recordedBesideFigures,
  RecordedParts,
  ReviewCalculator,
  type ContentReader,
} from '#indication';
import { calculate, recalculate, type Calculation, type Case, type Catalogue } from '#programs';
import { inputsDigestOf, type Basis, type Indication, type Recomputed } from '#review';
import {
  verdictBesideFigures,
  WholeRunJudge,
  type Claim,
  type Judge,
  type Verdict,
} from './result-judge.js';

/** The latest calculation. Only one is kept, since one may fill a hundred megabytes. */
interface Latest {
  readonly ofTables: string;
  readonly ofInputs: string;
  readonly isWholeRun: boolean;
  readonly calculation: Calculation;
}

/**
 * Judges a review's claims in turn, far sooner than by a whole run each. An indication is replayed
 * from this judge's own calculation of the one before, if their tables are the same. Every figure is
 * still compared. Only a whole run finds fault, or confirms rates or a frozen indication.
 */
export class ReplayingJudge implements Judge {
  private readonly calculator: ReviewCalculator;
  private readonly parts: RecordedParts;
  private readonly byWholeRun: WholeRunJudge;
  private latest: Latest | undefined;

  /** With `replays` off, every indication has a whole run, and only the reading is quicker. */
  constructor(
    read: ContentReader,
    catalogue: Catalogue,
    private readonly replays: boolean,
  ) {
    this.calculator = new ReviewCalculator(read, catalogue);
    this.parts = new RecordedParts(read);
    this.byWholeRun = new WholeRunJudge(read, { recompute: (basis) => this.wholeRun(basis) });
  }

  async judge(claim: Claim): Promise<Verdict> {
    if (claim.kind !== 'indication' && claim.kind !== 'frozen') return this.byWholeRun.judge(claim);
    const mayReplay = this.replays && claim.kind === 'indication';
    // Whatever goes wrong here goes wrong again below, in the words of a whole run.
    const quick = await this.agreement(claim.basis, claim.indication, mayReplay).catch(() => null);
    return quick && !quick.fault ? quick : this.byWholeRun.judge(claim);
  }

  /** Nothing unless the record has exactly the computed figures, in their order. */
  private async agreement(
    basis: Basis,
    indication: Indication,
    mayReplay: boolean,
  ): Promise<Verdict | undefined> {
    const wanted = await this.calculator.caseOf(basis);
    const calculation = this.calculationOf(basis, wanted, mayReplay);
    const { figures } = calculation.sheet;
    const isQuoted = indication.headline.every(
      ({ figure, shown }) => figures.get(figure)?.shown === shown,
    );
    if (!isQuoted || !(await this.parts.holdExactly(indication.figuresDigest, figures.values()))) {
      return undefined;
    }
    return verdictBesideFigures(indication, recordedBesideFigures(wanted.program, calculation));
  }

  private async wholeRun(basis: Basis): Promise<Recomputed> {
    const wanted = await this.calculator.caseOf(basis);
    return recomputedOf(wanted.program, this.calculationOf(basis, wanted, false));
  }

  private calculationOf(basis: Basis, wanted: Case, mayReplay: boolean): Calculation {
    const ofInputs = inputsDigestOf(basis);
    const ofTables = inputsDigestOf({ ...basis, overrides: {} });
    if (this.latest?.ofInputs === ofInputs && this.latest.isWholeRun)
      return this.latest.calculation;

    const isReplayed = mayReplay && this.latest?.ofTables === ofTables;
    const earlier = isReplayed ? this.latest?.calculation : undefined;
    // Let go of first, so that two whole runs are never held at once.
    this.latest = undefined;
    const calculation = earlier ? recalculate(earlier, wanted) : calculate(wanted);
    this.latest = { ofTables, ofInputs, isWholeRun: !earlier, calculation };
    return calculation;
  }
}
