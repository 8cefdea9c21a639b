export type { Checkpoint, Feed, HarvestedRecord, Page, Window } from './client/feed';
export { harvestFeed } from './client/harvest';
export { type ClientOptions, ComeBackLater, defaultPatience, type Patience } from './client/patience';
export { type FeedProfile, probeFeed } from './client/probe';
export { datestamp, type Deletions, type ErrorCode, type Granularity, type OaiRequest } from './protocol';
