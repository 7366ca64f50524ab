import { describeModule, type Catalogue, type ModuleIdentity } from '#programs';
import { VerificationError } from '#proofs';

/** A recorded result that could not be computed again, for want of its module. */
export interface NotRecomputed {
  readonly position: number;
  readonly what: 'indication' | 'rates' | 'extract';
  /** The review's reference. */
  readonly reference: string;
  readonly program: string;
  readonly module: ModuleIdentity;
}

/**
 * No fault was found, but some figures were not computed again, so they are not verified.
 * The message names each module that is needed, and what waits for it.
 */
export class IncompleteVerificationError extends VerificationError {
  constructor(
    readonly notRecomputed: readonly NotRecomputed[],
    catalogue: Catalogue,
  ) {
    const byModule = groupBy(notRecomputed, ({ module }) => module.digest);
    const lines = [
      'Not verified. No fault was found, but some figures could not be computed again.',
      ...byModule.flatMap((results) => linesOfModule(results, catalogue)),
      'Get each module from its author, and give it with --programs. That runs its code.',
    ];
    super(lines.map(asOneLine).join('\n'));
  }
}

type Group = [NotRecomputed, ...NotRecomputed[]];

function linesOfModule(results: Group, catalogue: Catalogue): string[] {
  const [{ program, module }] = results;
  const given = catalogue.moduleOf(program);
  const whyAbsent = given ? `The one given is ${describeModule(given)}.` : 'It was not given.';
  const byReview = groupBy(results, ({ reference, what }) => `${what} ${reference}`);
  return [
    `These need the module ${module.name}, with the digest ${module.digest}. ${whyAbsent}`,
    ...byReview.map(lineOfReview),
  ];
}

function lineOfReview(results: Group): string {
  const [{ reference, what }] = results;
  const positions = results.map(({ position }) => position).join(', ');
  const ending = results.length > 1 ? 's' : '';
  const subject = what === 'rates' ? 'rates' : `${what}${ending}`;
  return `- ${reference}: the ${subject} at position${ending} ${positions}`;
}

function groupBy(
  results: readonly NotRecomputed[],
  keyOf: (result: NotRecomputed) => string,
): Group[] {
  const groups = new Map<string, Group>();
  for (const result of results) {
    const group = groups.get(keyOf(result));
    if (group) group.push(result);
    else groups.set(keyOf(result), [result]);
  }
  return [...groups.values()];
}

/** Names come from the record that is being checked, and must not pass for lines of ours. */
function asOneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}
