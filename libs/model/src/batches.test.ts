import fc from 'fast-check';
import { inChunks, slices } from './batches';

test('bytes in chunks are the same bytes, and only the last chunk is short', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.uint8Array()), fc.integer({ min: 1, max: 30 }), async (arrays, size) => {
      const parts = arrays.map((array) => Buffer.from(array));
      const chunks = [];
      for await (const chunk of inChunks(parts, size)) chunks.push(chunk);
      expect(Buffer.concat(chunks)).toEqual(Buffer.concat(parts));
      expect(chunks.filter(({ length }, at) => length < (at === chunks.length - 1 ? 1 : size))).toEqual([]);
    }),
  ));

test.each([
  [undefined, [4, 4, 4, 1]],
  [1, [1, 2, 4, 4, 2]],
])('slices from a first of %s hold every item once', (first, sizes) => {
  const items = [...Array(13).keys()];
  const sliced = [...slices(items, 4, first)];
  expect(sliced.map(({ length }) => length)).toEqual(sizes);
  expect(sliced.flat()).toEqual(items);
});
