import { BY_JUDGMENT, type CircularScope, type Rate, type RateKind } from '#programs';

/** What a rate can apply to, the widest first. */
export const RATE_FIELDS = ['program', 'coverage', 'territory', 'class', 'top', 'side'];

/** A rate with its value, as an event's content records it. */
export interface PublishedRate {
  readonly kind: RateKind;
  /** Each rate of a circular has one. Any other rate is of its publication's program. */
  readonly program?: string;
  readonly of: Rate['of'];
  /** A number or, for a circular's loss cost that is rated by judgment, `BY_JUDGMENT`. */
  readonly shown: string;
  /** The figure that it is or, for a present rate, the table that held it. */
  readonly figure?: string;
  readonly table?: string;
}

/** What a circular puts in force. */
export interface Advisory {
  readonly scope: CircularScope;
  /** Each with its program, those that are rated by judgment last. */
  readonly rates: readonly PublishedRate[];
}

/** A rate of a review, beside the one that it would replace. */
export interface RevisedRate extends Rate {
  readonly shown: string;
  readonly presentShown: string | undefined;
}

/** A rate from before a review, as a table of the review holds it. */
export interface PresentRate extends Pick<Rate, 'kind' | 'of'> {
  readonly value: number;
  readonly table: string;
}

/** A rate that a filing or a baseline has put in force. */
export interface RateInForce {
  readonly kind: RateKind;
  readonly of: Rate['of'];
  readonly shown: string;
  readonly reference: string;
  readonly review: string;
  readonly isBaseline: boolean;
}

/** Whether a published rate is `(a)`. It has no number and no figure, but replaces as any does. */
export function isByJudgment({ shown }: Pick<PublishedRate, 'shown'>): boolean {
  return shown === BY_JUDGMENT;
}

/** The same for two rates of one program and state exactly if one replaces the other. */
export function rateIdentity({ kind, of }: Pick<Rate, 'kind' | 'of'>): string {
  const appliesTo = Object.entries(of).sort();
  return JSON.stringify([kind, appliesTo]);
}

/** Rates by their `rateIdentity`. Of two with one identity, the later is kept. */
export function byIdentity<Each extends Pick<Rate, 'kind' | 'of'>>(
  rates: readonly Each[],
): Map<string, Each> {
  return new Map(rates.map((rate) => [rateIdentity(rate), rate]));
}

/** A rate as messages name it, such as `loss-cost premops/501/10015`. */
export function rateName({ kind, of }: Pick<Rate, 'kind' | 'of'>): string {
  // Stored rates have their keys in alphabetical order, which is not how people name them.
  const parts = Object.entries(of).sort(
    ([a], [b]) => RATE_FIELDS.indexOf(a) - RATE_FIELDS.indexOf(b),
  );
  return `${kind} ${parts.map(([, code]) => code).join('/')}`;
}

/**
 * A filing replaces all the rates of one kind and scope, so a class that it leaves out is
 * withdrawn.
 */
export function scopeOf({ of }: Pick<Rate, 'of'>): string {
  return of.coverage ?? of.side ?? of.program ?? '';
}

/** The same for two rates of one program and state exactly if they are replaced together. */
export function kindAndScope(rate: Pick<Rate, 'kind' | 'of'>): string {
  return `${rate.kind} ${scopeOf(rate)}`;
}
