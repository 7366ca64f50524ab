import { partDigests } from './links/table-parts.js';
import { allOverrides, type Override } from './overrides.js';
import type { Review } from './review.js';

/**
 * The ids of all whose work a review rests on: who loaded or linked any of its data, here or
 * in a link's source, or proposed an override that was approved.
 * Work in an earlier review counts for as long as it is carried along.
 *
 * @param predecessors The review that this was opened from, then the one that that was opened
 *   from, and so on; each as it stood when its successor was opened.
 */
export function contributorsTo(review: Review, predecessors: readonly Review[]): Set<string> {
  const approved = allOverrides(review.overrides).filter(({ approval }) => approval !== undefined);
  return new Set([
    ...review.loaders,
    ...approved.map(proposerOf),
    ...earlierLoaders(review, predecessors),
    ...approved.flatMap((override) => earlierProposers(override, predecessors)),
  ]);
}

/** All the loaders of each predecessor from which a table has come down without a new load. */
function earlierLoaders(review: Review, predecessors: readonly Review[]): string[] {
  const loaders: string[] = [];
  let carried = [...review.tables.keys()];
  let successor = review;
  for (const earlier of predecessors) {
    carried = carried.filter((name) => isAsInherited(successor, name) && earlier.tables.has(name));
    if (carried.length === 0) break;
    loaders.push(...earlier.loaders);
    successor = earlier;
  }
  return loaders;
}

/** Whether any part of it is still as it came. Loading the same data again does not make it someone else's. */
function isAsInherited({ tables, inherited }: Review, name: string): boolean {
  const [now, atFirst] = [tables.get(name), inherited?.get(name)];
  if (!now || !atFirst) return false;
  const firstParts = partDigests(atFirst);
  return partDigests(now).some((digest) => firstParts.includes(digest));
}

/** Who proposed the same selection in each predecessor, as far back as it goes unbroken. */
function earlierProposers(override: Override, [nearest, ...further]: readonly Review[]): string[] {
  const { proposal, formerFigures = [] } = override;
  const same = [...formerFigures, proposal.figure]
    .flatMap((figure) => nearest?.overrides.approved.get(figure) ?? [])
    .filter((earlier) => earlier.proposal.value === proposal.value);
  return same.flatMap((earlier) => [proposerOf(earlier), ...earlierProposers(earlier, further)]);
}

function proposerOf({ proposed }: Override): string {
  return proposed.actor.id;
}
