import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Ledger } from '#ledger';

export const checkShape = z.object({
  kind: z.enum(['verification', 'background']),
  finishedAt: z.string(),
  position: z.int().describe('It covered the log at least this far.'),
  depth: z.string().nullable().describe('For a verification.'),
  fault: z.string().nullable().describe('Null if it passed.'),
});
export type Check = z.infer<typeof checkShape>;

/** How this instance's checks of the ledger last ended. A restart forgets them. */
@Injectable()
export class LastChecks {
  private readonly byKind = new Map<Check['kind'], Check>();

  constructor(private readonly ledger: Ledger) {}

  note(check: Omit<Check, 'finishedAt'>): void {
    const finishedAt = new Date(this.ledger.clock()).toISOString();
    this.byKind.set(check.kind, { ...check, finishedAt });
  }

  latest(): Check[] {
    return [...this.byKind.values()];
  }
}
