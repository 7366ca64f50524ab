import { Module, type DynamicModule } from '@nestjs/common';
import type { Logger } from 'pino';
import { Database, Ledger, Notary, ProjectionRunner, Snapshots } from '#ledger';
import { loadCatalogue } from '#program-modules';
import { Catalogue } from '#programs';
import { CommittedEvents } from './committed-events.js';
import type { Config } from './config.js';
import { Moments } from './moments.js';
import { Recorder } from './recorder.js';
import type { Storage } from './storage.js';
import { CalculatorThreads } from './threads/calculator-threads.js';
import type { ServedCertificate } from './tls/served-certificate.js';
import { CERTIFICATE, CONFIG, LOGGER } from './tokens.js';

@Module({})
class PlatformModule {}

/** What every feature uses: the ledger, the way to write to it, and the way to name its moments. */
export function platformModule(
  config: Config,
  { database, ledger, runner, notary, snapshots }: Storage,
  logger: Logger,
  certificate: ServedCertificate | null,
): DynamicModule {
  const providers = [
    { provide: CONFIG, useValue: config },
    { provide: LOGGER, useValue: logger },
    { provide: CERTIFICATE, useValue: certificate },
    { provide: Database, useValue: database },
    { provide: Ledger, useValue: ledger },
    { provide: ProjectionRunner, useValue: runner },
    { provide: Notary, useValue: notary },
    { provide: Snapshots, useValue: snapshots },
    { provide: Catalogue, useFactory: () => loadCatalogue(config.programs) },
    CalculatorThreads,
    Moments,
    Recorder,
    CommittedEvents,
  ];
  return { module: PlatformModule, global: true, providers, exports: providers };
}
