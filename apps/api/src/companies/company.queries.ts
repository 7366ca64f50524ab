import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { ADOPTION_STATUSES } from '#companies';
import { listQuery, type List, type ListQuery } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { Companies, type OfCompany } from './companies.js';
import { adoptionView, companyView, type AdoptionView, type CompanyView } from './company-view.js';

export class ListCompanies extends Read<ListQuery, List<CompanyView>> {}

@QueryHandler(ListCompanies)
export class ListCompaniesHandler implements IQueryHandler<ListCompanies> {
  constructor(
    private readonly moments: Moments,
    private readonly companies: Companies,
  ) {}

  async execute({ request }: ListCompanies): Promise<List<CompanyView>> {
    const view = await this.moments.view(request.asOf);
    const companies = await this.companies.all(view);
    return { position: view.position, items: companies.map(companyView) };
  }
}

export const proposalsQuery = listQuery.extend({ status: z.enum(ADOPTION_STATUSES).optional() });
export type ProposalsQuery = z.infer<typeof proposalsQuery>;

export class ListProposals extends Read<OfCompany & ProposalsQuery, List<AdoptionView>> {}

@QueryHandler(ListProposals)
export class ListProposalsHandler implements IQueryHandler<ListProposals> {
  constructor(
    private readonly moments: Moments,
    private readonly companies: Companies,
  ) {}

  async execute({ request }: ListProposals): Promise<List<AdoptionView>> {
    const view = await this.moments.view(request.asOf);
    const { adoptions } = await this.companies.one(view, request.code);
    const items = adoptions
      .filter(({ status }) => !request.status || status === request.status)
      .sort((a, b) => a.proposed.position - b.proposed.position)
      .map(adoptionView);
    return { position: view.position, items };
  }
}
