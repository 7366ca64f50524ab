import { Injectable } from '@nestjs/common';
import { readTableContent, Recent } from '#indication';
import { Catalogue, CIRCULAR } from '#programs';
import type { Content } from '#proofs';
import {
  afterDecision,
  findingChanges,
  findingsOf,
  identify,
  lastChangeTo,
  ledgerFindings,
  needsLedgerChecks,
  openFindings,
  publishesMultipliers,
  Refusal,
  type FindingChanges,
  type LedgerFinding,
  type LedgerTools,
  type Review,
  type ReviewDecision,
  type ReviewFinding,
} from '#review';
import { Staleness } from '../links/index.js';
import { isStaff, type User } from '../platform/caller.js';
import { Moments, type View } from '../platform/moments.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import {
  Records,
  Reviews,
  type FindingsSource,
  type ListedReview,
  type ReviewAt,
  type ReviewSummary,
} from '../reviews/index.js';
import { PreviousFilings } from './previous-filings.js';
import { Published } from './published.js';

const MOST_REMEMBERED = 20_000;

interface Count {
  readonly open: number;
  readonly hasLinks: boolean;
}

/**
 * Joins the findings that a review records with those of the ledger's checks, which are worked out
 * when read.
 */
@Injectable()
export class LedgerFindingsSource implements FindingsSource {
  // Each key names the positions of all that its value rests on, so no entry is ever out of date.
  private readonly checked = new Recent<readonly LedgerFinding[]>(MOST_REMEMBERED);
  private readonly counts = new Recent<Count>(MOST_REMEMBERED);

  constructor(
    private readonly moments: Moments,
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly published: Published,
    private readonly filings: PreviousFilings,
    private readonly calculator: CalculatorThreads,
    private readonly catalogue: Catalogue,
    private readonly staleness: Staleness,
  ) {}

  async at(at: ReviewAt): Promise<ReviewFinding[]> {
    const ofLinks = await this.staleness.findings(at);
    const ofChecks = await this.checkedWithin(at.review, { position: at.position });
    return findingsOf(at.review, [...ofLinks, ...ofChecks]);
  }

  async now(review: Review): Promise<ReviewFinding[]> {
    const { position } = await this.moments.view();
    return this.at({ review, position });
  }

  async changedBy(at: ReviewAt, decision: ReviewDecision): Promise<FindingChanges> {
    const view = { position: at.position };
    const decided = afterDecision(at.review, decision, at.position + 1);
    const ratesChanged = await this.lastChange(decided, view);
    const ofLedger = await this.check(decided, view, ratesChanged, decision.contents);

    const before = await this.at(at);
    const ofLinks = await this.staleness.findings({ ...at, review: decided });
    const after = findingsOf(decided, [...ofLinks, ...ofLedger]);
    return findingChanges(before, after);
  }

  async counted(
    user: User,
    view: View,
    summaries: readonly ReviewSummary[],
  ): Promise<ListedReview[]> {
    const changesByState = new Map<string, (market: ReviewSummary) => number>();
    const count = async (summary: ReviewSummary): Promise<number> => {
      const { state } = summary;
      const lastChangeOf =
        changesByState.get(state) ?? (await this.published.lastChanges(view, { state }));
      changesByState.set(state, lastChangeOf);
      const lines = await this.linesFor(summary.program, view);
      const key = [summary.id, summary.changed.position, lastChangeOf(summary), isStaff(user)];
      const filed = await this.filings.lastChange(summary, view);
      const countNow = (): Promise<Count> => this.countOpen(user, summary.id, view);
      const kept = await this.counts.get([...key, filed, ...lines].join(' '), countNow);
      // A link's source may have changed, which the key does not tell.
      return kept.hasLinks ? (await countNow()).open : kept.open;
    };

    const listed: ListedReview[] = [];
    for (const summary of summaries) {
      listed.push({ ...summary, openFindings: summary.openFindings ?? (await count(summary)) });
    }
    return listed;
  }

  private async countOpen(user: User, id: string, view: View): Promise<Count> {
    const at = await this.reviews.seenBy(user, id, view.position);
    const findings = await this.at(at);
    return { open: openFindings(findings).length, hasLinks: at.review.links.size > 0 };
  }

  private async checkedWithin(review: Review, view: View): Promise<readonly LedgerFinding[]> {
    if (!needsLedgerChecks(review)) return [];

    const ratesChanged = await this.lastChange(review, view);
    const tablesChanged = lastChangeTo(review, [...review.tables.keys()]);
    const lines = await this.linesFor(review.details.program, view);
    const key = [review.id, review.module?.digest, tablesChanged, ratesChanged, ...lines].join(' ');
    const filed = await this.filings.lastChange(review.details, view);
    return this.checked.get(`${key} ${filed}`, () => this.check(review, view, ratesChanged));
  }

  /** Only circulars and multipliers name lines, and finding those reads every list of rates. */
  private async linesFor(program: string, view: View): Promise<string[]> {
    const namesLines = program === CIRCULAR || publishesMultipliers(this.catalogue, program);
    return namesLines ? this.published.lines(view) : [];
  }

  private async lastChange({ details }: Review, view: View): Promise<number> {
    const lastChangeOf = await this.published.lastChanges(view, details);
    return lastChangeOf(details);
  }

  /** `fresh` holds those of the review's tables that are not stored. */
  private async check(
    review: Review,
    view: View,
    changed: number,
    fresh: readonly Content[] = [],
  ): Promise<LedgerFinding[]> {
    if (!needsLedgerChecks(review)) return [];
    const tools: LedgerTools = {
      catalogue: this.catalogue,
      rates: (basis) => this.calculator.rates(basis, fresh),
      presentRates: (basis) => this.calculator.presentRates(basis, fresh),
      advisory: (basis) => this.calculator.advisory(basis, fresh),
      readTable: async (table) => {
        const isFresh = fresh.some(({ digest }) => digest === table.digest);
        return isFresh
          ? readTableContent(this.records.read, table.digest, fresh)
          : this.records.table(table);
      },
    };
    const surroundings = await this.published.around(review, view, changed);
    const lines = await this.linesFor(review.details.program, view);
    const previous = await this.filings.before(review, view);
    try {
      return await ledgerFindings(review, { ...surroundings, lines, previous }, tools);
    } catch (error) {
      if (error instanceof Refusal) return [checksNotRun(error, changed)];
      throw error;
    }
  }
}

/** Without a program's module a review stays readable, but must not look as if it had passed. */
function checksNotRun(refusal: Refusal, since: number): LedgerFinding {
  const message = `The review was not checked against earlier reviews and the rates in force. ${refusal.message}`;
  return { finding: identify({ kind: 'checks-not-run', message }, 'ledger'), since };
}
