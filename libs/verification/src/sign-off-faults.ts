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

/** What a pack's verification says of its review's sign-off, if it has had one. */
export function signOffVerified({ memorandum: { signOff } }: Review): string[] {
  if (!signOff) return [];
  const signer = `${signOff.signed.actor.name}, ${signOff.credentials}`;
  if (!signOff.lapsed) return [`The last figures are those signed off by ${signer}.`];
  return [`The sign-off by ${signer} lapsed at position ${signOff.lapsed.position}.`];
}
