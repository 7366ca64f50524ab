import { Injectable } from '@nestjs/common';
import { clearNoise } from '#figures';
import { Catalogue, type RateKind } from '#programs';
import { packageSide, type RateRow, type Uptake } from '#rates';
import type { View } from '../platform/moments.js';
import { RateBook } from './rate-book.js';

/** What a policy's loss costs are multiplied by, and what is added. */
export interface Factors {
  readonly multiplier: RateRow | undefined;
  readonly pmf: RateRow | undefined;
  readonly expenseConstant: number | null;
  /** The factors that are needed, and not in force. */
  readonly lacks: string[];
}

export interface Policy {
  readonly state: string;
  readonly program: string;
  readonly top?: string | undefined;
  readonly on: string;
}

/** Finds a policy's factors, for a single look-up and for many alike. */
@Injectable()
export class Pricing {
  constructor(
    private readonly book: RateBook,
    private readonly catalogue: Catalogue,
  ) {}

  /** Refuses a `top` for a program whose side of a package is unknown. */
  async factors(view: View, uptake: Uptake, { state, program, top, on }: Policy): Promise<Factors> {
    const side = packageSide(this.catalogue, program, top);
    const inForce = async (kind: RateKind, scope: string): Promise<RateRow | undefined> => {
      const filter = { state, kind, scope, top: kind === 'pmf' ? top : undefined };
      const [row] = await this.book.numbers(view, { filter, uptake, day: on });
      return row;
    };
    const multiplier = await inForce('multiplier', program);
    const constant = await inForce('expense-constant', program);
    const pmf = side ? await inForce('pmf', side) : undefined;

    const lacks: string[] = [];
    if (!multiplier) lacks.push('multiplier');
    if (side && !pmf) lacks.push('pmf');
    return { multiplier, pmf, expenseConstant: numberOf(constant), lacks };
  }
}

export function numberOf(row: RateRow | undefined): number | null {
  return row ? Number(row.shown) : null;
}

/** Loss cost × multiplier × PMF. Null if a factor is lacking. */
export function productOf(lossCost: RateRow, { multiplier, pmf, lacks }: Factors): number | null {
  if (!multiplier || lacks.length > 0) return null;
  return clearNoise(Number(lossCost.shown) * Number(multiplier.shown) * (numberOf(pmf) ?? 1));
}

/** A company's rate over the latest advisory loss cost. Null without either. */
export function statisticalMultiplierOf(
  rate: number | null,
  advisory: RateRow | undefined,
): number | null {
  const lossCost = numberOf(advisory);
  return rate !== null && lossCost ? clearNoise(rate / lossCost) : null;
}
