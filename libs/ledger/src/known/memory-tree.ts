import { joinSubtrees, nodeHash, rootOf, subtreesOf, type Span, type Subtree } from '#proofs';

const HASH_BYTES = 32;
const HASHES_PER_PAGE = 2048;

/** Nodes below this height are hashed again when asked for, which halves the memory. */
const LOWEST_KEPT = 4;

interface SavedHashes {
  readonly pages: readonly Buffer[];
  readonly length: number;
}

export interface SavedTree {
  readonly size: number;
  readonly levels: ReadonlyMap<number, SavedHashes>;
  readonly edge: readonly Buffer[];
}

/** Hashes side by side in pages: a million buffers of their own would take several times more. */
class HashList {
  private pages: Buffer[] = [];
  private length = 0;

  push(hash: Buffer): void {
    const slot = this.length++ % HASHES_PER_PAGE;
    if (slot === 0) this.pages.push(Buffer.alloc(HASHES_PER_PAGE * HASH_BYTES));
    this.pages.at(-1)?.set(hash, slot * HASH_BYTES);
  }

  at(index: number): Buffer {
    const page = this.pages[Math.floor(index / HASHES_PER_PAGE)];
    if (!page || index >= this.length) throw new RangeError(`The tree has no node ${index} yet`);
    const start = (index % HASHES_PER_PAGE) * HASH_BYTES;
    return page.subarray(start, start + HASH_BYTES);
  }

  save(): SavedHashes {
    return { pages: this.pages, length: this.length };
  }

  load({ pages, length }: SavedHashes): void {
    this.pages = pages.map((page) => Buffer.from(page));
    this.length = length;
  }
}

/** The Merkle tree, held where the store's owner cannot reach it, at about 36 bytes a leaf. */
export class MemoryTree {
  size = 0;
  /** By height. */
  private readonly levels = new Map<number, HashList>();
  /** The perfect subtrees that make up the whole tree, largest first. */
  private edge: Buffer[] = [];

  append(leaf: Buffer): void {
    this.level(0).push(leaf);
    let node = leaf;
    let height = 0;
    // Each trailing 1 in the size's binary form is a subtree that this leaf completes.
    for (let rest = this.size++; rest % 2 === 1; rest = (rest - 1) / 2) {
      node = nodeHash(this.edge.pop() as Buffer, node);
      height++;
      if (height >= LOWEST_KEPT) this.level(height).push(node);
    }
    this.edge.push(node);
  }

  /** The leaf hash of the event at a position, from 1. */
  leafAt(position: number): Buffer {
    return this.level(0).at(position - 1);
  }

  /** The root that the tree had at a size. */
  rootAt(size: number): Buffer {
    if (size === this.size) return joinSubtrees(this.edge);
    return this.hashOf({ start: 0, end: size });
  }

  /** The hash of a span that a proof asks for. */
  hashOf(span: Span): Buffer {
    return joinSubtrees(subtreesOf(span).map((subtree) => this.hashOfSubtree(subtree)));
  }

  save(): SavedTree {
    const levels = new Map([...this.levels].map(([height, level]) => [height, level.save()]));
    return { size: this.size, levels, edge: this.edge };
  }

  /** It copies the hashes, so that the file that they lie in can be let go. */
  load({ size, levels, edge }: SavedTree): void {
    this.size = size;
    for (const [height, hashes] of levels) this.level(height).load(hashes);
    this.edge = edge.map((hash) => Buffer.from(hash));
  }

  private hashOfSubtree({ height, index }: Subtree): Buffer {
    if (height >= LOWEST_KEPT) return this.level(height).at(index);
    const width = 2 ** height;
    const leaves = this.level(0);
    return rootOf(Array.from({ length: width }, (_, offset) => leaves.at(index * width + offset)));
  }

  private level(height: number): HashList {
    let level = this.levels.get(height);
    if (!level) {
      level = new HashList();
      this.levels.set(height, level);
    }
    return level;
  }
}
