import type { Expression } from './expression.js';
import type { Figure } from './figure.js';

/** What one run of a method did. */
export interface Journal {
  /** In order, those of scratch sheets too. */
  readonly figures: Figure[];
  /** What its steps looked at, and so may have settled the structure from. */
  readonly read: Set<Expression>;
}

let open: Journal | undefined;

/** Runs work, which must be synchronous, and gives its journal. */
export function journalOf(work: () => void): Journal {
  const outer = open;
  const journal = (open = { figures: [], read: new Set() });
  try {
    work();
    return journal;
  } finally {
    open = outer;
  }
}

export function noteFigure(figure: Figure): void {
  open?.figures.push(figure);
}

export function noteRead(expression: Expression): void {
  open?.read.add(expression);
}
