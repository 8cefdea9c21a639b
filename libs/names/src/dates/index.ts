export { parseDate } from './date';
export * from './life-dates';
export { westernYears } from './eras';
