import { LRUCache } from 'lru-cache';
import { groupBy } from '#figures';
import { readJsonContent, type ContentReader } from '#indication';
import type { RateKind } from '#programs';
import { scopeOf, type PublishedRate } from '#review';

/** What one filing replaces whole. */
export interface Scope {
  readonly kind: RateKind;
  readonly scope: string;
}

/** Only the rates of a circular name their program. */
type ProgramScope = Scope & { readonly program: string | undefined };

/** A part that is undefined fits all. */
export interface RateKeys {
  readonly territory?: string | undefined;
  readonly class?: string | undefined;
  /** Any of these. It is for many look-ups at once, in place of `class`. */
  readonly classes?: ReadonlySet<string> | undefined;
  readonly top?: string | undefined;
}

interface RateList {
  readonly size: number;
  readonly scopes: readonly ProgramScope[];
  /** By `scopeKey`. */
  readonly byScope: ReadonlyMap<string, readonly PublishedRate[]>;
  readonly byClass: ReadonlyMap<string | undefined, readonly PublishedRate[]>;
}

/** Bounds the memory, at some 200 bytes each. A list that was dropped is read again. */
const MOST_RATES_KEPT = 300_000;
const MOST_SCOPE_LISTS_KEPT = 50_000;

/** The lists of rates that events name, each checked against its digest as it is read. */
export class RateLists {
  private readonly lists = new LRUCache<string, RateList>({
    maxSize: MOST_RATES_KEPT,
    sizeCalculation: ({ size }) => Math.max(size, 1),
  });
  /** Kept apart, so that a list whose rates were replaced need not be read again. */
  private readonly scopes = new LRUCache<string, readonly ProgramScope[]>({
    max: MOST_SCOPE_LISTS_KEPT,
  });

  constructor(private readonly read: ContentReader) {}

  async scopesIn(digest: string): Promise<readonly ProgramScope[]> {
    return this.scopes.get(digest) ?? (await this.list(digest)).scopes;
  }

  async ratesIn(
    digest: string,
    within: Scope & { readonly program: string },
    keys: RateKeys,
  ): Promise<PublishedRate[]> {
    const { byScope, byClass } = await this.list(digest);
    const near = keys.class === undefined ? byScope.get(scopeKey(within)) : byClass.get(keys.class);
    return (near ?? []).filter(
      (rate) =>
        fits(rate.program, within.program) &&
        rate.kind === within.kind &&
        scopeOf(rate) === within.scope &&
        fitsRisk(keys, rate) &&
        fits(keys.top, rate.of.top),
    );
  }

  private async list(digest: string): Promise<RateList> {
    const kept = this.lists.get(digest);
    if (kept) return kept;

    const rates = await readJsonContent<PublishedRate[]>(this.read, digest);
    const byScope = groupBy(rates, (rate) => scopeKey(scopeOfRate(rate)));
    const byProgramScope = groupBy(
      rates,
      (rate) => `${rate.program} ${scopeKey(scopeOfRate(rate))}`,
    );
    const scopes = [...byProgramScope.values()].flatMap((group) =>
      group.slice(0, 1).map(scopeOfRate),
    );
    const byClass = groupBy(rates, (rate) => rate.of.class);

    const list = { size: rates.length, scopes, byScope, byClass };
    this.lists.set(digest, list);
    this.scopes.set(digest, scopes);
    return list;
  }
}

/** Whether a value passes one part of a filter. */
export function fits(wanted: string | undefined, value: string | undefined): boolean {
  return wanted === undefined || wanted === value;
}

/** Whether a rate passes a filter's territory and classes. */
export function fitsRisk(keys: RateKeys, { of }: PublishedRate): boolean {
  if (!fits(keys.class, of.class) || !fits(keys.territory, of.territory)) return false;
  return keys.classes === undefined || (of.class !== undefined && keys.classes.has(of.class));
}

export function scopeKey({ kind, scope }: Scope): string {
  return `${kind} ${scope}`;
}

function scopeOfRate(rate: PublishedRate): ProgramScope {
  return { program: rate.program, kind: rate.kind, scope: scopeOf(rate) };
}
