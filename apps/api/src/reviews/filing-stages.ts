import {
  DISCLOSED_AFTER_SUBMISSION,
  evolveFiling,
  statusOf,
  unfiled,
  type Filing,
  type FilingStatus,
  type ReviewEvent,
  type ReviewFact,
} from '#review';

/** The events that can change a review's status. */
export const STATUS_EVENTS: readonly ReviewFact['type'][] = [
  ...DISCLOSED_AFTER_SUBMISSION,
  'FilingSubmitted',
  'AmendmentOpened',
  'CircularReceived',
  'ClosedAsInformational',
];

interface Stage {
  readonly position: number;
  readonly status: FilingStatus;
  /** What a regulator sees, until another version is submitted. */
  readonly disclosed: FilingStatus;
}

/** One review's status at every position, so that a filter need not read the review. */
export class FilingStages {
  private readonly stages: Stage[] = [];
  private filing: Filing = unfiled;
  private disclosed: Filing = unfiled;
  private submitted: number | undefined;

  /** The position of the latest submission that has been taken. */
  get submittedAt(): number | undefined {
    return this.submitted;
  }

  /** Takes the review's events of `STATUS_EVENTS`, in order. */
  take(event: ReviewEvent): void {
    this.filing = evolveFiling(this.filing, event);
    if (event.type === 'FilingSubmitted') {
      this.submitted = event.position;
      this.disclosed = this.filing;
    } else if (DISCLOSED_AFTER_SUBMISSION.includes(event.type)) {
      this.disclosed = evolveFiling(this.disclosed, event);
    }
    const { position } = event;
    const status = statusOf(this.filing);
    this.stages.push({ position, status, disclosed: statusOf(this.disclosed) });
  }

  /** @param submitted For a regulator: the position of the latest submission. */
  statusAt(position: number, submitted = Infinity): FilingStatus {
    const stage = this.stages.findLast((each) => each.position <= position);
    if (!stage) return statusOf(unfiled);
    return position <= submitted ? stage.status : stage.disclosed;
  }
}
