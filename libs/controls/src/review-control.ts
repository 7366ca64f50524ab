import {
  reviewIdOf,
  reviewStream,
  type FindingsAtFreeze,
  type ReviewFact,
  type ReviewPayloads,
} from '#review';
import type { Act, Concern, Control } from './exception.js';
import { foldName } from './fold-name.js';

interface Deed {
  /** The actor's id. */
  readonly by: string;
  readonly position: number;
}

interface WatchedReview {
  readonly stream: string;
  readonly state: string;
  readonly reference: string;
  /** With those of an earlier review whose draft this one was opened from. */
  readonly loads: Deed[];
  /** Or a circular's receipts. */
  readonly submissions: Deed[];
}

/** Who loads, submits and approves each review, and what it is called. */
export class ReviewControl implements Control<ReviewFact> {
  static readonly TYPES: readonly ReviewFact['type'][] = [
    'ReviewOpened',
    'TablesLoaded',
    'TableLinked',
    'LinkRefreshed',
    'LinkRemoved',
    'FilingSubmitted',
    'FilingApproved',
    'CircularReceived',
    'BaselineSet',
  ];

  private readonly byStream = new Map<string, WatchedReview>();
  /** The first review under each `referenceKey`. */
  private readonly byReference = new Map<string, WatchedReview>();

  concernsOf(act: Act<ReviewFact>): Concern[] {
    const review = this.byStream.get(act.stream);
    const isActors = ({ by }: Deed): boolean => by === act.actor.id;
    switch (act.type) {
      case 'ReviewOpened':
        return this.repetitionOf(act.payload, 'opened a review');
      case 'BaselineSet': {
        const { reference } = act.payload;
        const isReviewsOwn = review && foldName(reference) === foldName(review.reference);
        return [
          ...(review?.loads.some(isActors) ? [baselineByLoader(reference)] : []),
          ...(isReviewsOwn ? [] : this.repetitionOf(act.payload, 'set a baseline')),
        ];
      }
      case 'FilingSubmitted':
        return openFindings(`submitted version ${act.payload.version}`, act.payload);
      case 'CircularReceived':
        // Once it is frozen its findings cannot be answered, so they count the first time only.
        if (review?.submissions.length) return [];
        return openFindings('put the circular in force', act.payload);
      case 'FilingApproved':
        return review?.submissions.some(isActors) ? [approvalBySubmitter(act.payload.version)] : [];
      default:
        return [];
    }
  }

  take(act: Act<ReviewFact>): void {
    const review = this.byStream.get(act.stream);
    const deed = { by: act.actor.id, position: act.position };
    if (act.type === 'ReviewOpened') this.open(act.stream, act.payload);
    review?.loads.push(...loadersIn(act).map((by) => ({ ...deed, by })));
    if (act.type === 'FilingSubmitted' || act.type === 'CircularReceived') {
      review?.submissions.push(deed);
    }
  }

  private open(stream: string, opening: ReviewPayloads['ReviewOpened']): void {
    const { state, reference } = opening;
    const loads = this.inheritedLoads(opening);
    const review = { stream, state, reference, loads, submissions: [] };
    this.byStream.set(stream, review);

    const key = referenceKey(review);
    if (!this.byReference.has(key)) this.byReference.set(key, review);
  }

  /** The earlier review's loads that no submission had put before a second person. */
  private inheritedLoads({ basedOn }: ReviewPayloads['ReviewOpened']): Deed[] {
    const earlier = basedOn && this.byStream.get(reviewStream(basedOn.review));
    if (!earlier) return [];
    const cameBefore = ({ position }: Deed): boolean => position <= basedOn.position;
    const submitted = earlier.submissions.findLast(cameBefore)?.position ?? 0;
    return earlier.loads.filter((load) => cameBefore(load) && load.position > submitted);
  }

  private repetitionOf(named: Named, deed: string): Concern[] {
    const other = this.byReference.get(referenceKey(named));
    if (!other) return [];
    const holder = `the ${other.state} review ${other.reference} (${reviewIdOf(other.stream)})`;
    return [
      {
        kind: 'repeated-reference',
        deed: `${deed} under the reference ${named.reference}, which repeats that of ${holder}`,
        refusal: {
          kind: 'conflict',
          message: `reference: it repeats that of ${holder}. Choose one that tells them apart.`,
        },
      },
    ];
  }
}

/** The ids of those who count as loading data by an act. A link brings its source's loaders. */
function loadersIn(act: Act<ReviewFact>): string[] {
  switch (act.type) {
    case 'TablesLoaded':
    case 'LinkRemoved':
      return [act.actor.id];
    case 'TableLinked':
    case 'LinkRefreshed':
      return [act.actor, ...act.payload.loaders].map(({ id }) => id);
    default:
      return [];
  }
}

type Named = Pick<WatchedReview, 'state' | 'reference'>;

/** A bureau files under one reference in many states, so only a repeat within a state counts. */
function referenceKey({ state, reference }: Named): string {
  return `${state} ${foldName(reference)}`;
}

function baselineByLoader(reference: string): Concern {
  return {
    kind: 'baseline-by-loader',
    deed: `set the baseline ${reference} from data that they had loaded`,
    refusal: {
      kind: 'forbidden',
      message: 'You loaded data of this review. Ask another approver to set the baseline.',
    },
  };
}

function approvalBySubmitter(version: number): Concern {
  return {
    kind: 'approval-by-submitter',
    deed: `recorded the regulator's approval of version ${version} of a filing that they had submitted`,
    refusal: {
      kind: 'forbidden',
      message:
        'You submitted this filing. Ask the regulator, or someone else in compliance, to record its approval.',
    },
  };
}

function openFindings(deed: string, { findings = [] }: FindingsAtFreeze): Concern[] {
  if (findings.length === 0) return [];
  const count = `${findings.length} open ${findings.length === 1 ? 'finding' : 'findings'}`;
  const kinds = [...new Set(findings.map(({ kind }) => kind))].join(', ');
  return [
    {
      kind: 'open-findings',
      deed: `${deed} with ${count} (${kinds})`,
      refusal: {
        kind: 'conflict',
        message: `The review has ${count} (${kinds}). An actuary must first mend or acknowledge each: "rateledger findings" lists them.`,
      },
    },
  ];
}
