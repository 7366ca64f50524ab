import type { AuditedDecision } from '#reports';
import type { User } from '../platform/caller.js';

/** What the trail and the audit report say of an event. */
export interface Account {
  /** To follow the actor's name. */
  readonly deed: string;
  /** The review that it is about, and the name under which the event knows it, if it has one. */
  readonly review?: { readonly id: string; readonly reference?: string } | undefined;
  readonly before: string;
  readonly after: string;
  /** If it put a company's decision in force. */
  readonly decision?: AuditedDecision | undefined;
}

/**
 * A kind of stream beside the reviews' own. Each list is of positions, up to and including `until`.
 * The rules that `verify` holds it to are a `SideChecker` of libs/verification.
 */
export interface SideStream {
  /** What a regulator may see. */
  disclosedTo(regulator: User, until: number): Promise<number[]>;
  /** The events that are about a review. */
  about(review: string, until: number): Promise<number[]>;
  /** What a review's pack holds for a caller: the events about it, and those that they rest on. */
  forPack(user: User, review: string, until: number): Promise<number[]>;
  /** By position, for those of these positions that are in a stream of this kind. */
  accountsAt(positions: readonly number[]): Promise<Map<number, Account>>;
}
