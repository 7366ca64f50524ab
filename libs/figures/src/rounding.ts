import { formatNumber } from './number-formats.js';

/** Significant digits kept when binary noise is cleared. */
export const SIGNIFICANT_DIGITS = 12;

/** The most decimals that `Intl.NumberFormat` writes on Node 20. */
export const MOST_WRITTEN_PLACES = 20;

const MOST_ROUNDED_PLACES = 15;

/** More than clearing noise can move a number, relative to its size. */
const REACH_OF_NOISE = 1e-11;

// Parsed, not computed: `**` differs in its last bits between Node versions.
const SCALES = Array.from({ length: MOST_ROUNDED_PLACES + 1 }, (_, places) =>
  Number(`1e${places}`),
);

/** Clears binary noise at the 12th significant digit, so that 0.168 × 1.25 is exactly 0.21. */
export function clearNoise(value: number): number {
  return Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

/** All the decimal digits that a binary number is sure to hold. */
const SURE_DIGITS = 15;

/** A given number for printing: 0.30000000000000004 is 0.3, and no digit that was typed is lost. */
export function withoutLastBits(value: number): number {
  return Number(value.toPrecision(SURE_DIGITS));
}

/**
 * Rounds half away from zero, after clearing binary noise. Never returns −0. `places` is 0 to 15.
 */
export function roundTo(value: number, places: number): number {
  const scale = SCALES[places] ?? NaN;
  const scaled = Math.abs(value) * scale;
  // Clearing noise is slow, and matters only beside a tie.
  const fraction = scaled - Math.floor(scaled);
  const nearTie = Math.abs(fraction - 0.5) <= scaled * REACH_OF_NOISE;
  const rounded = Math.round(nearTie ? clearNoise(scaled) : scaled) / scale;
  return value < 0 && rounded !== 0 ? -rounded : rounded;
}

/** A number in plain decimals, with at least `places` of them and no digit lost. */
export function decimalText(value: number, places = 0): string {
  const fixed = value.toFixed(places);
  const isExactAndPlain = Number(fixed) === value && !fixed.includes('e');
  if (isExactAndPlain) return fixed;
  return formatNumber(value, {
    useGrouping: false,
    minimumFractionDigits: places,
    maximumFractionDigits: MOST_WRITTEN_PLACES,
  });
}
