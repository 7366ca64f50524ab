import type { ReviewFact } from '#review';
import type { Act, Concern, Control } from './exception.js';
import { foldName } from './fold-name.js';

/** A filing's version, a circular or a baseline that has been in force. */
interface Dated {
  readonly effectiveDate: string;
  /** An actor's id, while it is out of force. */
  readonly rescindedBy?: string;
  /** The latest date that was proposed for it, and the id of whoever proposed it. */
  readonly proposal?: { readonly effectiveDate: string; readonly by: string };
}

/**
 * Who moves an effective date. A correction does, and so does putting the same rates in force a
 * second time.
 */
export class DateControl implements Control<ReviewFact> {
  static readonly TYPES: readonly ReviewFact['type'][] = [
    'ReviewOpened',
    'FilingImplemented',
    'CircularReceived',
    'CorrectionProposed',
    'ImplementationCorrected',
    'ImplementationRescinded',
    'BaselineSet',
    'BaselineRescinded',
  ];

  /** By `keyOf`. */
  private readonly dated = new Map<string, Dated>();
  /** Each review's state and program, by its stream. */
  private readonly books = new Map<string, string>();

  concernsOf(act: Act<ReviewFact>): Concern[] {
    const before = this.dated.get(this.keyOf(act));
    if (!before) return [];
    const isAnother = (id?: string): boolean => id !== undefined && id !== act.actor.id;

    if (act.type === 'ImplementationCorrected') {
      const { effectiveDate } = act.payload;
      const { proposal } = before;
      const isSeconded = proposal?.effectiveDate === effectiveDate && isAnother(proposal.by);
      return isSeconded ? [] : [loneCorrection(before.effectiveDate, effectiveDate)];
    }
    const putsInForce =
      act.type === 'FilingImplemented' ||
      act.type === 'CircularReceived' ||
      act.type === 'BaselineSet';
    if (!putsInForce) return [];

    const { reference, effectiveDate } = act.payload;
    if (effectiveDate === before.effectiveDate || isAnother(before.rescindedBy)) return [];
    return [loneRedating(reference, effectiveDate, before)];
  }

  take(act: Act<ReviewFact>): void {
    const key = this.keyOf(act);
    const before = this.dated.get(key);
    const by = act.actor.id;
    switch (act.type) {
      case 'ReviewOpened':
        this.books.set(act.stream, `${act.payload.state} ${act.payload.program}`);
        break;
      case 'FilingImplemented':
      case 'CircularReceived':
      case 'ImplementationCorrected':
      case 'BaselineSet':
        this.dated.set(key, { effectiveDate: act.payload.effectiveDate });
        break;
      case 'CorrectionProposed': {
        const proposal = { effectiveDate: act.payload.effectiveDate, by };
        if (before) this.dated.set(key, { ...before, proposal });
        break;
      }
      case 'ImplementationRescinded':
      case 'BaselineRescinded':
        if (before) this.dated.set(key, { effectiveDate: before.effectiveDate, rescindedBy: by });
        break;
    }
  }

  /** A baseline is the same one from whichever review it is set. */
  private keyOf({ type, stream, payload }: Act<ReviewFact>): string {
    if (type === 'BaselineSet' || type === 'BaselineRescinded') {
      return `${this.books.get(stream)} ${foldName(payload.reference)}`;
    }
    return 'version' in payload ? `${stream} ${payload.version}` : stream;
  }
}

function loneCorrection(from: string, to: string): Concern {
  return {
    kind: 'correction-by-one-person',
    deed: `corrected the effective date from ${from} to ${to}, which nobody else had proposed`,
    refusal: {
      kind: 'forbidden',
      message: `A correction takes two people. Ask an actuary or another approver to propose ${to} first, with "rateledger filing propose-correction".`,
    },
  };
}

function loneRedating(reference: string, to: string, before: Dated): Concern {
  const wayOn = before.rescindedBy
    ? 'You rescinded it, so ask another approver to put it in force.'
    : 'One approver rescinds it, and another puts it in force again.';
  return {
    kind: 'correction-by-one-person',
    deed: `moved the effective date of ${reference} to ${to} by putting it in force again, with no second person`,
    refusal: {
      kind: 'forbidden',
      message: `${reference} was effective ${before.effectiveDate}, and another date takes two people. ${wayOn}`,
    },
  };
}
