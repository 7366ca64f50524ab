import { Controller, ServiceUnavailableException } from '@nestjs/common';
import { z } from 'zod';
import { ProjectionRunner } from '#ledger';
import { ReadRoute } from '../http/route.js';

const healthShape = z.object({ status: z.literal('ok') });
type Health = z.infer<typeof healthShape>;

@Controller('health')
export class HealthController {
  constructor(private readonly runner: ProjectionRunner) {}

  @ReadRoute('ready', { summary: 'Whether the service can answer', allow: 'public', answer: healthShape })
  async ready(): Promise<Health> {
    await this.runner.view().catch(() => {
      throw new ServiceUnavailableException('The database cannot be reached.');
    });
    return { status: 'ok' };
  }
}
