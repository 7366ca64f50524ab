import { Injectable } from '@nestjs/common';
import { Recent } from '#indication';
import { isStaff } from '../platform/caller.js';
import { folded, hasAll } from '../platform/words.js';
import { marketKey, RateChoices, type NamedBook } from '../rates/index.js';
import type { Asked, ClassHit } from './search-shapes.js';

const BOOKS_KEPT = 500;

interface Entry {
  readonly code: string;
  readonly name?: string | undefined;
  readonly text: string;
}

/** Finds the classes of published loss costs, by code or name. */
@Injectable()
export class ClassSearch {
  private readonly indexes = new Recent<readonly Entry[]>(BOOKS_KEPT);

  constructor(private readonly choices: RateChoices) {}

  /** Each word must be in the class's code or name, or else in its state, line or company. */
  async find(asked: Asked): Promise<ClassHit[]> {
    const { user, view, words, limit } = asked;
    const hits: ClassHit[] = [];
    for (const book of await this.choices.books(user, view)) {
      if (hits.length === limit) break;
      if (book.kind !== 'loss-cost') continue;
      const { state, stateName, program, title, company } = book;
      const ofBook = folded([state, stateName, program, title, company].join(' '));
      const left = words.filter((word) => !ofBook.includes(word));
      const wanted = left.length > 0 ? left : words;
      const fitting = (await this.indexOf(book, asked)).filter(({ text }) => hasAll(text, wanted));
      for (const { code, name } of fitting.slice(0, limit - hits.length)) {
        hits.push({ code, name, state, program, title, company });
      }
    }
    return hits;
  }

  private indexOf(book: NamedBook, { user, view }: Asked): Promise<readonly Entry[]> {
    const { state, program, kind, company, changed } = book;
    // Staff are lent names by reviews that others may not see.
    const key = [marketKey(book), changed, isStaff(user)].join(' ');
    return this.indexes.get(key, async () => {
      const within = { state, program, kind, company: company ?? undefined };
      const classes = await this.choices.codes(user, view, within, 'class');
      return classes.map((each) => ({ ...each, text: folded(`${each.code} ${each.name ?? ''}`) }));
    });
  }
}
