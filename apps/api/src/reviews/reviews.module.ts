import { Module } from '@nestjs/common';
import { Projections } from '../platform/projections.js';
import { AttachmentsController } from './attachments.controller.js';
import { BureauPacksController } from './bureau-packs.controller.js';
import { Confidentiality } from './confidentiality.js';
import { GetDownloadHandler, ListDownloadsHandler } from './download.queries.js';
import { DownloadsController } from './downloads.controller.js';
import { TryLoadHandler } from './dry-run.query.js';
import { GetExhibitHandler, ListExhibitsHandler, ListTrendsHandler } from './exhibit.queries.js';
import { ExplainFigureHandler } from './explain-figure.query.js';
import { FiguresController } from './figures.controller.js';
import { FirstFiles } from './first-files.js';
import { ListFiguresHandler } from './list-figures.query.js';
import { Loader, LoadTablesHandler } from './load.commands.js';
import { Naming } from './naming.js';
import { ReceivePackHandler } from './receive-pack.command.js';
import { Records } from './records.js';
import { ReviewFinder } from './review-finder.js';
import { ReviewList } from './review-list.js';
import { ReviewViews } from './review-view.js';
import { OpenReviewHandler, UpgradeMethodHandler } from './review.commands.js';
import { GetReviewHandler, ListReviewsHandler } from './review.queries.js';
import { ReviewsController } from './reviews.controller.js';
import { Reviews } from './reviews.js';
import { reviewsProjection } from './reviews.projection.js';
import { RowWays } from './row-ways.js';
import { ListSummedRowsHandler } from './summed-rows.query.js';
import {
  GetFileHandler,
  GetInputsHandler,
  GetTableHandler,
  ListLoadsHandler,
} from './table.queries.js';
import { TablesController } from './tables.controller.js';

@Projections([reviewsProjection])
@Module({
  controllers: [
    ReviewsController,
    TablesController,
    AttachmentsController,
    FiguresController,
    BureauPacksController,
    DownloadsController,
  ],
  providers: [
    Reviews,
    ReviewList,
    ReviewFinder,
    Records,
    Naming,
    RowWays,
    FirstFiles,
    ReviewViews,
    Loader,
    TryLoadHandler,
    GetInputsHandler,
    OpenReviewHandler,
    LoadTablesHandler,
    ReceivePackHandler,
    UpgradeMethodHandler,
    ListReviewsHandler,
    GetReviewHandler,
    ListFiguresHandler,
    ExplainFigureHandler,
    ListExhibitsHandler,
    GetExhibitHandler,
    ListTrendsHandler,
    GetTableHandler,
    ListSummedRowsHandler,
    ListLoadsHandler,
    GetFileHandler,
    Confidentiality,
    ListDownloadsHandler,
    GetDownloadHandler,
  ],
  exports: [
    ReviewFinder,
    FirstFiles,
    Confidentiality,
    Loader,
    Naming,
    ReviewList,
    Reviews,
    Records,
    ReviewViews,
  ],
})
export class ReviewsModule {}
