/**
 * Where one kind of happening is told to whoever is listening, if anyone is. It lets expressions
 * and figures be journalled without knowing of the journal.
 */
export class NoticeBoard<Item> {
  private listener: ((item: Item) => void) | undefined;

  /** Tells the innermost listener. Without one it does nothing. */
  post(item: Item): void {
    this.listener?.(item);
  }

  /** Runs work, which must be synchronous, and gives `listener` all that it posts. */
  listenDuring(work: () => void, listener: (item: Item) => void): void {
    const outer = this.listener;
    this.listener = listener;
    try {
      work();
    } finally {
      this.listener = outer;
    }
  }

  /** Whether anyone listens, for a notice that would cost something to make. */
  get isHeard(): boolean {
    return this.listener !== undefined;
  }
}
