import { isStale } from './status.service';

const harvested = new Date(2026, 3, 1, 2, 40);

test.each([
  ['30 2 * * *', new Date(2026, 3, 2, 12), false],
  ['30 2 * * *', new Date(2026, 3, 3, 2, 31), true],
  [null, new Date(2026, 3, 8, 2), false],
  [null, new Date(2026, 3, 9), true],
])('a feed on the schedule %s is, at %s, stale: %s', (schedule, now, stale) => {
  expect(isStale(schedule, harvested, now)).toBe(stale);
});
