export * from './heading';
export * from './separators';
