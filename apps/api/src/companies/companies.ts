import { Injectable } from '@nestjs/common';
import {
  addCompany,
  companiesAt,
  COMPANY_EVENT_TYPES,
  companyAggregate,
  companyStream,
  requireCompany,
  type Company,
  type CompanyDetails,
  type CompanyEvent,
  type CompanyFact,
} from '#companies';
import { compareValues } from '#figures';
import { Follower, Ledger, Notary, Repository } from '#ledger';
import type { Write } from '../platform/messages.js';
import type { View } from '../platform/moments.js';
import { Recorder, type Outcome } from '../platform/recorder.js';

export const COMPANY_CODE = /^[A-Za-z\d][\w-]{0,39}$/;

/** A request about one company. */
export interface OfCompany {
  readonly code: string;
}

type Asked = Pick<Write<OfCompany, unknown>, 'writer' | 'request'>;

/** The way to every company: as it stood at any moment, or to add to it. */
@Injectable()
export class Companies {
  private readonly events: CompanyEvent[] = [];
  private readonly follower: Follower<CompanyFact>;
  private readonly repository: Repository<Company | undefined, CompanyFact>;

  constructor(
    ledger: Ledger,
    notary: Notary,
    private readonly recorder: Recorder,
  ) {
    this.repository = new Repository(ledger, companyAggregate);
    this.follower = new Follower<CompanyFact>(ledger, notary, COMPANY_EVENT_TYPES, (event) => {
      this.events.push(event);
    });
  }

  /** In the order of their codes. */
  async all({ position }: View): Promise<Company[]> {
    await this.follower.reach(position);
    const companies = [...companiesAt(this.events, position).values()];
    return companies.sort((a, b) => compareValues(a.code, b.code));
  }

  /** Refuses a code that no company had at that moment. */
  async one({ position }: View, code: string): Promise<Company> {
    const { state } = await this.repository.load(streamOf(code), position);
    return requireCompany(state, code);
  }

  add(asked: Asked, details: CompanyDetails): Promise<Outcome<CompanyFact>> {
    return this.append(asked, (existing) => addCompany(existing, details));
  }

  /** Records a command on a company. `decide` runs again if another writer gets in first. */
  record(
    asked: Asked,
    decide: (company: Company) => CompanyFact | Promise<CompanyFact>,
  ): Promise<Outcome<CompanyFact>> {
    return this.append(asked, (found) => decide(requireCompany(found, asked.request.code)));
  }

  private append(
    { writer, request }: Asked,
    decide: (found: Company | undefined) => CompanyFact | Promise<CompanyFact>,
  ): Promise<Outcome<CompanyFact>> {
    return this.recorder.record({
      writer,
      request,
      stream: streamOf(request.code),
      repository: this.repository,
      decide: async (found) => ({ facts: [await decide(found)] }),
    });
  }
}

/** What cannot be a code is refused before it reaches the store. */
function streamOf(code: string): string {
  if (!COMPANY_CODE.test(code)) requireCompany(undefined, code);
  return companyStream(code);
}
