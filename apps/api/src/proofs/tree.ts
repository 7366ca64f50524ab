import { Injectable } from '@nestjs/common';
import { ProjectionRunner } from '#ledger';
import { inclusionSpans, type Span } from '#proofs';
import { hashesOfSpans } from './tree.projection.js';

/** Roots and proofs of the Merkle tree, at any size up to the log's. */
@Injectable()
export class Tree {
  constructor(private readonly runner: ProjectionRunner) {}

  async hashes(spans: readonly Span[], size: number): Promise<Buffer[]> {
    const view = await this.runner.view();
    if (view.position >= size) return hashesOfSpans(view.generation, spans);
    // A checkpoint can be a moment ahead of the projections.
    await this.runner.catchUp(size);
    return hashesOfSpans((await this.runner.view()).generation, spans);
  }

  async root(size: number): Promise<Buffer> {
    return (await this.hashes([[0, size]], size))[0] as Buffer;
  }

  async inclusionProofs(positions: readonly number[], size: number): Promise<Buffer[][]> {
    const spans = positions.map((position) => inclusionSpans(position - 1, size));
    const hashes = await this.hashes(spans.flat(), size);
    let end = 0;
    return spans.map(({ length }) => hashes.slice(end, (end += length)));
  }
}
