import { Global, Module } from '@nestjs/common';
import { LinksModule } from '../links/index.js';
import { RatesModule } from '../rates/index.js';
import { FindingsSource, ReviewsModule } from '../reviews/index.js';
import { AcknowledgeFindingHandler } from './acknowledge-finding.command.js';
import { FindingsController } from './findings.controller.js';
import { LedgerFindingsSource } from './ledger-findings-source.js';
import { ListFindingsHandler } from './list-findings.query.js';
import { PreviousFilings } from './previous-filings.js';
import { Published } from './published.js';

/** Global, so that reviews can show their findings without depending on this feature. */
@Global()
@Module({
  imports: [ReviewsModule, RatesModule, LinksModule],
  controllers: [FindingsController],
  providers: [
    { provide: FindingsSource, useClass: LedgerFindingsSource },
    Published,
    PreviousFilings,
    ListFindingsHandler,
    AcknowledgeFindingHandler,
  ],
  exports: [FindingsSource],
})
export class FindingsModule {}
