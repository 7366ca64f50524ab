import { Module } from '@nestjs/common';
import { CompanyStreams } from './company-streams.js';
import { DiscussionStreams } from './discussion-streams.js';
import { SideStreams } from './side-streams.js';

@Module({ providers: [CompanyStreams, DiscussionStreams, SideStreams], exports: [SideStreams] })
export class SideStreamsModule {}
