import type { TableData } from '#figures';
import { ReviewCalculator } from '#indication';
import { Catalogue } from '#programs';
import { jsonContent, parseJson, type Actor } from '#proofs';
import {
  evolveReview,
  findingsOf,
  ledgerFindings,
  Refusal,
  reviewStream,
  type Edition,
  type FiledAmong,
  type RefusalKind,
  type Review,
  type ReviewDecision,
  type ReviewEvent,
  type ReviewFact,
  type ReviewFinding,
  type Surroundings,
} from '#review';
import { toy } from './toy-program.js';

/** One person's request, and the rule that decides it. */
export interface Command {
  readonly actor: Actor;
  decide(ledger: MemoryLedger): ReviewDecision | Promise<ReviewDecision>;
}

/** A command, or a history of commands. */
export type History = Command | readonly History[];

/** An event by its type alone, or with some fields of its payload. */
export type ExpectedFact = ReviewFact['type'] | { type: ReviewFact['type']; payload: object };

/** The clock of a `MemoryLedger`, which moves one second with each event. */
export const timeAt = (position: number): string =>
  new Date(Date.UTC(2025, 0, 1, 0, 0, position)).toISOString();

/** Stands in for the event store. Reviews get the ids r1, r2 and so on. */
export class MemoryLedger {
  readonly events: ReviewEvent[] = [];
  /** The review that was opened last. */
  review: Review;
  /** What the last command decided. */
  decision: ReviewDecision;
  catalogue = new Catalogue([toy]);
  surroundings: Surroundings = { inForce: [], implemented: [], changed: 0 };
  /** What other reviews have put in force. */
  editions: Edition[] = [];
  /** Those that `review` was opened from, nearest first. */
  predecessors: Review[] = [];
  private readonly contents = new Map<string, Uint8Array>();
  private reviewsOpened = 0;

  readonly read = async (digests: readonly string[]): Promise<Uint8Array[]> =>
    digests.map((digest) => this.contents.get(digest));

  /** Always a new one, so that no cache hides content that a rule has failed to store. */
  get calculator(): ReviewCalculator {
    return new ReviewCalculator(this.read, this.catalogue);
  }

  /** The JSON content that an event names. */
  content<Value = unknown>(digest: string): Value {
    return parseJson<Value>(this.contents.get(digest));
  }

  text(digest: string): string {
    return Buffer.from(this.contents.get(digest)).toString();
  }

  /** The rows that the review now has in a table. */
  rows(table: string): TableData['rows'] {
    return this.content<TableData>(this.review.tables.get(table).digest).rows;
  }

  get filedAmong(): FiledAmong {
    const latest = this.review.filing.receipt ?? this.review.filing.versions.at(-1);
    return { rates: latest ? this.content(latest.ratesDigest) : [], editions: this.editions };
  }

  async findings(): Promise<ReviewFinding[]> {
    if (!this.review.indication) return findingsOf(this.review, []);
    const ofLedger = await ledgerFindings(this.review, this.surroundings, {
      catalogue: this.catalogue,
      rates: (basis) => this.calculator.rates(basis),
      presentRates: (basis) => this.calculator.presentRates(basis),
      advisory: (basis) => this.calculator.advisory(basis),
      readTable: async ({ digest }) => this.content(digest),
    });
    return findingsOf(this.review, ofLedger);
  }

  async run(history: History): Promise<this> {
    if ('decide' in history) this.record(await history.decide(this), history.actor);
    else for (const part of history) await this.run(part);
    return this;
  }

  private record(decision: ReviewDecision, actor: Actor): void {
    this.decision = decision;
    for (const { digest, bytes } of decision.contents ?? []) this.contents.set(digest, bytes);
    const command = { id: `c${this.events.length}`, count: decision.facts.length };
    for (const [index, fact] of decision.facts.entries()) {
      if (fact.type === 'ReviewOpened') {
        this.reviewsOpened++;
        this.predecessors = fact.payload.basedOn ? [this.review, ...this.predecessors] : [];
      }
      const position = this.events.length + 1;
      const stream = reviewStream(`r${this.reviewsOpened}`);
      // The state is folded from what would be stored, not from the rule's own objects.
      const stored = parseJson<ReviewFact>(jsonContent(fact).bytes);
      const event = {
        ...stored,
        actor,
        command: { ...command, index },
        stream,
        position,
        time: timeAt(position),
        recordedAt: timeAt(position),
      } as ReviewEvent;
      this.events.push(event);
      this.review = evolveReview(this.review, event);
    }
  }
}

/** The ledger that a history leaves. */
export function after(...history: History[]): Promise<MemoryLedger> {
  return new MemoryLedger().run(history);
}

/**
 * One case of a rule. The history must be accepted, so only the command under test can be refused.
 *
 * @example await given(complete, submit()).when(load(losses(1))).thenRefuses('conflict', FROZEN);
 */
export function given(...history: History[]) {
  const when = (command: Command) => ({
    /** Exactly these events, in this order. Gives the ledger, for a look at the new state. */
    async thenRecords(...expected: ExpectedFact[]): Promise<MemoryLedger> {
      const ledger = await after(history, command);
      const facts = expected.map((each) => (typeof each === 'string' ? { type: each } : each));
      expect(ledger.decision.facts).toMatchObject(facts);
      return ledger;
    },

    /** `message` is the whole message, or a pattern. */
    async thenRefuses(kind: RefusalKind, message: string | RegExp): Promise<void> {
      const ledger = await after(history);
      const outcome = ledger.run(command);
      await expect(outcome).rejects.toBeInstanceOf(Refusal);
      await expect(outcome).rejects.toMatchObject({
        kind,
        message: typeof message === 'string' ? message : expect.stringMatching(message),
      });
    },
  });
  return { when };
}
