import { Module } from '@nestjs/common';
import { RatesModule } from '../rates/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { PreviewChainHandler } from './chain-preview.query.js';
import { CircleGate } from './circle-gate.js';
import { LinkSources } from './link-sources.js';
import { LinkTaker } from './link-taker.js';
import { LinkTableHandler, RefreshLinkHandler, RemoveLinkHandler } from './link.commands.js';
import { LinksController } from './links.controller.js';
import { ListLinksHandler } from './list-links.query.js';
import { ListRefreshOrderHandler } from './refresh-order.query.js';
import { RefreshingController } from './refreshing.controller.js';
import { PreviewRefreshHandler, Refresher, RefreshLinksHandler } from './refreshing.js';
import { SourceChanges } from './source-changes.js';
import { Staleness } from './staleness.js';

@Module({
  imports: [ReviewsModule, RatesModule],
  controllers: [LinksController, RefreshingController],
  providers: [
    LinkSources,
    LinkTaker,
    CircleGate,
    LinkTableHandler,
    RefreshLinkHandler,
    RemoveLinkHandler,
    ListLinksHandler,
    SourceChanges,
    Staleness,
    Refresher,
    PreviewRefreshHandler,
    PreviewChainHandler,
    RefreshLinksHandler,
    ListRefreshOrderHandler,
  ],
  exports: [Staleness, LinkSources, LinkTaker],
})
export class LinksModule {}
