import { Body, Controller, Query, type StreamableFile } from '@nestjs/common';
import { z } from 'zod';
import { Ledger, Notary, ProjectionRunner } from '#ledger';
import { Catalogue } from '#programs';
import { parseCheckpoint } from '#proofs';
import { DEPTHS, verifyLedger, type LedgerSource } from '#verification';
import { STAFF as allow } from '../platform/caller.js';
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE } from '../platform/http/lists.js';
import { PROGRESS_TYPE, withProgress } from '../platform/http/progress.js';
import { API, ReadRoute, TrialRoute } from '../platform/http/route.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { LastChecks } from './last-checks.js';
import { ledgerSource } from './ledger-source.js';

const MOST_DIGESTS = 500;
const LONGEST_CHECKPOINT = 10_000;

const rangeQuery = z.strictObject({
  after: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(0).max(LARGEST_PAGE).default(DEFAULT_PAGE_SIZE),
});
type Range = z.infer<typeof rangeQuery>;

const logShape = z.object({
  checkpoint: z
    .string()
    .nullable()
    .describe('The last one signed, even if the log is at odds with it.'),
  disowned: z
    .array(z.int())
    .optional()
    .describe('With `limit=0`: the positions under the checkpoint that count for nothing.'),
  doubt: z
    .string()
    .nullable()
    .optional()
    .describe('With `limit=0`: what the service itself has found wrong.'),
  items: z.array(
    z.object({
      position: z.int(),
      time: z.int(),
      stream: z.string(),
      revision: z.int(),
      bytes: z.string(),
    }),
  ),
});
export type RawLog = z.infer<typeof logShape>;

const encodedShape = z.object({
  items: z.array(z.string().nullable()).describe('In base64; null for what is missing.'),
});
export type Encoded = z.infer<typeof encodedShape>;

const digestsBody = z.strictObject({
  digests: z.array(z.string().regex(/^[\da-f]{64}$/)).max(MOST_DIGESTS),
});
const checkBody = z.strictObject({
  depth: z.enum(DEPTHS).default('projections'),
  checkpoint: z.string().max(LONGEST_CHECKPOINT).optional(),
});

function base64(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('base64');
}

function encoded(all: readonly (Uint8Array | undefined)[]): Encoded {
  return { items: all.map((bytes) => (bytes ? base64(bytes) : null)) };
}

/** The ledger as it is stored, unread and unchecked, for a verifier that trusts none of it. */
@Controller(`${API}/verification`)
export class VerificationController {
  private readonly source: LedgerSource;

  constructor(
    ledger: Ledger,
    runner: ProjectionRunner,
    private readonly notary: Notary,
    private readonly calculator: CalculatorThreads,
    private readonly catalogue: Catalogue,
    private readonly checks: LastChecks,
  ) {
    this.source = ledgerSource({ ledger, runner, notary });
  }

  @ReadRoute('log', { summary: 'The stored events', allow, answer: logShape })
  async log(@Query({ schema: rangeQuery }) { after, limit }: Range): Promise<RawLog> {
    const checkpoint = (await this.latestCheckpoint()) ?? null;
    if (limit === 0) {
      const size = checkpoint ? parseCheckpoint(checkpoint).size : 0;
      const disowned = [...(await this.source.disowned(size))];
      return { checkpoint, disowned, doubt: await this.source.doubt(), items: [] };
    }
    const events = await this.source.events(after, limit);
    const items = events.map((event) => ({ ...event, bytes: base64(event.bytes) }));
    return { checkpoint, items };
  }

  @ReadRoute('leaves', { summary: 'The stored leaf hashes', allow, answer: encodedShape })
  async leaves(@Query({ schema: rangeQuery }) { after, limit }: Range): Promise<Encoded> {
    return encoded(await this.source.leaves(after, limit));
  }

  @TrialRoute('contents', { summary: 'Stored content, by digest', allow, answer: encodedShape })
  async contents(
    @Body({ schema: digestsBody }) { digests }: z.infer<typeof digestsBody>,
  ): Promise<Encoded> {
    return encoded(await this.source.contents(digests));
  }

  @TrialRoute('projections', {
    summary: 'Compare the projections with a fresh build',
    allow,
    answer: [PROGRESS_TYPE],
  })
  projections(): StreamableFile {
    return withProgress(async () => {
      const fault = await this.source.projectionFault();
      // The verifier of release 0.1 asks for no doubt, and would pass a log that has one.
      if (!fault) this.notary.doubts.requireNone();
      return fault;
    });
  }

  @TrialRoute('', { summary: 'Have the service verify itself', allow, answer: [PROGRESS_TYPE] })
  verify(
    @Body({ schema: checkBody }) { depth, checkpoint: kept }: z.infer<typeof checkBody>,
  ): StreamableFile {
    return withProgress(async (report) => {
      const checkpoint = await this.latestCheckpoint();
      const position = checkpoint ? parseCheckpoint(checkpoint).size : 0;
      const keys = this.notary.folder.signers().map(({ verifier }) => verifier);
      const { catalogue, calculator } = this;
      const check = { kind: 'verification', position, depth } as const;
      try {
        const verified = await verifyLedger(this.source, {
          keys,
          kept,
          depth,
          report,
          catalogue,
          calculator,
        });
        this.checks.note({ ...check, fault: null });
        return verified;
      } catch (error) {
        // A caller's own checkpoint may be what is wrong, which says nothing of the ledger.
        if (kept === undefined) this.checks.note({ ...check, fault: (error as Error).message });
        throw error;
      }
    });
  }

  /** A log that is in doubt gets no new checkpoint, so the last one signed stands in. */
  private latestCheckpoint(): Promise<string | undefined> {
    return this.notary.checkpoint().catch(() => this.source.checkpoint());
  }
}
