import { Global, Module } from '@nestjs/common';
import { RatesModule } from '../rates/index.js';
import { CompanySource, ReviewsModule } from '../reviews/index.js';
import { ProposeAdoptionHandler, SettleAdoptionHandler } from './adoption.commands.js';
import { AdoptionsController } from './adoptions.controller.js';
import { CompaniesController } from './companies.controller.js';
import { Companies } from './companies.js';
import { AddCompanyHandler, MakeElectionHandler } from './company.commands.js';
import { ListCompaniesHandler, ListProposalsHandler } from './company.queries.js';
import { LedgerCompanySource } from './ledger-company-source.js';
import { ListStandingsHandler } from './list-standings.query.js';

/** Global, so that reviews can check a company's code without depending on this feature. */
@Global()
@Module({
  imports: [ReviewsModule, RatesModule],
  controllers: [CompaniesController, AdoptionsController],
  providers: [
    { provide: CompanySource, useClass: LedgerCompanySource },
    Companies,
    AddCompanyHandler,
    MakeElectionHandler,
    ProposeAdoptionHandler,
    SettleAdoptionHandler,
    ListCompaniesHandler,
    ListProposalsHandler,
    ListStandingsHandler,
  ],
  exports: [CompanySource, Companies],
})
export class CompaniesModule {}
