import { Module } from '@nestjs/common';
import { HealthController } from './health.controller.js';
import { Upkeep } from './upkeep.js';

@Module({ controllers: [HealthController], providers: [Upkeep] })
export class OperationModule {}
