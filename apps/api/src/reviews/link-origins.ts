import type { Extract } from '#extracts';
import type { LinkRecord, Review } from '#review';

/** Where a link's rows come from. That may need the rates in force, so the links feature provides this. */
export abstract class LinkOrigins {
  /**
   * For a link that `review` has or had. Nothing if its extract cannot be made again, as when a
   * program's module is absent.
   */
  abstract of(
    review: Review,
    link: LinkRecord,
  ): Promise<Pick<Extract, 'origins' | 'standsOn'> | undefined>;
}
