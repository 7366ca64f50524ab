import type { LeftOut, Unit } from '#figures';
import type { CircularScope, ModuleIdentity } from '#programs';
import type { FactsOf, Recorded, Upcasters } from '#proofs';
import type { Attachment } from './attachments.js';
import type { OverrideMove, VersionChanges } from './change-shapes.js';
import type { TableDeclarations } from './declarations.js';
import type { CoverChanges, ReviewDetails } from './fields.js';
import type { Doubt, IdentifiedFinding } from './findings/finding-shapes.js';
import type { LinkRecord, Recomposed } from './links/link-shapes.js';
import type { LoadedTable, Provenance } from './load-shapes.js';
import type { Passage, SignOff } from './memorandum-shapes.js';
import type { Received } from './received.js';
import type { Effect, Indication, Stamp, Warning } from './shapes.js';
import type { NumberedText, StepRecord } from './step-shapes.js';

interface OfOverride {
  readonly id: string;
  readonly figure: string;
}

/** The set that an override is decided with. The `effect` of a member is that of the whole set. */
export interface Membership {
  readonly id: string;
  /** How many overrides it has. */
  readonly size: number;
}

interface OfMember extends OfOverride {
  readonly set?: Membership | undefined;
}

/** What the formula gave, and what the override would do, at one moment. */
interface Assessed {
  readonly formulaValue: string;
  /** The selected value. Null asks for the approved override to be removed. */
  readonly value: number | null;
  /** The approved override that this one replaces or removes. */
  readonly replaces: string | null;
  readonly effect: Effect;
}

/** A selection as it was proposed. */
export interface Proposal extends OfMember, Assessed {
  readonly label: string;
  readonly unit: Unit;
  readonly numberFormat?: string;
  readonly places: number;
  readonly rationale: string;
  readonly responsibleParty: string;
}

/** An approved override whose figure's formula now gives another value. */
export interface MovedOverride extends OfOverride {
  readonly formulaValue: string;
}

interface OfVersion extends StepRecord {
  readonly version: number;
}

interface Noted extends OfVersion {
  readonly note: string | null;
}

/** A review's findings as it is frozen. Release 0.1 recorded none. */
export interface FindingsAtFreeze {
  /** Those still open. */
  readonly findings?: readonly IdentifiedFinding[] | undefined;
  /** The ids of the others. */
  readonly acknowledged?: readonly string[] | undefined;
}

/** The report in PDF, as it was submitted. */
export interface KeptReport extends Attachment {
  /** The position that it shows. The review did not change between that and its submission. */
  readonly asOf: number;
}

/** Rates that come into force. */
export interface Publication {
  readonly program: string;
  readonly state: string;
  readonly reference: string;
  readonly effectiveDate: string;
  readonly ratesDigest: string;
}

/** The earlier review that one was opened from. */
export interface Predecessor {
  readonly review: string;
  readonly position: number;
  /** Absent if it had not been filed, except in release 0.1. */
  readonly reference?: string;
  /** It had been filed. Release 0.1 did not say. */
  readonly filed?: true;
}

/** The payload of each event of a review's stream. These names are part of the stored format. */
export interface ReviewPayloads {
  ReviewOpened: ReviewDetails & {
    readonly methodVersion: number;
    /** Only for a company's own program. */
    readonly module?: ModuleIdentity;
    readonly basedOn?: Predecessor;
    /** Only for rates that are taken from a bureau's evidence pack. */
    readonly received?: Received;
    /** For the first load of each table. */
    readonly reading?: TableDeclarations | undefined;
  };
  MethodUpgraded: {
    readonly from: number;
    readonly to: number;
    readonly reason: string;
    /** For a company's own program: its module from here on. `to` may then equal `from`. */
    readonly module?: ModuleIdentity;
  };
  TablesLoaded: Provenance & {
    readonly tables: readonly LoadedTable[];
    readonly warnings: readonly Doubt[];
    /** The files and sheets that are no table. */
    readonly leftOut?: readonly LeftOut[] | undefined;
    /** Only for the next version of a table whose places are the figures. */
    readonly changes?: VersionChanges | undefined;
    /** For each of these tables that has links too: the digest of its composition. */
    readonly compositions?: Readonly<Record<string, string>> | undefined;
  };
  TableLinked: LinkRecord & Recomposed;
  LinkRefreshed: LinkRecord & Recomposed;
  LinkRemoved: Pick<LinkRecord, 'id' | 'table' | 'reason'> & Recomposed;
  FilesAttached: Pick<Provenance, 'source' | 'reason'> & {
    readonly attachments: readonly Attachment[];
  };
  IndicationComputed: Indication & {
    /** The approved overrides whose formula value is not what it was in the indication before. */
    readonly moved: readonly MovedOverride[];
  };
  OverrideProposed: Proposal;
  OverrideApproved: OfMember & Assessed & { readonly reason: string | null };
  OverrideRejected: OfMember & { readonly reason: string };
  OverrideWithdrawn: OfMember & { readonly reason: string };
  OverrideLapsed: OfMember & { readonly reason: string };
  /** All at once, so one may go where another was. */
  OverridesMoved: { readonly moves: readonly OverrideMove[] };
  FindingAcknowledged: { readonly finding: IdentifiedFinding; readonly reason: string };
  SectionWritten: Omit<Passage, 'written'>;
  CoverChanged: { readonly changes: CoverChanges; readonly reason: string | null };
  SignedOff: Omit<SignOff, 'signed' | 'lapsed'>;
  FilingSubmitted: Noted &
    FindingsAtFreeze & {
      readonly trackingNumber: string | null;
      readonly figuresDigest: string;
      readonly ratesDigest: string;
      readonly warnings: readonly Warning[];
      /** The position of the sign-off that stood, if one did. */
      readonly signOff?: number;
      readonly report?: KeptReport | undefined;
    };
  ObjectionRaised: Noted & {
    readonly items?: readonly NumberedText[] | undefined;
    readonly dueDate?: string | undefined;
  };
  ObjectionAnswered: Noted & {
    readonly answers?: readonly NumberedText[] | undefined;
    /** With `answers`: whose items they are, by its place among the filing's objections. */
    readonly objection?: number | undefined;
  };
  AmendmentOpened: Noted;
  FilingApproved: Noted;
  FilingDisapproved: Noted;
  FilingWithdrawn: Noted;
  FilingImplemented: Publication &
    OfVersion & { readonly submittedAt: number; readonly fileAndUseBasis: string | null };
  /** `program` is the review's. Each rate names the one that it prices. */
  CircularReceived: Publication &
    OfVersion &
    FindingsAtFreeze & { readonly scope: CircularScope; readonly figuresDigest: string };
  CorrectionProposed: OfVersion & { readonly effectiveDate: string; readonly reason: string };
  ImplementationCorrected: OfVersion & { readonly effectiveDate: string; readonly reason: string };
  ImplementationRescinded: OfVersion & { readonly reason: string };
  ClosedAsInformational: FindingsAtFreeze & StepRecord & { readonly note: string | null };
  BaselineSet: Publication & StepRecord;
  BaselineRescinded: StepRecord & { readonly reference: string; readonly reason: string };
}

/** An event as a rule decides it: a type and a payload. */
export type ReviewFact = FactsOf<ReviewPayloads>;
/** An event as the ledger has recorded it. */
export type ReviewEvent = Recorded<ReviewFact>;
/** A recorded event of one type. */
export type ReviewEventOf<Type extends ReviewFact['type']> = ReviewEvent & { type: Type };

/** Empty while every type of event is at its first schema version. */
export const reviewUpcasters: Upcasters = {};

const STREAM_PREFIX = 'review-';

/** The name of the stream that holds a review's events. */
export function reviewStream(id: string): string {
  return STREAM_PREFIX + id;
}

/** The id of the review whose stream this is; nothing for any other stream. */
export function reviewIdOf(stream: string): string | undefined {
  return stream.startsWith(STREAM_PREFIX) ? stream.slice(STREAM_PREFIX.length) : undefined;
}

/** Whether an event is in a review's stream. */
export function isReviewEvent<Event extends Recorded>(event: Event): event is Event & ReviewEvent {
  return event.stream.startsWith(STREAM_PREFIX);
}

/** The attachments that any event names, a kept report too. Packs, copies and checks go by this. */
export function attachmentsIn({ type, payload }: ReviewFact): readonly Attachment[] {
  const attached = 'attachments' in payload ? (payload.attachments ?? []) : [];
  return type === 'FilingSubmitted' && payload.report ? [payload.report, ...attached] : attached;
}

/** Who caused an event, and when. The time is its position's, which never runs backwards. */
export function stampOf({
  position,
  time,
  actor,
}: Pick<Recorded, 'position' | 'time' | 'actor'>): Stamp {
  return { position, recordedAt: time, actor };
}
