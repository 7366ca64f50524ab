import { Injectable } from '@nestjs/common';
import { Catalogue, confidentialTables } from '#programs';
import { basisOf, Refusal, type Review } from '#review';
import { isStaff, type User } from '../platform/caller.js';

/** What a regulator is not shown of a review that they may otherwise read, such as its policies. */
@Injectable()
export class Confidentiality {
  constructor(private readonly catalogue: Catalogue) {}

  /** The names of the tables whose rows this user may not see. */
  withheldFrom(user: User, review: Review): string[] {
    if (isStaff(user)) return [];
    // Only a built-in program has such tables, so a missing module leaves none unnamed.
    const program = this.catalogue.findPinned(basisOf(review));
    return program ? confidentialTables(program) : [];
  }

  requireTable(user: User, review: Review, table: string): void {
    if (this.withheldFrom(user, review).includes(table)) throw confidential(`The table ${table}`);
  }

  /** Any file may hold a confidential table too, on a sheet that was read or left out. */
  requireFiles(user: User, review: Review): void {
    if (this.withheldFrom(user, review).length > 0) throw confidential('Each file of this review');
  }
}

export function confidential(what: string): Refusal {
  return new Refusal('forbidden', `${what} is confidential. The figures give the totals.`);
}
