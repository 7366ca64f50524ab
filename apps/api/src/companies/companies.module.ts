import { Module } from '@nestjs/common';
import { RatesModule } from '../rates/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { ProposeAdoptionHandler, SettleAdoptionHandler } from './adoption.commands.js';
import { AdoptionsController } from './adoptions.controller.js';
import { CompaniesController } from './companies.controller.js';
import { Companies } from './companies.js';
import { AddCompanyHandler, MakeElectionHandler } from './company.commands.js';
import { ListCompaniesHandler, ListProposalsHandler } from './company.queries.js';
import { ListStandingsHandler } from './list-standings.query.js';

@Module({
  imports: [ReviewsModule, RatesModule],
  controllers: [CompaniesController, AdoptionsController],
  providers: [
    Companies,
    AddCompanyHandler,
    MakeElectionHandler,
    ProposeAdoptionHandler,
    SettleAdoptionHandler,
    ListCompaniesHandler,
    ListProposalsHandler,
    ListStandingsHandler,
  ],
})
export class CompaniesModule {}
