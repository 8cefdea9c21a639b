import fc from 'fast-check';
import { BlockTable } from './block-table';

/** Each record's keys. Its id is its place, from 1. */
function tableOf(records: number[][]): BlockTable {
  const entries = records.flatMap((keys, at) => keys.flatMap((key) => [key, at + 1]));
  const bytes = Buffer.alloc(4 * entries.length);
  entries.forEach((value, at) => bytes.writeInt32BE(value, 4 * at));
  return BlockTable.of([bytes.subarray(0, 8), bytes.subarray(8)]);
}

const key = fc.oneof(fc.integer({ min: -6, max: 6 }), fc.integer());
const files = fc.array(fc.uniqueArray(key, { maxLength: 3 }));

test('it gives the holders of any key', () =>
  fc.assert(
    fc.property(files, key, (records, wanted) => {
      const holders = records.flatMap((keys, at) => (keys.includes(wanted) ? at + 1 : []));
      expect(tableOf(records).holdersOf([wanted])).toEqual(holders);
    }),
  ));

test('the walk gives each record that was asked for once, and no other', () =>
  fc.assert(
    fc.property(files, fc.array(fc.integer({ min: 1, max: 15 })), (records, ids) => {
      expect(tableOf(records).inOrderOfBlocks(ids).sort()).toEqual([...new Set(ids)].sort());
    }),
  ));

test('records that close keys join come together, and those that share only a hint do not', () => {
  expect(tableOf([[4, 3], [20], [8], [20, 3], [4, 8]]).inOrderOfBlocks([1, 2, 3, 4, 5])).toEqual([1, 5, 3, 2, 4]);
});
