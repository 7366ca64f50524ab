import type { Finding, LeftOut, Reading } from '#figures';
import type { Calculation, LaidOutExhibit, ModuleIdentity, Program } from '#programs';
import { describeReceived, type Attachment, type Received, type ReviewDetails } from '#review';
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

export interface ReportedFinding extends Finding {
  /** Null while it is open. */
  readonly acknowledgment: {
    readonly by: string;
    readonly time: string;
    readonly reason: string;
  } | null;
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
    readonly steps: readonly { readonly time: string; readonly summary: string }[];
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
  }[];
  readonly sincePrevious: {
    readonly version: number;
    readonly summary: string;
    readonly steps: readonly {
      readonly change: string;
      readonly by: string;
      readonly reason: string;
      readonly effect: string;
    }[];
  } | null;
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

/** The line on every page, which says what review it is and at what position. */
export function runningHead({ details, record }: Particulars): string {
  const moment = record ? `position ${record.position}` : UNRECORDED;
  return `${details.reference} · ${details.state} · ${moment}`;
}

/** What the review is, where it stands in the ledger, and how to verify that. */
export function identityOf(subject: Subject): Fact[] {
  const { details, program, methodVersion, module } = subject;
  const method = `${program.name}, method version ${methodVersion}`;
  const identity: Fact[] = [
    { name: 'Reference', value: details.reference },
    ...optionalFacts(details),
    { name: 'State', value: details.state },
    { name: 'Program', value: `${program.title} (${method})` },
    { name: 'Proposed effective date', value: details.effectiveDate ?? 'None' },
  ];
  if (module) identity.push({ name: 'Module', value: `${module.name}, digest ${module.digest}` });
  return [...identity, ...receivedFrom(subject), ...standingOf(subject)];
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

function optionalFacts({ circularNumber, circularDate, edition, company }: ReviewDetails): Fact[] {
  const facts = {
    Circular: circularNumber,
    'Date of the circular': circularDate,
    'Manual edition': edition,
    Company: company,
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
