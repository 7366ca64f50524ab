import { Module } from '@nestjs/common';
import { HealthController } from './health.controller.js';
import { RebuildController } from './rebuild.controller.js';
import { Upkeep } from './upkeep.js';

@Module({ controllers: [HealthController, RebuildController], providers: [Upkeep] })
export class OperationModule {}
