import { Injectable } from '@nestjs/common';
import { COMPANY_EVENT_TYPES, type CompanyFact } from '#companies';
import { Follower, Ledger, Notary } from '#ledger';
import { CompanyRates } from '#rates';

/** Which of the book's rates each company uses, from checked events alone. */
@Injectable()
export class CompanyBook extends CompanyRates {
  private readonly follower: Follower<CompanyFact>;

  constructor(ledger: Ledger, notary: Notary) {
    super((position) => this.follower.reach(position));
    this.follower = new Follower(ledger, notary, COMPANY_EVENT_TYPES, (event) => this.take(event));
  }
}
