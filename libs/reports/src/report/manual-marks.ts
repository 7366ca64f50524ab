import { BY_JUDGMENT } from '#programs';
import type { TableCell } from '../document.js';
import type { Entry } from './manual-entries.js';
import { withSeparators } from './rate-tables.js';

type Change = 'unchanged' | 'changed' | 'new' | 'withdrawn';

const KEY_TO_MARKS =
  'A value in [brackets] is the present one, and is deleted. The proposed value follows it.';
const NOTHING_TO_COMPARE = 'No present values are known for this table, so nothing is marked.';

/** An entry as the manual will print it. */
export function plainCell({ proposed = '' }: Entry): TableCell {
  return { text: withSeparators(proposed) };
}

/** An entry with its change in words and brackets, which survive a photocopier. */
export function markedCell(entry: Entry): TableCell {
  const { text } = plainCell(entry);
  const deleted = `[${withSeparators(entry.present ?? '')}]`;
  const cells: Record<Change, TableCell> = {
    unchanged: { text },
    changed: { text: `${deleted} ${text}` },
    new: { text: `New ${text}`, marked: true },
    withdrawn: { text: `${deleted} Withdrawn`, marked: true },
  };
  return cells[changeOf(entry)];
}

/** Without any present value, a rate that is new cannot be told from one that was not given. */
export function canBeMarked(entries: readonly Entry[]): boolean {
  return entries.some(({ present }) => present !== undefined);
}

/** How many of one table's entries change, and how to read the marks. */
export function describeMarks(entries: readonly Entry[]): string {
  if (!canBeMarked(entries)) return NOTHING_TO_COMPARE;
  const numbered = entries.filter((entry) => !isOnlyJudged(entry));
  const changes = numbered.map(changeOf);
  const counts = (['changed', 'new', 'withdrawn', 'unchanged'] as const).map((change) => {
    const count = changes.filter((each) => each === change).length;
    return `${count.toLocaleString('en-US')} ${change}`;
  });
  return `${counts.join(', ')}. ${KEY_TO_MARKS}`;
}

/** A list of present rates need not hold its (a)s, so such an entry is neither marked nor counted. */
function isOnlyJudged({ present, proposed }: Pick<Entry, 'present' | 'proposed'>): boolean {
  return proposed === BY_JUDGMENT && present === undefined;
}

function changeOf({ present, proposed }: Entry): Change {
  if (proposed === undefined) return 'withdrawn';
  if (present === undefined) return isOnlyJudged({ proposed }) ? 'unchanged' : 'new';
  const isSame = present === proposed || Number(present) === Number(proposed);
  return isSame ? 'unchanged' : 'changed';
}
