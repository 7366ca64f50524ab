import { Injectable } from '@nestjs/common';
import {
  COMPANY_EVENT_TYPES,
  companyStream,
  evolveCompany,
  requireCompany,
  type Company,
  type CompanyEvent,
  type CompanyFact,
} from '#companies';
import { clearNoise } from '#figures';
import { Follower, Ledger, Notary } from '#ledger';
import { BY_JUDGMENT } from '#programs';
import { isByJudgment, Refusal } from '#review';
import type { View } from '../platform/moments.js';
import { uptakeOf, type Supposition } from './company-uptake.js';
import { RateBook } from './rate-book.js';
import { publishedBy, type Uptake } from './rate-rows.js';

export interface ChargesRequest {
  /** Its code. */
  readonly company: string;
  readonly program: string;
  readonly state: string;
  /** The day a policy is written. */
  readonly day: string;
  readonly supposed?: Supposition | undefined;
}

/** What a company charges for a class in a monoline policy. */
export interface Charge {
  readonly coverage: string;
  readonly territory: string;
  readonly class: string;
  /** Loss cost × multiplier, unrounded. */
  readonly rate: number | typeof BY_JUDGMENT;
  /** Of the revision that the loss cost comes from. */
  readonly reference: string;
}

/** A company as it stood from a position on. */
interface Stage {
  readonly position: number;
  readonly company: Company | undefined;
}

/** Which of the book's rates each company uses, from checked events alone. */
@Injectable()
export class CompanyBook {
  private readonly stagesByStream = new Map<string, Stage[]>();
  private readonly follower: Follower<CompanyFact>;

  constructor(
    ledger: Ledger,
    notary: Notary,
    private readonly book: RateBook,
  ) {
    this.follower = new Follower(ledger, notary, COMPANY_EVENT_TYPES, (event) => this.take(event));
  }

  /** Without a code, the rates that name no company. Refuses a code that is unknown at the view. */
  async uptake(view: View, code: string | undefined, supposed?: Supposition): Promise<Uptake> {
    if (code === undefined) return publishedBy();
    await this.follower.reach(view.position);
    const stages = this.stagesByStream.get(companyStream(code)) ?? [];
    const stage = stages.findLast(({ position }) => position <= view.position);
    return uptakeOf(requireCompany(stage?.company, code), supposed);
  }

  /**
   * All of a company's rates on a day, or as they would be under a supposition. Refuses an unknown
   * company, and one with no multiplier of its own in force.
   */
  async charges(view: View, request: ChargesRequest): Promise<Charge[]> {
    const { company, program, state, day } = request;
    const uptake = await this.uptake(view, company, request.supposed);
    const [multiplier] = await this.book.numbers(view, {
      filter: { state, kind: 'multiplier', scope: program },
      uptake,
      day,
    });
    if (!multiplier) {
      const message = `${company} has no multiplier in force for ${program} in ${state} on ${day}.`;
      throw new Refusal('conflict', message);
    }

    const filter = { state, program, kind: 'loss-cost' } as const;
    const lossCosts = await this.book.manual(view, { filter, uptake, day });
    return lossCosts.map((row) => ({
      coverage: row.scope,
      territory: row.applies_to.territory ?? '',
      class: row.applies_to.class ?? '',
      rate: isByJudgment(row)
        ? BY_JUDGMENT
        : clearNoise(Number(row.shown) * Number(multiplier.shown)),
      reference: row.reference,
    }));
  }

  private take(event: CompanyEvent): void {
    const stages = this.stagesByStream.get(event.stream) ?? [];
    stages.push({
      position: event.position,
      company: evolveCompany(stages.at(-1)?.company, event),
    });
    this.stagesByStream.set(event.stream, stages);
  }
}
