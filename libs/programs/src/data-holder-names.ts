/** No program's own name has a colon, so this takes no name away from a company. */
export const PREFIX = 'data:';

/** The state of a review whose data is no one state's. */
export const NO_STATE = 'US';

/** Whether a review of this program only holds tables, for other reviews to link. */
export const holdsData = (program: string): boolean => program.startsWith(PREFIX);
