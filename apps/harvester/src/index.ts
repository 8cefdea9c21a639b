export * from './harvester.module';
export * from './harvester.service';
export type { Watcher } from './load/load';
