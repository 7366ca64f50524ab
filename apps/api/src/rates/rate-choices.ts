import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { compareValues } from '#figures';
import { Catalogue, capitalized, STATE_NAMES } from '#programs';
import type { Book, RateFilter, RateRow } from '#rates';
import { isStaff, regulates, type User } from '../platform/caller.js';
import type { View } from '../platform/moments.js';
import { CompanyBook } from './company-book.js';
import { RateBook } from './rate-book.js';
import { judgedItem } from './rate-item.js';
import { RateNames } from './rate-names.js';

/** The kinds of rate that can be looked up by themselves. */
export const BOOK_KINDS = ['loss-cost', 'wind-credit', 'pmf'] as const;
type BookKind = (typeof BOOK_KINDS)[number];

export const choiceShape = z
  .object({ code: z.string(), name: z.string().optional() })
  .meta({ id: 'Choice' });
export type Choice = z.infer<typeof choiceShape>;

export const bookShape = z
  .object({
    state: z.string(),
    stateName: z.string(),
    program: z.string(),
    title: z.string().describe('What people call the line.'),
    kind: z.enum(BOOK_KINDS),
    company: z.string().nullable().describe("Only for a company's own rates."),
    from: z.string().describe('The earliest day on which any of them applies.'),
  })
  .meta({ id: 'RateBook' });
export type NamedBook = z.infer<typeof bookShape> & Pick<Book, 'changed'>;

type Part = 'coverage' | 'territory' | 'class' | 'top';
type Within = RateFilter & { readonly kind: BookKind; readonly company?: string | undefined };

/** What there is to look up, as each user may see it. */
@Injectable()
export class RateChoices {
  constructor(
    private readonly book: RateBook,
    private readonly companyBook: CompanyBook,
    private readonly names: RateNames,
    private readonly catalogue: Catalogue,
  ) {}

  /** By state and line. A line that only circulars name is among them. */
  async books(user: User, view: View): Promise<NamedBook[]> {
    const books = await this.book.books(view);
    return books
      .filter(({ state }) => seesAllRates(user) || regulates(user, state))
      .filter((book): book is Book & { kind: BookKind } =>
        BOOK_KINDS.some((kind) => kind === book.kind),
      )
      .map((book) => ({
        ...book,
        stateName: STATE_NAMES[book.state] ?? book.state,
        title: this.titleOf(book.program),
      }));
  }

  /** A regulator is told only of the companies that have rates of their own in their states. */
  async companies(user: User, view: View): Promise<string[]> {
    if (seesAllRates(user)) return (await this.companyBook.codes(view)).sort();
    const books = await this.book.books(view);
    const theirs = books.filter(({ state }) => regulates(user, state));
    return [...new Set(theirs.flatMap(({ company }) => company ?? []))].sort();
  }

  /** Each code of a part that a book has ever had. The caller checks that the state is the user's. */
  async codes(user: User, view: View, within: Within, part: Part): Promise<Choice[]> {
    const uptake = await this.companyBook.uptake(view, within.company);
    const rows = await this.book.manual(view, { filter: within, uptake });
    const latest = new Map<string, RateRow>();
    for (const row of rows) {
      const code = row.applies_to[part];
      if (code !== undefined) latest.set(code, row);
    }
    const items = [...latest.values()].map((row) => judgedItem(row, user));
    const named = await this.names.of(within.kind, items);
    return named
      .map((item) => ({ code: item[part] ?? '', name: item[`${part}Name`] }))
      .sort((a, b) => compareValues(a.code, b.code));
  }

  private titleOf(program: string): string {
    return this.catalogue.find(program)?.title ?? capitalized(program.replaceAll('-', ' '));
  }
}

function seesAllRates(user: User): boolean {
  return isStaff(user) || user.roles.includes('reader');
}
