import { Controller, StreamableFile } from '@nestjs/common';
import { z } from 'zod';
import { Ledger, Notary, ProjectionRunner, Snapshots, within } from '#ledger';
import { ReadRoute } from '../platform/http/route.js';
import { Metrics } from './metrics.js';

const TIMEOUT_MS = 3000;

const healthShape = z.object({
  status: z.enum(['ok', 'read-only']),
  checking: z
    .literal(true)
    .optional()
    .describe('The whole log has not yet been read since the start.'),
});
type Health = z.infer<typeof healthShape>;

@Controller()
export class HealthController {
  constructor(
    private readonly ledger: Ledger,
    private readonly runner: ProjectionRunner,
    private readonly notary: Notary,
    private readonly snapshots: Snapshots,
    private readonly metrics: Metrics,
  ) {}

  @ReadRoute('health/live', {
    summary: 'Whether the process runs',
    allow: 'public',
    answer: healthShape,
  })
  live(): Health {
    return { status: 'ok' };
  }

  /** A service whose log is in doubt stays ready: its reads are needed to find the fault. */
  @ReadRoute('health/ready', {
    summary: 'Whether the stores answer',
    allow: 'public',
    answer: healthShape,
  })
  async ready(): Promise<Health> {
    const answers = Promise.all([this.runner.view(), this.ledger.events.head()]);
    await within(TIMEOUT_MS, 'A store', answers);
    if (this.notary.finding) return { status: 'read-only' };
    return this.snapshots.unchecked > 0 ? { status: 'ok', checking: true } : { status: 'ok' };
  }

  @ReadRoute('metrics', { summary: 'Prometheus metrics', allow: ['admin'], answer: ['text/plain'] })
  async scrape(): Promise<StreamableFile> {
    const text = await this.metrics.text();
    return new StreamableFile(Buffer.from(text), { type: this.metrics.registry.contentType });
  }
}
