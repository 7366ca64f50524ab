import { Global, Injectable, Module } from '@nestjs/common';
import type { Extract } from '#extracts';
import { Recent } from '#indication';
import { Refusal, type LinkRecord, type Review } from '#review';
import { LinkOrigins } from '../reviews/index.js';
import { LinkTaker } from './link-taker.js';
import { LinksModule } from './links.module.js';

const EXTRACTS_KEPT = 50;

type Origins = Pick<Extract, 'origins' | 'standsOn'>;

/** Makes a link's extract again, since only its rows are stored. */
@Injectable()
class ExtractedOrigins implements LinkOrigins {
  private readonly recent = new Recent<Origins | undefined>(EXTRACTS_KEPT);

  constructor(private readonly taker: LinkTaker) {}

  of(review: Review, link: LinkRecord): Promise<Origins | undefined> {
    const key = `${review.id} ${link.id} ${link.position}`;
    return this.recent.get(key, () => this.extract(review, link));
  }

  private async extract(review: Review, link: LinkRecord): Promise<Origins | undefined> {
    try {
      const { content, origins, standsOn } = await this.taker.extract(review, link, link.position);
      return content.digest === link.extractDigest ? { origins, standsOn } : undefined;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}

/** Global, so that reviews can follow their links without depending on this feature. */
@Global()
@Module({
  imports: [LinksModule],
  providers: [{ provide: LinkOrigins, useClass: ExtractedOrigins }],
  exports: [LinkOrigins],
})
export class LinkOriginsModule {}
