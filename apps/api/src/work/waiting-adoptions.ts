import { Injectable } from '@nestjs/common';
import { approveAdoption, type Adoption, type Company } from '#companies';
import { displayValue } from '#figures';
import { Companies } from '../companies/index.js';
import type { User } from '../platform/caller.js';
import type { View } from '../platform/moments.js';
import { RateBook } from '../rates/index.js';
import { Reviews } from '../reviews/index.js';
import { BLANK, refusalOf, type Candidate } from './candidate.js';
import { adoptionTitle } from './wording.js';
import type { Waiting } from './work-shapes.js';

/** The companies' decisions that others have proposed. */
@Injectable()
export class WaitingAdoptions {
  constructor(
    private readonly companies: Companies,
    private readonly reviews: Reviews,
    private readonly rates: RateBook,
  ) {}

  async for(user: User, view: View): Promise<Candidate[]> {
    const companies = await this.companies.all(view);
    return companies.flatMap((company) =>
      company.adoptions
        .filter(({ status, proposed }) => status === 'pending' && proposed.actor.id !== user.id)
        .map((adoption) => ({
          proposed: adoption.proposed,
          describe: () => this.describe(company, adoption, user, view),
        })),
    );
  }

  private async describe(
    company: Company,
    adoption: Adoption,
    actor: User,
    view: View,
  ): Promise<Waiting> {
    const { id, reference, state, reason, effectiveDate, advisoryDate, programs } = adoption.terms;
    const revisions = await this.rates.revisions(view, { state });
    const use = effectiveDate
      ? `uses these rates from ${effectiveDate}`
      : 'does not use these rates';
    return {
      ...BLANK,
      id,
      kind: 'adoption',
      company: company.code,
      reference,
      state,
      title: adoptionTitle(adoption),
      reason,
      proposed: adoption.proposed,
      consequences: [
        `${company.name} ${use}, for ${programs.join(', ')}. The advisory date is ${advisoryDate}.`,
        ...(await this.impactOf(adoption, view)),
      ],
      effectiveDate,
      obstacle: await refusalOf(() =>
        approveAdoption(company, { id, actor, note: null }, revisions),
      ),
    };
  }

  private async impactOf({ terms: { impact } }: Adoption, view: View): Promise<string[]> {
    if (!impact) return ['No measure of its impact was cited.'];
    const { review: cited } = await this.reviews.at(impact.review, impact.position);
    const { review: now } = await this.reviews.at(impact.review, view.position);
    const { reference } = cited.details;
    const lines = (cited.indication?.headline ?? []).map(
      ({ label, shown, unit, numberFormat }) =>
        `${label}, as ${reference} measured it: ${displayValue(shown, unit, numberFormat)}`,
    );
    const hasMoved = now.indication?.figuresDigest !== cited.indication?.figuresDigest;
    return hasMoved
      ? [...lines, `The figures of ${reference} have moved since it was cited.`]
      : lines;
  }
}
