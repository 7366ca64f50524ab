import { useParams, useSearchParams } from 'react-router';

/** Values for a query string. One that is undefined or empty is left out. */
export type QueryValues = Readonly<Record<string, string | undefined>>;

/** The query string of the page. All of a view's state is there, so any view can be linked to. */
export interface Address {
  readonly get: (name: string) => string | undefined;
  /** Changes these values and keeps the others. The back button undoes it. */
  readonly set: (changes: QueryValues) => void;
  /** The same with no step in the history, for typing and dragging. */
  readonly replace: (changes: QueryValues) => void;
}

/** The options of a call about one review at one moment. */
export interface ReviewParams {
  readonly path: { review: string };
  readonly query: { asOf: string | undefined };
}

export function queryString(values: QueryValues): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    if (value) search.set(name, value);
  }
  return search.toString();
}

function currentQueryWith(changes: QueryValues): string {
  // Not the rendered values: an earlier change may not have been rendered yet.
  const current = Object.fromEntries(new URLSearchParams(location.search));
  // A page's cursor pins a moment of its own, so a move in time starts from the first page.
  const paging = 'asOf' in changes ? { after: undefined } : {};
  return queryString({ ...current, ...paging, ...changes });
}

export function useAddress(): Address {
  const [search, setSearch] = useSearchParams();
  return {
    get: (name) => search.get(name) ?? undefined,
    set: (changes) => setSearch(currentQueryWith(changes)),
    replace: (changes) => setSearch(currentQueryWith(changes), { replace: true }),
  };
}

/** The past moment that is shown, or undefined for now. */
export function useAsOf(): string | undefined {
  return useAddress().get('asOf');
}

/** The review in the address, at the moment in the address. */
export function useReviewParams(): ReviewParams {
  const { review = '' } = useParams();
  const asOf = useAsOf();
  return { path: { review }, query: { asOf } };
}
