// How the streams beside the reviews' own appear in the trail, in reports and in packs.
export type { Account } from './side-stream.js';
export { SideStreams } from './side-streams.js';
export { SideStreamsModule } from './side-streams.module.js';
