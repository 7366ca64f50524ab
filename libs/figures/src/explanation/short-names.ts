import type { Figure } from '../figure.js';
import type { Leaf } from '../formula-text.js';
import type { Cell } from '../table.js';

/** A name such as `Loss ratio: Property, 2019` in its parts. */
export interface NameParts {
  readonly what: string;
  readonly which: readonly string[];
}

/** The names of a figure's inputs, without what they share with the figure itself. */
export class ShortNames {
  private readonly known = new Map<Figure | Cell, NameParts>();
  private readonly ofFigure: ReadonlySet<string>;
  /** By what inputs are: the figure's qualifiers that every one of them has too. */
  private readonly shared = new Map<string, ReadonlySet<string>>();

  constructor(
    figure: Figure,
    inputs: readonly (Figure | Cell)[],
    private readonly fullName: Leaf,
  ) {
    this.ofFigure = new Set(this.partsOf(figure).which.map(folded));
    for (const input of inputs) {
      const { what, which } = this.partsOf(input);
      const soFar = this.shared.get(what) ?? this.ofFigure;
      this.shared.set(what, new Set(which.map(folded).filter((part) => soFar.has(part))));
    }
  }

  /** Such as `Loss ratio (2019)`. */
  readonly of: Leaf = (leaf) => written(this.ownPartsOf(leaf));

  /** What the input is, with the qualifiers that tell it from the figure and from its like. */
  ownPartsOf(leaf: Figure | Cell): NameParts {
    const { what, which } = this.partsOf(leaf);
    const shared = this.shared.get(what) ?? this.ofFigure;
    return { what, which: which.filter((part) => !shared.has(folded(part))) };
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

/** A qualifier has a capital only where it comes first. */
const folded = (part: string): string => part.toLowerCase();

function written({ what, which }: NameParts): string {
  return which.length > 0 ? `${what} (${which.join(', ')})` : what;
}
