import { CIRCULAR, holdsData } from '#programs';
import { stampOf, type KeptReport, type ReviewEvent, type ReviewEventOf } from './events.js';
import type { FilingStatus } from './filing-status.js';
import type { IdentifiedFinding } from './findings/finding-shapes.js';
import {
  afterObjection,
  afterResponse,
  followUp,
  hasUnansweredItems,
  type Objection,
} from './objections.js';
import type { Stamp } from './shapes.js';

/** Where a filing stands with its regulator. A circular goes to none, and is `received`. */
export type Stage =
  | 'draft'
  | 'submitted'
  | 'objected'
  | 'approved'
  | 'disapproved'
  | 'withdrawn'
  | 'informational'
  | 'received';

/** One submission, which never changes. */
export interface FilingVersion extends Stamp {
  readonly version: number;
  readonly trackingNumber: string | null;
  readonly ratesDigest: string;
  /** Those open at the submission. Release 0.1 recorded none. */
  readonly findings?: readonly IdentifiedFinding[] | undefined;
  readonly report?: KeptReport | undefined;
}

/** What has happened between a review and its regulator. */
export interface Filing {
  readonly stage: Stage;
  /** The submitted version is being worked into the next, which opens the review again. */
  readonly amending: boolean;
  readonly versions: readonly FilingVersion[];
  /** Absent until the first. */
  readonly objections?: readonly Objection[] | undefined;
  /** Absent until implemented, and after a rescission. */
  readonly effectiveDate?: string | undefined;
  /** The references under which this review's present rates are in force. */
  readonly baselines: readonly string[];
  /** Only for a circular, which is received in place of being submitted. */
  readonly isCircular?: true;
  /** Only for a review that holds data for others to link. It is never filed. */
  readonly holdsData?: true;
  /** A circular's latest receipt, rescinded or not. It is no version: no regulator was sent it. */
  readonly receipt?: Pick<FilingVersion, 'version' | 'ratesDigest' | 'position'>;
}

/** The filing of a review that has just been opened. */
export const unfiled: Filing = { stage: 'draft', amending: false, versions: [], baselines: [] };

/** The filing of a new review of a program. */
export function filingOf(program: string): Filing {
  if (holdsData(program)) return { ...unfiled, holdsData: true };
  return program === CIRCULAR ? { ...unfiled, isCircular: true } : unfiled;
}

/** The one word for where a filing stands. An amendment hides the stage until it is submitted. */
export function statusOf({ stage, amending, effectiveDate }: Filing): FilingStatus {
  if (amending) return 'amending';
  if (stage === 'received' && !effectiveDate) return 'rescinded';
  // Under file-and-use, an objection or a disapproval can follow the implementation, and matters
  // more.
  const isUncontested = stage === 'approved' || stage === 'submitted';
  return effectiveDate && isUncontested ? 'implemented' : stage;
}

/** The filing after one more event. */
export function evolveFiling(filing: Filing, event: ReviewEvent): Filing {
  switch (event.type) {
    case 'FilingSubmitted': {
      const versions = [...filing.versions, versionOf(event)];
      const objections = filing.objections && followUp(filing.objections);
      return { ...filing, stage: 'submitted', amending: false, versions, objections };
    }
    case 'ObjectionRaised': {
      const objections = afterObjection(filing.objections ?? [], event);
      return { ...filing, stage: 'objected', objections };
    }
    case 'ObjectionAnswered': {
      const objections = afterResponse(filing.objections ?? [], event);
      const stage = hasUnansweredItems(objections) ? filing.stage : 'submitted';
      return { ...filing, stage, objections };
    }
    case 'AmendmentOpened':
      return { ...filing, amending: true };
    case 'FilingApproved':
      return { ...filing, stage: 'approved' };
    case 'FilingDisapproved':
      return { ...filing, stage: 'disapproved' };
    case 'FilingWithdrawn':
      return { ...filing, stage: 'withdrawn', amending: false };
    case 'ClosedAsInformational':
      return { ...filing, stage: 'informational' };
    case 'CircularReceived': {
      const { version, ratesDigest, effectiveDate } = event.payload;
      const receipt = { version, ratesDigest, position: event.position };
      return { ...filing, stage: 'received', receipt, effectiveDate };
    }
    case 'FilingImplemented':
    case 'ImplementationCorrected':
      return { ...filing, effectiveDate: event.payload.effectiveDate };
    case 'ImplementationRescinded':
      return { ...filing, effectiveDate: undefined };
    case 'BaselineSet': {
      const baselines = new Set(filing.baselines).add(event.payload.reference);
      return { ...filing, baselines: [...baselines] };
    }
    case 'BaselineRescinded': {
      const baselines = filing.baselines.filter((each) => each !== event.payload.reference);
      return { ...filing, baselines };
    }
    default:
      return filing;
  }
}

function versionOf(event: ReviewEventOf<'FilingSubmitted'>): FilingVersion {
  const { version, trackingNumber, ratesDigest, findings, report } = event.payload;
  return { ...stampOf(event), version, trackingNumber, ratesDigest, findings, report };
}

const isIn = ({ stage }: Filing, ...stages: Stage[]): boolean => stages.includes(stage);
const isInUse = (filing: Filing): boolean => filing.effectiveDate !== undefined;
/** Whether the regulator has the filing, and has not decided. */
export const isUnderReview = (filing: Filing): boolean => isIn(filing, 'submitted', 'objected');
const canBeDecided = (filing: Filing): boolean => isUnderReview(filing) && !filing.amending;
const canBeTakenBack = (filing: Filing): boolean =>
  !isInUse(filing) && isIn(filing, 'submitted', 'objected', 'approved', 'disapproved');

/** Whether tables and overrides may change. */
export const isOpen = (filing: Filing): boolean => filing.stage === 'draft' || filing.amending;

/** When each step may be taken, by the name of its route. */
export const FILING_STEPS = {
  submission: (filing) => isOpen(filing) && !filing.isCircular && !filing.holdsData,
  receipt: (filing) =>
    filing.isCircular === true && isIn(filing, 'draft', 'received') && !isInUse(filing),
  objection: isUnderReview,
  response: (filing) =>
    isIn(filing, 'objected') || (isUnderReview(filing) && hasUnansweredItems(filing.objections)),
  amendment: (filing) => canBeTakenBack(filing) && !filing.amending,
  approval: canBeDecided,
  disapproval: canBeDecided,
  withdrawal: canBeTakenBack,
  implementation: (filing) =>
    isIn(filing, 'approved', 'submitted') && !filing.amending && !isInUse(filing),
  correction: (filing) => isInUse(filing) && !isIn(filing, 'disapproved', 'withdrawn'),
  rescission: isInUse,
  closure: (filing) => isIn(filing, 'draft') && !filing.holdsData,
} satisfies Record<string, (filing: Filing) => boolean>;

export type FilingStep = keyof typeof FILING_STEPS;

/** The steps that a filing's status allows. Their rules may still refuse them for other reasons. */
export function nextSteps(filing: Filing): FilingStep[] {
  const steps = Object.keys(FILING_STEPS) as FilingStep[];
  return steps.filter((step) => FILING_STEPS[step](filing));
}
