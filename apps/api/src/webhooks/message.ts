import type { CompanyFact } from '#companies';
import type { Recorded } from '#proofs';
import { reviewIdOf, type ReviewFact } from '#review';

export interface Message {
  /** The same at every attempt. */
  readonly id: string;
  /** Of the event that it tells of. */
  readonly position: number;
  readonly body: string;
}

type Told = Partial<Record<(ReviewFact | CompanyFact)['type'], string>>;

/** The type of message, by the type of event. Receivers rely on these names. */
export const MESSAGE_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    OverrideProposed: 'override.proposed',
    OverrideApproved: 'override.approved',
    OverrideRejected: 'override.rejected',
    OverrideWithdrawn: 'override.withdrawn',
    OverrideLapsed: 'override.lapsed',
    AdoptionProposed: 'adoption.proposed',
    AdoptionApproved: 'adoption.approved',
    AdoptionRejected: 'adoption.rejected',
    AdoptionWithdrawn: 'adoption.withdrawn',
    CorrectionProposed: 'correction.proposed',
    FilingSubmitted: 'filing.submitted',
    FilingApproved: 'filing.approved',
    FilingDisapproved: 'filing.disapproved',
    FilingWithdrawn: 'filing.withdrawn',
    ObjectionRaised: 'objection.raised',
    ObjectionAnswered: 'objection.answered',
    FilingImplemented: 'rates.implemented',
    CircularReceived: 'rates.received',
    BaselineSet: 'rates.baseline_set',
    ImplementationCorrected: 'rates.corrected',
    ImplementationRescinded: 'rates.rescinded',
    BaselineRescinded: 'rates.rescinded',
  } satisfies Told),
);

/** A set is proposed and decided as a whole. Its members lapse one by one. */
const SET_TYPES: Readonly<Record<string, string>> = {
  OverrideProposed: 'set.proposed',
  OverrideApproved: 'set.approved',
  OverrideRejected: 'set.rejected',
  OverrideWithdrawn: 'set.withdrawn',
} satisfies Told;

/** All that is read of a payload. */
interface Named {
  readonly id?: string;
  readonly review?: string;
  readonly set?: { readonly id: string };
}

/**
 * What is said of an event, if anything. An admin chooses who hears it and may not read reviews,
 * so it has only ids that the service made: no figure, name, state or text.
 *
 * @param next The event after it, if any. Of a set's events, only the last gives a message.
 */
export function messageOf(event: Recorded, next: Recorded | undefined): Message | undefined {
  const set = setOf(event);
  const type = set ? SET_TYPES[event.type] : MESSAGE_TYPES.get(event.type);
  const setGoesOn = set !== undefined && next?.type === event.type && setOf(next) === set;
  if (!type || setGoesOn) return undefined;

  const { position, stream, time } = event;
  const { id, review } = event.payload as Named;
  const data = { position, review: reviewIdOf(stream) ?? review, proposal: set ?? id };
  return { id: `msg_${event.id}`, position, body: JSON.stringify({ type, timestamp: time, data }) };
}

function setOf({ type, payload }: Recorded): string | undefined {
  return type in SET_TYPES ? (payload as Named).set?.id : undefined;
}
