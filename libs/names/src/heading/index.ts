export * from './heading';
export { partRole } from './roles';
export * from './separators';
export * from './statement';
