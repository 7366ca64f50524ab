import { useMemo, useSyncExternalStore } from 'react';
import { useReviewParams } from '../state/address';
import { isOpenForChanges, type Review } from '../state/review';
import { useMay, useUser } from '../state/user';

/** What is to be done to one figure: a value that was typed, or clicks that come to one. */
export interface Change {
  readonly figure: string;
  /** Null: the formula. */
  readonly value?: number | null;
  /** The average or fit that was selected. */
  readonly from?: string | undefined;
  /** The links that are left out. */
  readonly without?: readonly string[];
}

/** The user's own scenario that the tray was filled from, and that keeping it revises. */
export interface Source {
  readonly id: string;
  readonly name: string;
  readonly revision: number;
}

/** The changes in the tray. They are this browser tab's alone until they are kept. */
export interface Draft {
  readonly changes: readonly Change[];
  readonly source?: Source | undefined;
  readonly of: (figure: string) => Change | undefined;
  /** Each replaces the change of its figure. One that asks for nothing removes it. */
  readonly put: (...changes: Change[]) => void;
  readonly replaceAll: (changes: readonly Change[], source?: Source) => void;
}

type Stored = Pick<Draft, 'changes' | 'source'>;

const EMPTY = JSON.stringify({ changes: [] });

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function asksForSomething({ value, from, without = [] }: Change): boolean {
  return value !== undefined || from !== undefined || without.length > 0;
}

export function useDraft(): Draft {
  const key = `rateledger.tray.${useUser().id}.${useReviewParams().path.review}`;
  const stored = useSyncExternalStore(subscribe, () => sessionStorage.getItem(key) ?? EMPTY);
  const { changes, source } = useMemo(() => JSON.parse(stored) as Stored, [stored]);
  const replaceAll = (next: readonly Change[], from?: Source): void => {
    const kept: Stored = { changes: next.filter(asksForSomething), source: from };
    if (kept.changes.length > 0) sessionStorage.setItem(key, JSON.stringify(kept));
    else sessionStorage.removeItem(key);
    for (const listener of listeners) listener();
  };
  return {
    changes,
    source,
    of: (figure) => changes.find((change) => change.figure === figure),
    put(...next) {
      const others = changes.filter(({ figure }) => !next.some((each) => each.figure === figure));
      replaceAll([...others, ...next], source);
    },
    replaceAll,
  };
}

/** Whether this user may gather changes for this review now. */
export function useMaySelect(review: Review): boolean {
  return useMay('actuary') && isOpenForChanges(review) && review.complete;
}
