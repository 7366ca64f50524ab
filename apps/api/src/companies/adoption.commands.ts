import { randomUUID } from 'node:crypto';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  approveAdoption,
  chooseSubject,
  citeImpact,
  DECISIONS,
  proposeAdoption,
  rejectAdoption,
  requireAdoption,
  withdrawAdoption,
  type Company,
  type CompanyFact,
} from '#companies';
import { day, longText, shortText } from '#review';
import { receipt, Write } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import type { Outcome } from '../platform/recorder.js';
import { RateBook } from '../rates/index.js';
import { Reviews } from '../reviews/index.js';
import { Companies, type OfCompany } from './companies.js';
import { adoptionShape, adoptionView } from './company-view.js';

export const adoptionBody = z.strictObject({
  review: shortText.describe('The id of the review that published the revision.'),
  reference: shortText.optional().describe("To decide on one of the review's baselines."),
  program: shortText.optional().describe('Default: every program that the revision covers.'),
  decision: z.enum(DECISIONS),
  effectiveDate: day.optional().describe('To adopt from. Default: the advisory date.'),
  reason: longText,
  impact: shortText.optional().describe('The id of a review that measured the effect.'),
});
export type AdoptionBody = z.infer<typeof adoptionBody>;

export const consentBody = z.strictObject({ reason: longText.nullable().default(null) });
export type ConsentBody = z.infer<typeof consentBody>;

export const adoptionReceipt = receipt.extend(adoptionShape.shape);
export type AdoptionReceipt = z.infer<typeof adoptionReceipt>;

/** The proposal as a command left it. A retry gets the id that was recorded. */
async function receiptOf(
  companies: Companies,
  { position, first: { payload } }: Outcome<CompanyFact>,
): Promise<AdoptionReceipt> {
  const company = await companies.one({ position }, payload.company);
  const id = 'id' in payload ? payload.id : '';
  return { position, ...adoptionView(requireAdoption(company, id)) };
}

export class ProposeAdoption extends Write<OfCompany & AdoptionBody, AdoptionReceipt> {}

@CommandHandler(ProposeAdoption)
export class ProposeAdoptionHandler implements ICommandHandler<ProposeAdoption> {
  constructor(
    private readonly companies: Companies,
    private readonly moments: Moments,
    private readonly reviews: Reviews,
    private readonly rates: RateBook,
  ) {}

  async execute(command: ProposeAdoption): Promise<AdoptionReceipt> {
    const outcome = await this.companies.record(command, (company) =>
      this.decide(company, command.request),
    );
    return receiptOf(this.companies, outcome);
  }

  private async decide(company: Company, request: AdoptionBody): Promise<CompanyFact> {
    const now = await this.moments.view();
    const { review } = await this.reviews.at(request.review, now.position);
    const { state } = review.details;
    const revisions = await this.rates.revisions(now, { state });
    // Once a review is filed, whoever names it means its own rates, and not those it replaces.
    const isUnfiled = review.filing.versions.length === 0;
    const subject = chooseSubject(revisions, request, isUnfiled);

    const cited = request.impact && (await this.reviews.at(request.impact, now.position));
    const impact = cited ? citeImpact(cited.review, { company: company.code, state }) : null;
    return proposeAdoption(company, subject, { ...request, id: randomUUID(), impact });
  }
}

interface Settling extends OfCompany, ConsentBody {
  readonly id: string;
  readonly act: 'approval' | 'rejection' | 'withdrawal';
}

export class SettleAdoption extends Write<Settling, AdoptionReceipt> {}

@CommandHandler(SettleAdoption)
export class SettleAdoptionHandler implements ICommandHandler<SettleAdoption> {
  constructor(
    private readonly companies: Companies,
    private readonly moments: Moments,
    private readonly rates: RateBook,
  ) {}

  async execute(command: SettleAdoption): Promise<AdoptionReceipt> {
    const { id, act, reason } = command.request;
    const verdict = { id, actor: command.writer.actor, note: reason };
    const outcome = await this.companies.record(command, async (company) => {
      if (act === 'rejection') return rejectAdoption(company, verdict);
      if (act === 'withdrawal') return withdrawAdoption(company, verdict);
      const { state } = requireAdoption(company, id).terms;
      const revisions = await this.rates.revisions(await this.moments.view(), { state });
      return approveAdoption(company, verdict, revisions);
    });
    return receiptOf(this.companies, outcome);
  }
}
