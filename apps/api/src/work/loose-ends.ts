import type { Adoption, Company } from '#companies';
import type { Comment, Comments } from '#discussion';
import { allOverrides, type Override, type Overrides, type Stamp } from '#review';

interface Rejection {
  readonly reason: string;
  readonly rejected: Stamp;
}

/**
 * A user's rejected overrides, but for those whose figure has been proposed for again. A set is
 * given once, by its first member, until any of its figures is.
 */
export function standingRejections(
  overrides: Overrides,
  user: string,
): (Rejection & { override: Override })[] {
  const all = allOverrides(overrides);
  const lastProposed = new Map(all.map((each) => [each.proposal.figure, each.proposed.position]));
  return all.flatMap((override) => {
    const { status, ending, proposed, proposal } = override;
    if (status !== 'rejected' || !ending || proposed.actor.id !== user) return [];
    const members = proposal.set
      ? all.filter((each) => each.proposal.set?.id === proposal.set?.id)
      : [override];
    const isProposedAgain = members.some(
      (each) => (lastProposed.get(each.proposal.figure) ?? 0) > ending.position,
    );
    if (members[0] !== override || isProposedAgain) return [];
    const { reason, ...rejected } = ending;
    return [{ override, reason, rejected }];
  });
}

/** The same for a company's decisions, by revision. */
export function rejectedAdoptions(
  { adoptions }: Company,
  user: string,
): (Rejection & { adoption: Adoption })[] {
  return adoptions.flatMap((adoption) => {
    const { status, settled, proposed, terms, note } = adoption;
    if (status !== 'rejected' || !settled || proposed.actor.id !== user) return [];
    const isProposedAgain = adoptions.some(
      (other) =>
        other.proposed.position > settled.position &&
        other.terms.reference === terms.reference &&
        other.terms.state === terms.state,
    );
    return isProposedAgain ? [] : [{ adoption, reason: note ?? '', rejected: settled }];
  });
}

/**
 * The last comment of each open thread in which someone else spoke last. In another's review, only
 * the threads that the user has spoken in.
 */
export function unansweredBy(user: string, comments: Comments, isOwnReview: boolean): Comment[] {
  const all = [...comments.byId.values()];
  const joined = new Set(
    all.filter(({ made }) => made.actor.id === user).map(({ thread }) => thread),
  );
  const lastOfEach = new Map(all.map((comment) => [comment.thread, comment]));
  return [...lastOfEach.values()]
    .filter(({ thread }) => !comments.resolutions.has(thread))
    .filter(({ thread }) => isOwnReview || joined.has(thread))
    .filter(({ made }) => made.actor.id !== user);
}
