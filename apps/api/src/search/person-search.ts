import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { Directory } from '../access/index.js';
import { ListEvents } from '../audit/index.js';
import { hasRole, STAFF } from '../platform/caller.js';
import { folded, hasAll } from '../platform/words.js';
import type { Asked, PersonHit } from './search-shapes.js';

/** Finds users by name. */
@Injectable()
export class PersonSearch {
  constructor(
    private readonly directory: Directory,
    private readonly queries: QueryBus,
  ) {}

  async find(asked: Asked): Promise<PersonHit[]> {
    const { users } = await this.directory.access(asked.view.position);
    const hits: PersonHit[] = [];
    for (const { id, name } of users.values()) {
      if (hits.length === asked.limit) break;
      if (!hasAll(folded(name), asked.words)) continue;
      if (await this.mayKnowOf(id, asked)) hits.push({ id, name });
    }
    return hits;
  }

  /** A regulator knows only of those who did something in the trail that they see. */
  private async mayKnowOf(actor: string, { user, view }: Asked): Promise<boolean> {
    if (hasRole(user, [...STAFF, 'admin'])) return true;
    if (!hasRole(user, ['regulator'])) return false;
    const { items } = await this.queries.execute(
      new ListEvents(user, { actor, asOf: view, limit: 1, order: 'asc', format: 'json' }),
    );
    return items.length > 0;
  }
}
