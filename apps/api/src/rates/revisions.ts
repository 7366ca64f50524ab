/** One program's part of a standing baseline, implemented filing or received circular. */
export interface Revision {
  readonly review: string;
  /** A review's baselines and its filing differ in this. */
  readonly reference: string;
  readonly kind: 'baseline' | 'filing' | 'circular';
  readonly program: string;
  readonly state: string;
  /** A baseline has none: the review's circular announced what came after it. */
  readonly circularNumber: string | null;
  readonly advisoryDate: string;
  /** The position of the implementation, baseline, receipt or correction. */
  readonly recordedAt: number;
  readonly isBaseline: boolean;
  readonly ratesDigest: string;
}
