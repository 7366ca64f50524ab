import { SERVICE_ACTOR, type Actor } from '#proofs';

export const ROLES = ['actuary', 'approver', 'compliance', 'regulator', 'reader', 'admin'] as const;
export type Role = (typeof ROLES)[number];

/** The roles that see every review, whole. */
export const STAFF: readonly Role[] = ['actuary', 'approver', 'compliance'];

/** A regulator sees only what was filed in their states. */
export const REVIEW_READERS: readonly Role[] = [...STAFF, 'regulator'];

export const RATE_READERS: readonly Role[] = [...REVIEW_READERS, 'reader'];

/** Who is calling. Events of the access stream store this shape. */
export interface User extends Actor {
  readonly roles: readonly Role[];
  /** For a regulator. */
  readonly states: readonly string[];
  /** In lower case. A verified OIDC sign-in with this address is this user. */
  readonly email?: string;
  /** Only for a reader from `standInRegulator`. No token gives it. */
  readonly standIn?: { readonly submitting?: Submitting | undefined };
}

/** A review that is about to be submitted as it stands at a position. */
interface Submitting {
  readonly review: string;
  readonly position: number;
}

export function hasRole(user: User, roles: readonly Role[]): boolean {
  return user.roles.some((role) => roles.includes(role));
}

export function isStaff(user: User): boolean {
  return hasRole(user, STAFF);
}

export function regulates(user: User, state: string): boolean {
  return user.roles.includes('regulator') && user.states.includes(state);
}

/**
 * A reader who sees what a state's regulator does, or will once `submitting` is recorded. What is
 * to be sent to a regulator is written for this reader, whoever asks for it.
 */
export function standInRegulator(state: string, submitting?: Submitting): User {
  return { ...SERVICE_ACTOR, roles: ['regulator'], states: [state], standIn: { submitting } };
}
