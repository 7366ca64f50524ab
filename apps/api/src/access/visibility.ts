import type { Review } from '#review';
import { hasRole, STAFF, type User } from './access.js';

export const isStaff = (user: User): boolean => hasRole(user, STAFF);

/** Whether the user regulates the review's state, and the review has been submitted. */
export function isFiledWith(user: User, { details, filing }: Review): boolean {
  return user.roles.includes('regulator') && user.states.includes(details.state) && filing.versions.length > 0;
}
