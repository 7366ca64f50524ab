import { counted } from '#figures';

/** Says that each of `count` approvals had a second person. `noun` is singular. */
export function noneSelfApproved(count: number, noun: string): string {
  if (count === 0) return `No ${noun} was approved`;
  if (count === 1) return `The one ${noun} was not approved by its proposer`;
  return `None of ${counted(count, noun)} was approved by its proposer`;
}
