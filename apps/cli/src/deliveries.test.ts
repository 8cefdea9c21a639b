import { shareOut } from './deliveries';

const deliveries = Object.entries({ nippan: 7, ndl: 52, tokyo: 23, nii: 36, trc: 33 }).map(([code, bytes]) => ({
  code,
  files: [],
  bytes,
}));

test.each([
  [1, ['ndl nii trc tokyo nippan']],
  [2, ['nii trc nippan', 'ndl tokyo']],
  [8, ['ndl', 'nii', 'trc', 'tokyo', 'nippan']],
])('%i processes get about equal shares, and none is started for nothing', (most, expected) => {
  expect(shareOut(deliveries, most).map((share) => share.map(({ code }) => code).join(' '))).toEqual(expected);
});
