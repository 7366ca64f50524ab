import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.js';
import { RatesModule } from '../rates/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { ClassSearch } from './class-search.js';
import { FigureSearch } from './figure-search.js';
import { PersonSearch } from './person-search.js';
import { SearchController } from './search.controller.js';
import { SearchHandler } from './search.query.js';

@Module({
  imports: [AccessModule, RatesModule, ReviewsModule],
  controllers: [SearchController],
  providers: [ClassSearch, FigureSearch, PersonSearch, SearchHandler],
})
export class SearchModule {}
