import { Module, type DynamicModule } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import type { Logger } from 'pino';
import { AccessModule } from './access/index.js';
import { AttestationsModule } from './attestations/index.js';
import { AuditModule } from './audit/index.js';
import { CompaniesModule } from './companies/index.js';
import { ComparisonsModule } from './comparisons/index.js';
import { ControlsModule } from './controls/index.js';
import { DependentsModule } from './dependents/index.js';
import { DiscussionModule } from './discussion/index.js';
import { FilingsModule } from './filings/index.js';
import { FindingsModule } from './findings/index.js';
import { ImpactsModule } from './impacts/index.js';
import { LinkOriginsModule, LinksModule } from './links/index.js';
import { MemorandaModule } from './memoranda/index.js';
import { OperationModule } from './operation/index.js';
import { OverridesModule } from './overrides/index.js';
import type { Config } from './platform/config.js';
import { platformModule } from './platform/platform.module.js';
import { projectionsOf } from './platform/projections.js';
import { openStores, type Storage } from './platform/storage.js';
import type { ServedCertificate } from './platform/tls/served-certificate.js';
import { ProgramsModule } from './programs/index.js';
import { ProofsModule } from './proofs/index.js';
import { RatesModule } from './rates/index.js';
import { ReportsModule } from './reports/index.js';
import { ReviewsModule } from './reviews/index.js';
import { ScenariosModule } from './scenarios/index.js';
import { WebhooksModule } from './webhooks/index.js';
import { WorkModule } from './work/index.js';
import { SearchModule } from './search/index.js';

const FEATURES = [
  AccessModule,
  ProgramsModule,
  ReviewsModule,
  OverridesModule,
  ScenariosModule,
  DiscussionModule,
  FindingsModule,
  MemorandaModule,
  FilingsModule,
  RatesModule,
  LinksModule,
  LinkOriginsModule,
  CompaniesModule,
  ImpactsModule,
  ComparisonsModule,
  DependentsModule,
  ControlsModule,
  AuditModule,
  AttestationsModule,
  ProofsModule,
  ReportsModule,
  WebhooksModule,
  WorkModule,
  SearchModule,
  OperationModule,
];

@Module({ imports: [CqrsModule.forRoot(), ...FEATURES] })
class AppModule {}

export function appModule(
  config: Config,
  storage: Storage,
  logger: Logger,
  certificate: ServedCertificate | null,
): DynamicModule {
  return { module: AppModule, imports: [platformModule(config, storage, logger, certificate)] };
}

/** Opens the stores with the projections of every feature, and starts no application. */
export function openStorage(config: Config): Promise<Storage> {
  return openStores(config, projectionsOf(FEATURES));
}
