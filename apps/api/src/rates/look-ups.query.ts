import { setImmediate as otherRequests } from 'node:timers/promises';
import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { groupBy } from '#figures';
import { Manual, type RateFilter, type Uptake } from '#rates';
import { Refusal } from '#review';
import type { AsOfQuery } from '../platform/as-of.js';
import type { User } from '../platform/caller.js';
import { Read } from '../platform/messages.js';
import { Moments, type View } from '../platform/moments.js';
import { CompanyBook } from './company-book.js';
import { LookUpChecker } from './look-up-checker.js';
import {
  MOST_LOOK_UPS,
  type LookedUp,
  type LookUpsAnswer,
  type LookUpsBody,
  type RateLookUp,
} from './look-up-shapes.js';
import { lookedUp, refused } from './looked-up.js';
import { Pricing } from './pricing.js';
import { RateBook } from './rate-book.js';
import { requireRatesOf } from './rate.queries.js';

/** A good look-up, with its place in the request. */
interface Question {
  readonly index: number;
  readonly lookUp: RateLookUp;
  readonly on: string;
}

/** Questions that have a state, a program and a company in common. */
type Questions = readonly [Question, ...Question[]];

/** What the look-ups of one request share. */
interface Batch {
  readonly user: User;
  readonly view: View;
  /** Filled in as they are found. */
  readonly answers: LookedUp[];
}

export class LookUpRates extends Read<LookUpsBody & AsOfQuery, LookUpsAnswer> {}

/** Answers many look-ups at one position. Those that need the same manual share it. */
@QueryHandler(LookUpRates)
export class LookUpRatesHandler implements IQueryHandler<LookUpRates> {
  constructor(
    private readonly moments: Moments,
    private readonly book: RateBook,
    private readonly companies: CompanyBook,
    private readonly pricing: Pricing,
  ) {}

  async execute({ user, request: { lookUps, asOf } }: LookUpRates): Promise<LookUpsAnswer> {
    if (lookUps.length > MOST_LOOK_UPS) {
      const detail = `lookUps: has ${lookUps.length}, and at most ${MOST_LOOK_UPS} go in one request`;
      throw new Refusal('too-large', detail);
    }
    const view = this.moments.viewOnArrival(asOf);
    const today = this.book.today();
    const answers = new Array<LookedUp>(lookUps.length);
    const checker = new LookUpChecker();
    const questions: Question[] = [];
    for (const [index, given] of lookUps.entries()) {
      const lookUp = checker.check(given);
      if (lookUp instanceof Refusal) answers[index] = refused(lookUp);
      else questions.push({ index, lookUp, on: lookUp.on ?? today });
    }

    const batch = { user, view, answers };
    for (const ofMarket of grouped(questions, marketOf)) {
      await orRefuse(batch, ofMarket, this.answerMarket(batch, ofMarket));
    }
    return { position: view.position, items: answers };
  }

  private async answerMarket(batch: Batch, questions: Questions): Promise<void> {
    const { state, program, company } = questions[0].lookUp;
    requireRatesOf(batch.user, state);
    const uptake = await this.companies.uptake(batch.view, company);
    await this.book.requireKnown(batch.view, program);

    const changeDays = await this.book.changeDays(batch.view, state, uptake);
    const lastChange = ({ on }: Question): string | undefined =>
      changeDays.findLast((day) => day <= on);
    for (const ofPeriod of grouped(questions, lastChange)) {
      await this.answerPeriod(batch, uptake, ofPeriod);
      await otherRequests();
    }
  }

  /** No rate changes between the days of these questions, so any of them stands for all. */
  private async answerPeriod(batch: Batch, uptake: Uptake, questions: Questions): Promise<void> {
    const { view, answers } = batch;
    const [{ lookUp: first, on }] = questions;
    const { state, program, company } = first;
    const classes = classesOf(questions);
    const filter: RateFilter = { state, program, kind: 'loss-cost', classes };
    const manual = new Manual(await this.book.manual(view, { filter, uptake, day: on }));
    const advisory =
      company === undefined ? undefined : new Manual(await this.book.inForceOn(view, filter, on));

    const price = async (ofTop: Questions): Promise<void> => {
      const { top } = ofTop[0].lookUp;
      const factors = await this.pricing.factors(view, uptake, { state, program, top, on });
      for (const { index, lookUp } of ofTop) {
        answers[index] = lookedUp(manual.fitting(lookUp), factors, advisory);
      }
    };
    for (const ofTop of grouped(questions, ({ lookUp }) => lookUp.top)) {
      await orRefuse(batch, ofTop, price(ofTop));
    }
  }
}

/** If the work is refused, that is the answer to each of its questions. */
async function orRefuse(batch: Batch, questions: Questions, work: Promise<void>): Promise<void> {
  try {
    await work;
  } catch (error) {
    const answer = refused(error);
    for (const { index } of questions) batch.answers[index] = answer;
  }
}

function grouped(
  questions: readonly Question[],
  keyOf: (question: Question) => string | undefined,
): Questions[] {
  // No group is empty.
  return [...groupBy(questions, keyOf).values()] as [Question, ...Question[]][];
}

/** No code holds a NUL, and none is empty. */
function marketOf({ lookUp: { state, program, company = '' } }: Question): string {
  return `${state}\0${program}\0${company}`;
}

/** Nothing if some question names no class, and so may need any. */
function classesOf(questions: Questions): Set<string> | undefined {
  const classes = new Set<string>();
  for (const { lookUp } of questions) {
    if (lookUp.class === undefined) return undefined;
    classes.add(lookUp.class);
  }
  return classes;
}
