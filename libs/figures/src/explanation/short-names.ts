import type { Figure } from '../figure.js';
import type { Leaf } from '../formula-text.js';
import { groupBy, type Cell } from '../table.js';

/** A name such as `Loss ratio: Property, 2019` in its parts. */
export interface NameParts {
  readonly what: string;
  readonly which: readonly string[];
}

/** The names of a figure's inputs, without what they share with the figure itself. */
export class ShortNames {
  private readonly known = new Map<Figure | Cell, NameParts>();
  private readonly shared: ReadonlySet<string>;
  /** Inputs that would read like another if their names were cut short. */
  private readonly inFull: ReadonlySet<Figure | Cell>;

  constructor(
    figure: Figure,
    inputs: readonly (Figure | Cell)[],
    private readonly fullName: Leaf,
  ) {
    this.shared = new Set(this.partsOf(figure).which.map((part) => part.toLowerCase()));
    const alike = groupBy(inputs, (input) => written(this.ownPartsOf(input)));
    this.inFull = new Set([...alike.values()].filter((group) => group.length > 1).flat());
  }

  /** Such as `Loss ratio (2019)`. */
  readonly of: Leaf = (leaf) =>
    written(this.inFull.has(leaf) ? this.partsOf(leaf) : this.ownPartsOf(leaf));

  /** What the input is, and only those qualifiers that the figure does not have too. */
  ownPartsOf(leaf: Figure | Cell): NameParts {
    const { what, which } = this.partsOf(leaf);
    return { what, which: which.filter((part) => !this.shared.has(part.toLowerCase())) };
  }

  private partsOf(leaf: Figure | Cell): NameParts {
    let parts = this.known.get(leaf);
    if (!parts) {
      const [what = '', ...rest] = this.fullName(leaf).split(': ');
      parts = { what, which: rest.flatMap((text) => text.split(', ')).filter(Boolean) };
      this.known.set(leaf, parts);
    }
    return parts;
  }
}

function written({ what, which }: NameParts): string {
  return which.length > 0 ? `${what} (${which.join(', ')})` : what;
}
