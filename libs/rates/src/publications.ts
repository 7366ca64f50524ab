import { jsonContent } from '#proofs';
import { reviewIdOf, type Publication, type ReviewEvent, type ReviewFact } from '#review';
import type { Reach } from './rate-log.js';
import type { PublicationRow } from './row-shapes.js';

/** The rates of one filing, circular or baseline, and between which positions they were the record. */
export interface PublishedSet extends Omit<PublicationRow, 'kind' | 'scope'> {
  readonly digest: string;
  readonly origin: 'baseline' | 'filing' | 'circular';
  readonly circularNumber: string | null;
  /** The company whose own rates they are. Null for advisory ones, and those that name none. */
  readonly company: string | null;
  /** It ended only to go on under another effective date. */
  isMoved: boolean;
}

/** What a review's details say of its rates. */
interface Naming {
  readonly company?: string | null | undefined;
  readonly circularNumber?: string | null | undefined;
}

/** The events that bear on which rates are in force. */
export const RATE_EVENTS: readonly ReviewFact['type'][] = [
  'ReviewOpened',
  'FilingImplemented',
  'CircularReceived',
  'ImplementationCorrected',
  'ImplementationRescinded',
  'BaselineSet',
  'BaselineRescinded',
];
const NO_RATES = jsonContent([]).digest;

/** Every set of rates that the log has put in force or taken back, from checked events alone. */
export class Publications {
  private readonly byState = new Map<string, PublishedSet[]>();
  private readonly byReview = new Map<string, PublishedSet[]>();
  private readonly namings = new Map<string, Naming>();

  constructor(private readonly reach: Reach) {}

  /** Those recorded by a position, ended or not. Without a state, those of every state. */
  async knownAt(position: number, state: string | undefined): Promise<PublishedSet[]> {
    await this.reach(position);
    const sets = state === undefined ? [...this.byState.values()].flat() : this.byState.get(state);
    return (sets ?? []).filter((set) => set.known_from <= position);
  }

  take(event: ReviewEvent): void {
    const { position } = event;
    const review = reviewIdOf(event.stream) ?? '';
    if (event.type === 'ReviewOpened') this.namings.set(review, event.payload);
    const { company = null, circularNumber = null } = this.namings.get(review) ?? {};
    const standing = (this.byReview.get(review) ?? []).filter((set) => set.known_until === null);

    for (const set of standing.filter((each) => isEndedBy(event, each))) {
      set.known_until = position;
      if (event.type !== 'ImplementationCorrected') continue;
      const { effectiveDate } = event.payload;
      this.add({ ...set, known_from: position, known_until: null, effective_date: effectiveDate });
      set.isMoved = true;
    }
    if (event.type === 'FilingImplemented') {
      const { version, submittedAt } = event.payload;
      this.add({
        ...setOf(event.payload, review, position),
        origin: 'filing',
        company,
        circularNumber,
        version,
        explained_at: submittedAt,
      });
    }
    if (event.type === 'CircularReceived') {
      const { version, scope } = event.payload;
      const received = setOf(event.payload, review, position);
      this.add({
        ...received,
        origin: 'circular',
        circularNumber,
        version,
        listed: scope === 'listed',
      });
    }
    if (event.type === 'BaselineSet') {
      this.add({ ...setOf(event.payload, review, position), company });
    }
  }

  private add(set: PublishedSet): void {
    if (set.digest === NO_RATES) return;
    this.byState.set(set.state, [...(this.byState.get(set.state) ?? []), set]);
    this.byReview.set(set.review, [...(this.byReview.get(set.review) ?? []), set]);
  }
}

/** Whether a set that was recorded by a position was still the record there. */
export function standsAt({ known_until }: PublishedSet, position: number): boolean {
  return known_until === null || known_until > position;
}

function isEndedBy(event: ReviewEvent, set: PublishedSet): boolean {
  const isBaseline = set.version === null;
  switch (event.type) {
    case 'ImplementationCorrected':
    case 'ImplementationRescinded':
      return !isBaseline;
    case 'BaselineSet':
    case 'BaselineRescinded':
      return isBaseline && set.reference === event.payload.reference;
    default:
      return false;
  }
}

/** As a baseline has it. */
function setOf(publication: Publication, review: string, position: number): PublishedSet {
  return {
    known_from: position,
    known_until: null,
    effective_date: publication.effectiveDate,
    program: publication.program,
    state: publication.state,
    reference: publication.reference,
    review,
    version: null,
    explained_at: position,
    rates: position,
    digest: publication.ratesDigest,
    origin: 'baseline',
    circularNumber: null,
    company: null,
    listed: false,
    isMoved: false,
  };
}
