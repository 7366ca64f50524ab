import type { VersionChanges } from './change-shapes.js';

/** `3 changes (1 typed-over, 2 input)`. */
export function describeChanges({
  count,
  counts,
}: Pick<VersionChanges, 'count' | 'counts'>): string {
  if (count === 0) return 'no change';
  const kinds = Object.keys(counts).sort();
  const numbers = kinds.map((kind) => `${counts[kind]} ${kind}`);
  return `${count} ${count === 1 ? 'change' : 'changes'} (${numbers.join(', ')})`;
}
