import { standingSignOff, type Review, type ReviewEvent } from '#review';

/** What is wrong with a sign-off, or with the one that a submission claims. `review` is from before. */
export function signOffFault(review: Review, { type, payload }: ReviewEvent): string | undefined {
  if (type === 'SignedOff') {
    const { indication } = review;
    const isLatest =
      indication?.computed.position === payload.indication &&
      indication.figuresDigest === payload.figuresDigest;
    return isLatest ? undefined : "the indication signed is not the review's latest.";
  }
  if (type === 'FilingSubmitted') {
    const standing = standingSignOff(review.memorandum)?.signed.position;
    if (payload.signOff !== standing) return 'the sign-off submitted is not the one that stood.';
  }
  return undefined;
}
