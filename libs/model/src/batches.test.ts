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

test('slices hold every item once', () => {
  expect([...slices([1, 2, 3, 4, 5], 2)]).toEqual([[1, 2], [3, 4], [5]]);
});
