import { isDeepStrictEqual } from 'node:util';
import { agrees, readFigures, readJsonContent, type ContentReader } from '#indication';
import { describeModule, type Catalogue, type ModuleIdentity } from '#programs';
import {
  basisOf,
  inputsDigestOf,
  rateIdentity,
  type Calculator,
  type Indication,
  type PublishedRate,
  type Recomputed,
  type Review,
  type ReviewEvent,
  type ReviewEventOf,
} from '#review';
import { compareFindings } from './finding-faults.js';
import { IncompleteVerificationError, type NotRecomputed } from './not-recomputed.js';

export type Recomputer = Pick<Calculator, 'recompute' | 'nextVersion'>;

/** Which of a computed rate's two values an event publishes: a baseline takes the present one. */
type RateValue = 'shown' | 'presentShown';

/** Computes again the figures and rates that events record. */
export class ResultChecker {
  readonly counts = { indications: 0, ofOtherChecks: 0 };
  private readonly notRecomputed: NotRecomputed[] = [];
  private readonly modulesUsed = new Map<string, ModuleIdentity>();

  constructor(
    private readonly read: ContentReader,
    private readonly catalogue: Catalogue,
    private readonly calculator: Recomputer,
  ) {}

  /**
   * How an event's result differs from a new calculation, if it does. `review` is from before the
   * event. A result whose module is absent is set aside for `requireAllRecomputed`.
   */
  async faultOf(review: Review, event: ReviewEvent): Promise<string | undefined> {
    switch (event.type) {
      case 'IndicationComputed':
        return this.indicationFault(review, event.position, event.payload);
      case 'FilingSubmitted':
        return this.ratesFault(review, event.position, event.payload.ratesDigest, 'shown');
      case 'CircularReceived':
        return this.receiptFault(review, event);
      case 'BaselineSet':
        return this.ratesFault(review, event.position, event.payload.ratesDigest, 'presentShown');
      default:
        return undefined;
    }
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
    const { inputsDigest, figuresDigest, methodVersion, headline } = indication;
    const basis = basisOf(review);
    if (inputsDigest !== inputsDigestOf(basis) || methodVersion !== basis.methodVersion) {
      return "this indication is not of the review's tables, approved overrides and method.";
    }
    const figures = await readFigures(this.read, figuresDigest);
    const recorded = new Map([...figures].map(([key, { shown }]) => [key, shown]));
    const misquoted = headline.find(({ figure, shown }) => recorded.get(figure) !== shown);
    if (misquoted) return `the headline ${misquoted.figure} is not the recorded figure.`;

    const computed = await this.recompute(review, position, 'indication');
    if (!computed) return undefined;
    this.counts.indications++;
    const difference = firstDifference(recorded, computed.figures, computed.tolerance);
    if (difference) return difference;
    if (!isDeepStrictEqual(indication.agreement, computed.agreement)) {
      return 'this indication miscounts the formulas that agree with their saved values.';
    }
    const comparison = compareFindings(indication, computed);
    if (comparison === 'of-other-checks') this.counts.ofOtherChecks++;
    return typeof comparison === 'object' ? comparison.fault : undefined;
  }

  private async ratesFault(
    review: Review,
    position: number,
    ratesDigest: string,
    value: RateValue,
  ): Promise<string | undefined> {
    const published = await readJsonContent<PublishedRate[]>(this.read, ratesDigest);
    const recomputed = await this.recompute(review, position, 'rates');
    if (!recomputed) return undefined;

    const recorded = new Map(published.map((rate) => [rateIdentity(rate), rate.shown]));
    const computed = new Map<string, string>();
    for (const rate of recomputed.rates) {
      const shown = rate[value];
      if (shown !== undefined) computed.set(rateIdentity(rate), shown);
    }
    return firstDifference(recorded, computed, recomputed.tolerance);
  }

  private async receiptFault(
    review: Review,
    { position, payload }: ReviewEventOf<'CircularReceived'>,
  ): Promise<string | undefined> {
    const published = await readJsonContent<PublishedRate[]>(this.read, payload.ratesDigest);
    const { advisory } = (await this.recompute(review, position, 'rates')) ?? {};
    if (payload.scope !== advisory?.scope) return "the scope received is not the circular's.";
    return firstDifference(shownByRate(published), shownByRate(advisory.rates), undefined);
  }

  private async recompute(
    review: Review,
    position: number,
    what: NotRecomputed['what'],
  ): Promise<Recomputed | undefined> {
    if (!this.canRecompute(review, position, what)) return undefined;
    const basis = basisOf(review);
    if (basis.module) this.modulesUsed.set(basis.module.digest, basis.module);
    return this.calculator.recompute(basis);
  }
}

function shownByRate(rates: readonly PublishedRate[]): Map<string, string> {
  return new Map(rates.map((rate) => [`${rate.program} ${rateIdentity(rate)}`, rate.shown]));
}

function firstDifference(
  recorded: ReadonlyMap<string, string>,
  computed: ReadonlyMap<string, string>,
  tolerance: number | undefined,
): string | undefined {
  const keys = [...computed.keys(), ...recorded.keys()];
  const key = keys.find((each) => !agrees(recorded.get(each), computed.get(each), tolerance));
  if (key === undefined) return undefined;
  const was = recorded.get(key) ?? 'absent';
  const is = computed.get(key) ?? 'nothing';
  return `${key} is recorded as ${was}, but computes to ${is}.`;
}
