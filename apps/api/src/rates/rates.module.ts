import { Module } from '@nestjs/common';
import { Projections } from '../platform/projections.js';
import { ReviewsModule } from '../reviews/index.js';
import { CompanyBook } from './company-book.js';
import { ListCompanyRatesHandler } from './company-rates.query.js';
import { ListLevelChangesHandler } from './level-changes.query.js';
import { LookUpRatesHandler } from './look-ups.query.js';
import { Pricing } from './pricing.js';
import { RateBook } from './rate-book.js';
import { RateChoices } from './rate-choices.js';
import { GetRateChoicesHandler } from './rate-choices.query.js';
import { RateNames } from './rate-names.js';
import { ListRatesHandler } from './rate.queries.js';
import { RatesController } from './rates.controller.js';
import { ratesProjection } from './rates.projection.js';

@Projections([ratesProjection])
@Module({
  imports: [ReviewsModule],
  controllers: [RatesController],
  providers: [
    RateBook,
    CompanyBook,
    Pricing,
    RateNames,
    RateChoices,
    GetRateChoicesHandler,
    ListRatesHandler,
    ListCompanyRatesHandler,
    ListLevelChangesHandler,
    LookUpRatesHandler,
  ],
  exports: [RateBook, RateChoices, CompanyBook],
})
export class RatesModule {}
