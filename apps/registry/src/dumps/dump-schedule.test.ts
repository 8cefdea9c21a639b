import { isDue } from './dump-schedule';

const at = (time: string) => new Date(`2026-04-01T${time}`);
const state = { now: at('04:00'), lastChangeAt: at('01:00'), lastBuiltAt: at('03:00:02'), retracted: false };

test.each([
  ['not twice for one scheduled time', {}, false],
  ['when a scheduled time was missed', { lastBuiltAt: at('02:00') }, true],
  ['for the first time once the file rests', { lastBuiltAt: null }, true],
  ['not during the first load', { lastBuiltAt: null, lastChangeAt: at('03:59:50') }, false],
  ['not of an empty file', { lastBuiltAt: null, lastChangeAt: null }, false],
])('a dump is built %s', (_, changes, due) => expect(isDue({ ...state, ...changes }, '0 3 * * *')).toBe(due));

test('with no schedule only a suppression builds one', () => {
  expect([false, true].map((retracted) => isDue({ ...state, retracted }, undefined))).toEqual([false, true]);
});
