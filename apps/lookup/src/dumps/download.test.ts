import { rangeOf } from './download';

test.each([
  ['bytes=0-499', [0, 499]],
  ['bytes=9500-', [9500, 9999]],
  ['bytes=-500', [9500, 9999]],
  ['bytes=9000-20000', [9000, 9999]],
  ['bytes=0-0,-1', undefined],
  ['bytes=5-1', undefined],
  ['bytes=-', undefined],
])('%s of 10,000 bytes is %j', (header, range) => expect(rangeOf(header, 10_000)).toEqual(range));
