import type { Factor } from '#extracts';
import type { Certainty, Marks } from '#figures';
import type { StandingFigures } from '#indication';
import type { Review } from '#review';
import type { Step } from './dependent-shape.js';
import type { Sight } from './sight.js';

/** One way in which the subject came into a review. */
export interface Entry extends Partial<Marks> {
  readonly step: Step;
  /** The position of the event that brought it. */
  readonly entered: number;
}

/** A published number, as far as it takes to tell what it stands on. */
export type Published = Pick<Factor, 'review' | 'position' | 'kind' | 'of' | 'figure'>;

/** What is known of the reviews that another takes from. */
export interface Sources {
  readonly sight: Sight;
  marksOf(review: Review): Promise<Marks>;
  standingIn(review: Review): Promise<StandingFigures>;
  ofRate(rate: Published): Promise<Certainty | undefined>;
}
