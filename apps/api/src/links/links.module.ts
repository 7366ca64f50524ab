import { Module } from '@nestjs/common';
import { RatesModule } from '../rates/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { CircleGate } from './circle-gate.js';
import { LinkSources } from './link-sources.js';
import { LinkTaker } from './link-taker.js';
import { LinkTableHandler, RefreshLinkHandler, RemoveLinkHandler } from './link.commands.js';
import { LinksController } from './links.controller.js';
import { ListLinksHandler } from './list-links.query.js';

@Module({
  imports: [ReviewsModule, RatesModule],
  controllers: [LinksController],
  providers: [
    LinkSources,
    LinkTaker,
    CircleGate,
    LinkTableHandler,
    RefreshLinkHandler,
    RemoveLinkHandler,
    ListLinksHandler,
  ],
  exports: [LinkSources, LinkTaker],
})
export class LinksModule {}
