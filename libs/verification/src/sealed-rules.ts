import { groupBy } from '#figures';
import { readJsonContent, type ContentReader } from '#indication';
import {
  baselineClash,
  contributorsTo,
  describeImpossibleRates,
  FILING_STEPS,
  kindAndScope,
  reviewStream,
  type Edition,
  type Publication,
  type PublishedRate,
  type Review,
  type ReviewEvent,
  type ReviewEventOf,
} from '#review';

type Market = Pick<Publication, 'program' | 'state'>;

/**
 * The rules that release 0.1 did not have. They bind sealed commands only, since that release
 * sealed none. A pack holds one review, so only a whole ledger shows what rests on other reviews.
 */
export class SealedRules {
  /** By review: those that it was opened from, nearest first, as they stood then. */
  private readonly predecessors = new Map<string, readonly Review[]>();
  /** By program and state: what filings and circulars have put in force. */
  private readonly editions = new Map<string, readonly Edition[]>();

  /** @param reviews By stream, as the events so far leave them. */
  constructor(
    private readonly read: ContentReader,
    private readonly reviews: ReadonlyMap<string, Review>,
  ) {}

  /** Takes note of any event, in the order of the log. `review` is from after it. */
  async note(review: Review, event: ReviewEvent): Promise<void> {
    switch (event.type) {
      case 'ReviewOpened':
        return this.notePredecessors(review);
      case 'FilingImplemented':
      case 'CircularReceived':
        return this.noteImplementation(review, event.payload);
      case 'ImplementationCorrected':
        return this.changeEditions(review, { effectiveDate: event.payload.effectiveDate });
      case 'ImplementationRescinded':
        return this.changeEditions(review, { isRescinded: true });
      default:
    }
  }

  /** The rule that an event breaks, if any. `review` is from before the event. */
  async breachOf(review: Review, event: ReviewEvent): Promise<string | undefined> {
    if (!event.seal) return undefined;
    switch (event.type) {
      case 'FilingSubmitted':
      case 'CircularReceived':
        return this.breachBySubmitter(review, event) ?? this.breachByRates(event.payload);
      case 'FilingImplemented':
        return this.breachByRates(event.payload);
      case 'BaselineSet':
        return (await this.breachByRates(event.payload)) ?? this.breachByBaseline(event.payload);
      case 'ImplementationCorrected':
        if (FILING_STEPS.correction(review.filing)) return undefined;
        return 'this moves the date of a filing that was disapproved, or not in use.';
      default:
        return undefined;
    }
  }

  private breachBySubmitter(
    review: Review,
    { actor, type }: ReviewEventOf<'FilingSubmitted' | 'CircularReceived'>,
  ): string | undefined {
    const contributors = contributorsTo(review, this.predecessors.get(review.id) ?? []);
    if (!contributors.has(actor.id)) return undefined;
    const deed = type === 'FilingSubmitted' ? 'submitted a filing' : 'put in force a circular';
    return `${actor.name} ${deed} that rests on their own work in an earlier review.`;
  }

  private async breachByRates(payload: { ratesDigest: string }): Promise<string | undefined> {
    const impossible = describeImpossibleRates(await this.ratesOf(payload));
    return impossible && `this holds an impossible rate: ${impossible}.`;
  }

  private async breachByBaseline(baseline: Publication): Promise<string | undefined> {
    const rates = await this.ratesOf(baseline);
    const clash = baselineClash({ ...baseline, rates }, this.editionsIn(baseline));
    return clash && `this baseline should have been refused. ${clash}`;
  }

  private notePredecessors({ id, basedOn }: Review): void {
    const earlier = basedOn && this.reviews.get(reviewStream(basedOn.review));
    // If it changed while the successor was being opened, its state of that moment is gone.
    if (!earlier || earlier.changed.position !== basedOn.position) return;
    this.predecessors.set(id, [earlier, ...(this.predecessors.get(earlier.id) ?? [])]);
  }

  private async noteImplementation({ id }: Review, filing: Publication): Promise<void> {
    const { state, reference, effectiveDate } = filing;
    const edition = { review: id, reference, effectiveDate, isBaseline: false, isRescinded: false };
    const byProgram = groupBy(await this.ratesOf(filing), (rate) => rate.program ?? filing.program);
    for (const [program, rates] of byProgram) {
      const market = { program, state };
      const added = [...new Set(rates.map(kindAndScope))].map((scope) => ({ ...edition, scope }));
      this.editions.set(marketKey(market), [...this.editionsIn(market), ...added]);
    }
  }

  /** In every market, since a circular's rates may be in several. */
  private changeEditions({ id }: Review, change: Partial<Edition>): void {
    for (const [market, editions] of this.editions) {
      const changed = editions.map((each) => (each.review === id ? { ...each, ...change } : each));
      this.editions.set(market, changed);
    }
  }

  private editionsIn(market: Market): readonly Edition[] {
    return this.editions.get(marketKey(market)) ?? [];
  }

  private ratesOf({ ratesDigest }: { ratesDigest: string }): Promise<PublishedRate[]> {
    return readJsonContent(this.read, ratesDigest);
  }
}

function marketKey({ program, state }: Market): string {
  return `${state} ${program}`;
}
