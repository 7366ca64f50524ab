import { Module } from '@nestjs/common';
import { CompanyStreams } from './company-streams.js';
import { SideStreams } from './side-streams.js';

@Module({ providers: [CompanyStreams, SideStreams], exports: [SideStreams] })
export class SideStreamsModule {}
