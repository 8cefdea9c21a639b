export type { Checkpoint, Feed, HarvestedRecord, Page, Window } from './client/feed';
export { harvestFeed } from './client/harvest';
export { type ClientOptions, ComeBackLater, type Patience } from './client/patience';
export { type FeedProfile, probeFeed } from './client/probe';
export { datestamp, type Deletions, type ErrorCode, type Granularity, type OaiRequest } from './protocol';
export { FixedRepository, isSelected } from './server/fixed-repository';
export { listenOnLoopback, type LoopbackServer, oaiListener, xmlContentType } from './server/loopback';
export * from './server/repository';
export { respond } from './server/respond';
