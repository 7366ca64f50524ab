import { Injectable } from '@nestjs/common';
import { Refusal } from '#review';
import { Moments } from '../platform/moments.js';
import type { CompanySource } from '../reviews/index.js';
import { Companies } from './companies.js';

@Injectable()
export class LedgerCompanySource implements CompanySource {
  constructor(
    private readonly moments: Moments,
    private readonly companies: Companies,
  ) {}

  async requireKnown(code: string): Promise<void> {
    const now = await this.moments.view();
    try {
      await this.companies.one(now, code);
    } catch (error) {
      if (!(error instanceof Refusal) || error.kind !== 'not-found') throw error;
      // The code is a field of the request here, and not its address.
      throw new Refusal('invalid', `company: ${error.message}`);
    }
  }
}
