import { isDisclosed, type ReviewFact } from '#review';

const SUBMITTED_AT = 10;

/** Whether a regulator sees each type of event when it follows the latest submission. */
const SEEN_AFTERWARDS: Record<ReviewFact['type'], boolean> = {
  ReviewOpened: false,
  MethodUpgraded: false,
  TablesLoaded: false,
  FilesAttached: false,
  IndicationComputed: false,
  OverrideProposed: false,
  OverrideApproved: false,
  OverrideRejected: false,
  OverrideWithdrawn: false,
  OverrideLapsed: false,
  OverridesMoved: false,
  FindingAcknowledged: false,
  FilingSubmitted: false,
  AmendmentOpened: false,
  ClosedAsInformational: false,
  CorrectionProposed: false,
  BaselineSet: false,
  BaselineRescinded: false,
  ObjectionRaised: true,
  ObjectionAnswered: true,
  FilingApproved: true,
  FilingDisapproved: true,
  FilingWithdrawn: true,
  FilingImplemented: true,
  CircularReceived: false,
  ImplementationCorrected: true,
  ImplementationRescinded: true,
};

const TYPES = Object.keys(SEEN_AFTERWARDS) as ReviewFact['type'][];

function seenAt(position: number): ReviewFact['type'][] {
  return TYPES.filter((type) =>
    isDisclosed({ ...({ type } as ReviewFact), position }, SUBMITTED_AT),
  );
}

describe('a regulator', () => {
  it('sees everything up to the latest submission, and the submission itself', () => {
    expect(seenAt(SUBMITTED_AT - 1)).toEqual(TYPES);
    expect(seenAt(SUBMITTED_AT)).toEqual(TYPES);
  });

  it('sees afterwards what becomes of the filing, and no work on an amendment', () => {
    expect(seenAt(SUBMITTED_AT + 1)).toEqual(TYPES.filter((type) => SEEN_AFTERWARDS[type]));
  });
});
