const FIRST_PAUSE_SECONDS = 5;
const GROWTH = 3;
const LONGEST_PAUSE_SECONDS = 3600;
const MOST_JITTER = 0.2;

/** The seconds to wait after so many failures in a row. `chance` is from 0 to 1. */
export function pauseAfter(failures: number, chance: number): number {
  const pause = Math.min(FIRST_PAUSE_SECONDS * GROWTH ** (failures - 1), LONGEST_PAUSE_SECONDS);
  return pause * (1 + MOST_JITTER * chance);
}
