import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { useAddress } from '../state/address';
import { Go } from '../ui/go';
import { Empty } from '../ui/states';
import { shown } from '../ui/values';

const GROWTH = 4;
const MOST_LISTED = 1000;

/** One role's part of the answer. */
export type WorkOf<Role extends keyof Schemas['Work']> = NonNullable<Schemas['Work'][Role]>;

interface PartProps {
  readonly title: string;
  readonly list: { readonly total: number; readonly items: readonly unknown[] };
  readonly empty: ReactNode;
  readonly children: ReactNode;
}

/** A list under its heading and count, with a way to see more of it. */
export function Part({ title, list: { total, items }, empty, children }: PartProps): ReactNode {
  const address = useAddress();
  const limit = Math.min(items.length * GROWTH, MOST_LISTED);
  return (
    <section aria-label={title}>
      <h2>
        {title} {total > 0 && <span className="tally">{total}</span>}
      </h2>
      {total === 0 ? <Empty>{empty}</Empty> : children}
      {total > items.length && (
        <p className="muted">
          The first {items.length} of {total} are shown.{' '}
          {limit > items.length && (
            <button onClick={() => address.replace({ limit: String(limit) })}>Show more</button>
          )}
        </p>
      )}
    </section>
  );
}

interface ReviewLinkProps {
  readonly of: {
    readonly review: string | null;
    readonly reference: string;
    readonly state: string;
  };
  readonly tab?: string;
}

export function ReviewLink({ of: { review, reference, state }, tab }: ReviewLinkProps): ReactNode {
  const to = ['/reviews', review, tab].filter(Boolean).join('/');
  return (
    <span className="whole">
      {review ? <Go to={to}>{reference}</Go> : reference} · {state}
    </span>
  );
}

export function FirstHeadline({ of: [first] }: { of: readonly Schemas['Headline'][] }): ReactNode {
  return first ? <b title={first.label}>{shown(first.shown, first)}</b> : '–';
}

export function Lines({ of }: { of: readonly string[] }): ReactNode {
  if (of.length === 0) return null;
  return (
    <ul className="points">
      {of.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}
