export { parseDate } from './date';
export * from './life-dates';
