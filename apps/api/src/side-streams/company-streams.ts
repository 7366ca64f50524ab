import { Injectable } from '@nestjs/common';
import {
  COMPANY_EVENT_TYPES,
  companyEventsOn,
  describeCompanyFact,
  describePart,
  disclosedCompanyEvents,
  evolveCompany,
  isCompanyStream,
  type Company,
  type CompanyEvent,
  type CompanyFact,
} from '#companies';
import { Follower, Ledger, Notary, type KnownLog } from '#ledger';
import { isStaff, regulates, type User } from '../platform/caller.js';
import type { Account, SideStream } from './side-stream.js';

/** The companies' events so far, and what was worked out from them. */
interface Followed {
  readonly follower: Follower<CompanyFact>;
  readonly events: CompanyEvent[];
  /** By position. */
  readonly accounts: Map<number, Account>;
}

/** Companies, their elections and their decisions, as those who oversee the ledger see them. */
@Injectable()
export class CompanyStreams implements SideStream {
  /** The notary reads the log anew when a restore is accepted. */
  private readonly followed = new WeakMap<KnownLog, Followed>();

  constructor(
    private readonly ledger: Ledger,
    private readonly notary: Notary,
  ) {}

  async disclosedTo(regulator: User, until: number): Promise<number[]> {
    return positionsOf(await this.seenBy(regulator, until));
  }

  async about(review: string, until: number): Promise<number[]> {
    const events = await this.upTo(until);
    return positionsOf(events.filter((event) => reviewOf(event)?.id === review));
  }

  async forPack(user: User, review: string, until: number): Promise<number[]> {
    return positionsOf(companyEventsOn(review, await this.seenBy(user, until)));
  }

  async accountsAt(positions: readonly number[]): Promise<Map<number, Account>> {
    const { streams } = this.notary.known.index;
    const own = positions.filter((position) => isCompanyStream(streams.at(position)));
    const { accounts } = await this.reach(Math.max(0, ...own));
    const found = new Map<number, Account>();
    for (const position of own) {
      const account = accounts.get(position);
      if (account) found.set(position, account);
    }
    return found;
  }

  private async seenBy(user: User, until: number): Promise<CompanyEvent[]> {
    const events = await this.upTo(until);
    if (isStaff(user)) return events;
    return disclosedCompanyEvents(events, (state) => regulates(user, state));
  }

  private async upTo(until: number): Promise<CompanyEvent[]> {
    const { events } = await this.reach(until);
    return events.filter(({ position }) => position <= until);
  }

  private async reach(position: number): Promise<Followed> {
    const { known } = this.notary;
    const followed = this.followed.get(known) ?? this.startFollowing();
    this.followed.set(known, followed);
    await followed.follower.reach(position);
    return followed;
  }

  private startFollowing(): Followed {
    const events: CompanyEvent[] = [];
    const accounts = new Map<number, Account>();
    const companies = new Map<string, Company | undefined>();

    function take(event: CompanyEvent): void {
      const before = companies.get(event.stream);
      const after = evolveCompany(before, event);
      accounts.set(event.position, {
        deed: describeCompanyFact(event),
        review: reviewOf(event),
        before: describePart(before, event),
        after: describePart(after, event),
        decision: decisionOf(event),
      });
      companies.set(event.stream, after);
      events.push(event);
    }

    const follower = new Follower<CompanyFact>(this.ledger, this.notary, COMPANY_EVENT_TYPES, take);
    return { follower, events, accounts };
  }
}

function reviewOf({ payload }: CompanyFact): Account['review'] {
  return 'review' in payload ? { id: payload.review, reference: payload.reference } : undefined;
}

function decisionOf({ type, payload }: CompanyFact): Account['decision'] {
  if (type !== 'AdoptionApproved') return undefined;
  const { company, programs, state, decision, effectiveDate, reason, impact, proposedBy } = payload;
  const verdict = `${decision} for ${programs.join(', ')}`;
  return {
    company,
    state,
    outcome: effectiveDate ? `${verdict} from ${effectiveDate}` : verdict,
    proposedBy: proposedBy.name,
    reason: impact
      ? `${reason} (Impact: review ${impact.review}, at position ${impact.position})`
      : reason,
  };
}

function positionsOf(events: readonly CompanyEvent[]): number[] {
  return events.map(({ position }) => position);
}
