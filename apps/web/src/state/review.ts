import type { Schemas } from '#client';

export type Review = Schemas['Review'];

/** Whether a review's tables and overrides may still change. */
export function isOpenForChanges({ status }: Pick<Review, 'status'>): boolean {
  return status === 'draft' || status === 'amending';
}

/** Before a program's name, it gives the program that only holds its tables, for others to link. */
export const DATA_ONLY = 'data:';

export function holdsDataOnly({ program }: Pick<Review, 'program'>): boolean {
  return program.startsWith(DATA_ONLY);
}
