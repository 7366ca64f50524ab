import { hasRole, STAFF, type User } from './access.js';

export const isStaff = (user: User): boolean => hasRole(user, STAFF);

export const regulates = (user: User, state: string): boolean =>
  user.roles.includes('regulator') && user.states.includes(state);
