import { groupBy } from '#figures';
import type { RateKind } from '#programs';
import { orderedBy } from './layers.js';
import { standsAt } from './publications.js';
import type { Publication } from './rate-rows.js';

/** The rates of one kind that have been published in a market. */
export interface Book {
  readonly state: string;
  readonly program: string;
  readonly kind: RateKind;
  readonly company: string | null;
  /** The earliest effective date. */
  readonly from: string;
  /** The last position at which any were put in force or taken back. */
  readonly changed: number;
}

const BOOK_ORDER = orderedBy<Book>(
  (book) => book.state,
  (book) => book.program,
  (book) => book.kind,
  (book) => book.company ?? '',
);

/** The books of what was recorded by a position. One whose rates were all taken back is left out. */
export function booksOf(publications: readonly Publication[], position: number): Book[] {
  const byBook = groupBy(publications, ({ state, program, kind, company }) =>
    JSON.stringify([state, program, kind, company]),
  );
  return [...byBook.values()].flatMap((book) => bookOf(book, position) ?? []).sort(BOOK_ORDER);
}

function bookOf(publications: readonly Publication[], position: number): Book | undefined {
  const [earliest] = publications
    .filter((each) => standsAt(each, position))
    .sort(orderedBy((each) => each.effective_date));
  if (!earliest) return undefined;
  const changes = publications.map((each) =>
    standsAt(each, position) ? each.known_from : (each.known_until ?? 0),
  );
  const { state, program, kind, company, effective_date: from } = earliest;
  return { state, program, kind, company, from, changed: Math.max(...changes) };
}
