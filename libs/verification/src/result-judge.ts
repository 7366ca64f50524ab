import { isDeepStrictEqual } from 'node:util';
import { agrees, readFigures, readJsonContent, type ContentReader } from '#indication';
import {
  rateIdentity,
  type Basis,
  type Calculator,
  type Indication,
  type PublishedRate,
  type Recomputed,
} from '#review';
import { compareFindings } from './finding-faults.js';

/** Which of a computed rate's two values an event publishes: a baseline takes the present one. */
type RateValue = 'shown' | 'presentShown';

/** What an event says that a basis computes to. It is plain data, so any thread can judge it. */
export type Claim = { readonly basis: Basis } & (
  | { readonly kind: 'indication'; readonly indication: Indication }
  | { readonly kind: 'rates'; readonly ratesDigest: string; readonly value: RateValue }
  | { readonly kind: 'receipt'; readonly ratesDigest: string; readonly scope: string }
  /** The indication that stood when its review was frozen, which only a whole run may confirm. */
  | { readonly kind: 'frozen'; readonly indication: Indication }
);

export interface Verdict {
  readonly fault?: string | undefined;
  /** The figures agree, but the findings came from another release's checks. */
  readonly isOfOtherChecks?: boolean;
}

export interface Judge {
  /** @throws Error if the claim's content cannot be read, or its basis does not compute. */
  judge(claim: Claim): Promise<Verdict>;
}

/** Judges each claim by a whole run of its method. */
export class WholeRunJudge implements Judge {
  constructor(
    private readonly read: ContentReader,
    private readonly calculator: Pick<Calculator, 'recompute'>,
  ) {}

  async judge(claim: Claim): Promise<Verdict> {
    if (claim.kind === 'indication') return this.judgeIndication(claim.basis, claim.indication);
    if (claim.kind === 'frozen') {
      const { fault } = await this.judgeIndication(claim.basis, claim.indication);
      return { fault: fault && `a whole run does not give the indication frozen here: ${fault}` };
    }
    const published = await readJsonContent<PublishedRate[]>(this.read, claim.ratesDigest);
    const computed = await this.calculator.recompute(claim.basis);
    if (claim.kind === 'rates') return { fault: ratesFault(published, computed, claim.value) };
    return { fault: receiptFault(published, computed, claim.scope) };
  }

  private async judgeIndication(basis: Basis, indication: Indication): Promise<Verdict> {
    const recorded = await recordedValues(this.read, indication);
    const misquoted = headlineFault(indication, recorded);
    if (misquoted) return { fault: misquoted };
    const computed = await this.calculator.recompute(basis);
    const fault = firstDifference(recorded, computed.figures, computed.tolerance);
    return fault ? { fault } : verdictBesideFigures(indication, computed);
  }
}

/** An indication's figures as shown, by key. */
export async function recordedValues(
  read: ContentReader,
  { figuresDigest }: Indication,
): Promise<Map<string, string>> {
  const figures = await readFigures(read, figuresDigest);
  return new Map([...figures].map(([key, { shown }]) => [key, shown]));
}

/** How an indication's headline misquotes its figures, if it does. */
export function headlineFault(
  { headline }: Indication,
  recorded: ReadonlyMap<string, string>,
): string | undefined {
  const misquoted = headline.find(({ figure, shown }) => recorded.get(figure) !== shown);
  return misquoted && `the headline ${misquoted.figure} is not the recorded figure.`;
}

/** The verdict on an indication whose figures agree. */
export function verdictBesideFigures(
  indication: Indication,
  computed: Pick<Recomputed, 'agreement' | 'findings' | 'checksVersion'>,
): Verdict {
  if (!isDeepStrictEqual(indication.agreement, computed.agreement)) {
    return { fault: 'this indication miscounts the formulas that agree with their saved values.' };
  }
  const comparison = compareFindings(indication, computed);
  if (typeof comparison === 'object') return comparison;
  return { isOfOtherChecks: comparison === 'of-other-checks' };
}

function ratesFault(
  published: readonly PublishedRate[],
  { rates, tolerance }: Recomputed,
  value: RateValue,
): string | undefined {
  const recorded = new Map(published.map((rate) => [rateIdentity(rate), rate.shown]));
  const computed = new Map<string, string>();
  for (const rate of rates) {
    const shown = rate[value];
    if (shown !== undefined) computed.set(rateIdentity(rate), shown);
  }
  return firstDifference(recorded, computed, tolerance);
}

function receiptFault(
  published: readonly PublishedRate[],
  { advisory }: Recomputed,
  scope: string,
): string | undefined {
  if (scope !== advisory?.scope) return "the scope received is not the circular's.";
  return firstDifference(shownByRate(published), shownByRate(advisory.rates), undefined);
}

function shownByRate(rates: readonly PublishedRate[]): Map<string, string> {
  return new Map(rates.map((rate) => [`${rate.program} ${rateIdentity(rate)}`, rate.shown]));
}

function firstDifference(
  recorded: ReadonlyMap<string, string>,
  computed: ReadonlyMap<string, string>,
  tolerance: number | undefined,
): string | undefined {
  const keys = [...computed.keys(), ...recorded.keys()];
  const key = keys.find((each) => !agrees(recorded.get(each), computed.get(each), tolerance));
  if (key === undefined) return undefined;
  const was = recorded.get(key) ?? 'absent';
  const is = computed.get(key) ?? 'nothing';
  return `${key} is recorded as ${was}, but computes to ${is}.`;
}
