import type { Finding, LeftOut, Reading } from '#figures';
import type { Calculation, LaidOutExhibit, ModuleIdentity, Program } from '#programs';
import {
  describeReceived,
  type Attachment,
  type Passage,
  type Received,
  type ReviewDetails,
  type SignOff,
} from '#review';
import type { Fact } from '../document.js';
import { describeMoment } from '../moment.js';

export interface ReportedTable {
  readonly table: string;
  readonly file: string;
  readonly digest: string;
  readonly rows: number;
  /** Tables of one load share it. */
  readonly provenance: string;
  /** Absent where the ledger made the table itself. */
  readonly reading?: Reading | undefined;
}

export interface ReportedStep {
  readonly time: string;
  readonly businessDate?: string | undefined;
  readonly summary: string;
}

export interface ReportedFinding extends Finding {
  /** Null while it is open. */
  readonly acknowledgment: {
    readonly by: string;
    readonly time: string;
    readonly reason: string;
  } | null;
}

/** A comparison in words, and each change with its effect on the headline. */
export interface ReportedChanges {
  readonly summary: string;
  readonly steps: readonly {
    readonly change: string;
    readonly by: string;
    readonly reason: string;
    readonly effect: string;
  }[];
}

/**
 * What a report says besides the figures. It is plain data, and the same for a position whenever it
 * is gathered.
 */
export interface Particulars {
  readonly details: ReviewDetails;
  readonly methodVersion: number;
  /** Only for a company's own program. */
  readonly module?: ModuleIdentity | undefined;
  /** Only for rates that were taken from a bureau's pack. */
  readonly received?: Received | undefined;
  /** Null for a review on disk. */
  readonly record: {
    readonly id: string;
    readonly position: number;
    readonly time: string;
    /** Of the tree at this position, in base64. */
    readonly root: string;
    readonly status: string;
    /** It was asked for as of a time still to come. */
    readonly notFinal?: boolean;
    readonly steps: readonly ReportedStep[];
  } | null;
  readonly data: readonly ReportedTable[];
  readonly attachments?: readonly Attachment[];
  /** The names of the tables whose rows its reader may not see. No formula refers to them. */
  readonly withheld?: readonly string[];
  /** The files and sheets that became no table. */
  readonly leftOut: readonly LeftOut[];
  readonly selections: readonly {
    readonly figure: string;
    readonly rationale: string;
    readonly proposer: string;
    readonly approver: string;
    /** The set that it was decided with. */
    readonly set?: { readonly id: string; readonly size: number } | undefined;
  }[];
  readonly sincePrevious: (ReportedChanges & { readonly version: number }) | null;
  /** Only for a review that comes from one that was submitted. */
  readonly sincePriorReview?:
    (ReportedChanges & { readonly reference: string; readonly movement: string }) | undefined;
  /** What the actuary wrote, by section. */
  readonly passages?: readonly Pick<Passage, 'section' | 'text'>[];
  /** The position of the last change to that text, or to the cover. */
  readonly rewordedAt?: number | undefined;
  readonly signOff?: SignOff | null;
  readonly findings: readonly ReportedFinding[];
  /** False for figures of release 0.1, whose programs had no checks. */
  readonly checked: boolean;
  /** One that repeats a finding is not shown again. */
  readonly warnings: readonly Pick<Finding, 'figure' | 'message'>[];
}

/** All that a report is written from. */
export interface Subject extends Particulars {
  readonly program: Program;
  readonly calculation: Calculation;
  readonly exhibits: readonly LaidOutExhibit[];
}

const UNRECORDED = 'UNRECORDED: computed from files, with no approval or proof';

/** A review on disk has no moment of its own, and its report's bytes must not depend on a clock. */
export function timeOf({ record }: Particulars): string {
  return record?.time ?? '2000-01-01T00:00:00Z';
}

/** The line on every page, which says what review it is and at what position. */
export function runningHead({ details, record }: Particulars): string {
  const moment = record ? `position ${record.position}` : UNRECORDED;
  return `${details.reference} · ${details.state} · ${moment}`;
}

/** Which policies a revision applies to: as the actuary worded it, or else by its effective date. */
export function ruleOfApplication(details: ReviewDetails): string | undefined {
  const { effectiveDate } = details;
  return (
    details.ruleOfApplication ??
    (effectiveDate ? `Policies written on or after ${effectiveDate}` : undefined)
  );
}

/** What the review is, where it stands in the ledger, and how to verify that. */
export function identityOf(subject: Subject): Fact[] {
  const { details } = subject;
  return [
    { name: 'Reference', value: details.reference },
    ...optionalFacts(details),
    { name: 'State', value: details.state },
    { name: 'Proposed effective date', value: details.effectiveDate ?? 'None' },
    ...recordOf(subject),
  ];
}

/** What computed the review, where it stands in the ledger, and how to verify that. */
export function recordOf(subject: Subject): Fact[] {
  const { program, methodVersion, module } = subject;
  const method = `${program.name}, method version ${methodVersion}`;
  return [
    { name: 'Program', value: `${program.title} (${method})` },
    ...(module ? [{ name: 'Module', value: `${module.name}, digest ${module.digest}` }] : []),
    ...receivedFrom(subject),
    ...standingOf(subject),
  ];
}

function receivedFrom({ received }: Particulars): Fact[] {
  if (!received) return [];
  const { key, pack } = received;
  return [
    { name: 'Received from', value: `The pack of ${describeReceived(received)}` },
    { name: "The bureau's key", value: key },
    { name: "The bureau's pack", value: `${pack.name}, digest ${pack.digest}` },
  ];
}

function optionalFacts(details: ReviewDetails): Fact[] {
  const facts = {
    Circular: details.circularNumber,
    'Date of the circular': details.circularDate,
    'Manual edition': details.edition,
    Company: details.company,
    Filer: details.filer,
    Line: details.line,
    'Rule of application': details.ruleOfApplication,
  };
  return Object.entries(facts).flatMap(([name, value]) => (value ? { name, value } : []));
}

function standingOf({ record, module }: Particulars): Fact[] {
  if (!record) {
    const value = 'Unrecorded. Nothing here has been entered in a ledger or approved.';
    return [{ name: 'Status', value }];
  }

  const { id, position, root, status } = record;
  const withModule = module ? ' --programs MODULE' : '';
  const makePack = `rateledger evidence ${id} --as-of ${position} --output pack.zip`;
  const verifyPack = `rateledger verify pack.zip --key KEY${withModule}`;
  const howToVerify = [
    `Run "${makePack}", then "${verifyPack}" with the ledger's verifier key.`,
    "The pack's figures.csv holds every figure of this report.",
    `GET /proofs/consistency?from=${position} ties the root above to any later checkpoint.`,
  ];
  return [
    { name: 'Status', value: status },
    { name: 'As it stood at', value: describeMoment(record) },
    { name: 'Root of the tree', value: root },
    { name: 'To verify', value: howToVerify.join(' ') },
  ];
}
