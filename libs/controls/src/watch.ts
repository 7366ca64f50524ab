import { isCompanyStream } from '#companies';
import { LEDGER_STREAM, type Fact } from '#proofs';
import { Refusal, reviewIdOf } from '#review';
import { AccessControl } from './access-control.js';
import { CompanyControl } from './company-control.js';
import { DateControl } from './date-control.js';
import type { Act, Concern, Control, Exception } from './exception.js';
import { LedgerControl } from './ledger-control.js';
import { unmetRequirements } from './requirements.js';
import { ReviewControl } from './review-control.js';

const CONTROLS = [ReviewControl, DateControl, CompanyControl, AccessControl, LedgerControl];

/** The types of event that a `Watch` must be given. It has no use for any other. */
export const WATCHED_TYPES: ReadonlySet<string> = new Set(CONTROLS.flatMap(({ TYPES }) => TYPES));

/** The types of event that the strict policy may refuse. */
export const REFUSABLE_TYPES: ReadonlySet<string> = new Set([
  'ReviewOpened',
  'FilingSubmitted',
  'FilingApproved',
  'FilingImplemented',
  'CircularReceived',
  'ImplementationCorrected',
  'BaselineSet',
  'ElectionMade',
  'UserCreated',
  'RolesChanged',
  'IdentityLinked',
  'TokenIssued',
]);

/**
 * Goes through a log and finds its exceptions. The same rules say what the strict policy refuses,
 * so the two cannot disagree. A command's acts are all judged by what came before the command.
 */
export class Watch {
  /** In the order of the log. */
  readonly exceptions: Exception[] = [];
  private readonly ofReviews = [new ReviewControl(), new DateControl()];
  private readonly ofCompanies = [new CompanyControl()];
  private readonly ofAccess = [new AccessControl()];
  private readonly ofLedger = [new LedgerControl()];

  /** Takes the next recorded command: all of its events of the `WATCHED_TYPES`. */
  take(command: readonly Act[]): void {
    for (const act of command) {
      for (const { kind, deed } of this.concernsOf(act)) {
        this.exceptions.push(exceptionAt(act, kind, `${act.actor.name} ${deed}`));
      }
    }
    for (const act of command) {
      for (const control of this.controlsOf(act)) control.take(act);
    }
  }

  /** What the strict policy answers to a command that would come next. Nothing, if it allows it. */
  refusalOf(command: readonly Act[]): Refusal | undefined {
    const concerns = command.flatMap((act) => this.concernsOf(act));
    // The way back into a ledger stays open, even if the new admin's name is taken.
    if (concerns.some(({ kind }) => kind === 'admin-recovered')) return undefined;

    const refusals = [
      ...concerns.flatMap(({ refusal }) => refusal ?? []),
      ...command.flatMap(unmetRequirements),
    ];
    const [first] = refusals;
    if (!first) return undefined;
    const messages = refusals.map(({ message }) => message).join(' ');
    return new Refusal(first.kind, `${messages} (The ledger's policy is strict.)`);
  }

  private concernsOf(act: Act): Concern[] {
    return this.controlsOf(act).flatMap((control) => control.concernsOf(act));
  }

  private controlsOf({ stream }: Act): Control<Fact>[] {
    if (reviewIdOf(stream)) return this.ofReviews;
    if (isCompanyStream(stream)) return this.ofCompanies;
    return stream === LEDGER_STREAM ? this.ofLedger : this.ofAccess;
  }
}

/** An exception that names a recorded act. */
export function exceptionAt(act: Act, kind: Exception['kind'], message: string): Exception {
  const { position, time, actor, stream, type, payload } = act;
  const named = isCompanyStream(stream) ? (payload as { review?: string }).review : undefined;
  const review = reviewIdOf(stream) ?? named ?? null;
  return { position, recordedAt: time, kind, actor, review, type, message };
}
