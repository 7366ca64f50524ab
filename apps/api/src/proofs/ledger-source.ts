import { errorFor } from '#ledger';
import { disownedPositions, LEDGER_STREAM, parseCheckpoint, sha256, type Span } from '#proofs';
import type { LedgerSource } from '#verification';
import type { Storage } from '../platform/storage.js';
import { hashesOfSpans } from './tree.projection.js';

/**
 * This ledger as it is stored, as something to verify. It holds nothing back, but a fault that
 * passes through it raises the alarm.
 */
export function ledgerSource(storage: Pick<Storage, 'ledger' | 'runner' | 'notary'>): LedgerSource {
  const { ledger, runner, notary } = storage;
  const checkpoint = (): string | undefined =>
    notary.lastCheckpoint() ?? notary.folder.keptCheckpoint();

  return {
    checkpoint: () => Promise.resolve(checkpoint()),

    async events(after, limit) {
      const events = await ledger.stored.readAll(after, limit);
      notary.inspect(after, events);
      return events;
    },

    async leaves(after, limit) {
      await runner.settle();
      const { generation, position } = await runner.storedView();
      const end = Math.min(after + limit, position);
      const leaves: Span[] = [];
      for (let leaf = after; leaf < end; leaf++) leaves.push({ start: leaf, end: leaf + 1 });
      return hashesOfSpans(generation, leaves);
    },

    async disowned(until) {
      return [...disownedPositions(await ledger.stored.readStream(LEDGER_STREAM, 0, until))];
    },

    async doubt() {
      const note = checkpoint();
      const signedSize = note ? parseCheckpoint(note).size : 0;
      // Outside a service this reads the whole log, so it is done only when there is more to see.
      if ((await ledger.stored.head()) > signedSize) await notary.follow();
      const { gravest } = notary.doubts;
      return gravest ? errorFor(gravest).message : null;
    },

    async contents(digests) {
      const contents = await ledger.contents.getUnchecked(digests);
      for (const [index, bytes] of contents.entries()) {
        // One that is missing may be one that the caller made up.
        const isChanged = bytes !== undefined && sha256(bytes) !== digests[index];
        if (isChanged) notary.doubts.raise('altered', `the content ${digests[index]} was changed`);
      }
      return contents;
    },

    async projectionFault() {
      await runner.buildIfMissing();
      const fault = await runner.findFault();
      if (!fault) return null;
      const sentence = fault.finding.charAt(0).toUpperCase() + fault.finding.slice(1);
      return fault.detail ? `${sentence}: ${fault.detail}.` : `${sentence}.`;
    },
  };
}
