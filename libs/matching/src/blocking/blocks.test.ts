import { record } from '../../../../test/matching/records';
import { Blocks } from './blocks';
import { BLOCK_LIMIT, blockingKeys } from './keys';

const comparisons = (records: ReturnType<typeof record>[]) => [...new Blocks(records, blockingKeys).pairs()];

test('a pair that shares several keys is compared once', () => {
  const both = ['ndl:1', 'trc:1'].map((place) => record(place, '夏目, 漱石||ナツメ, ソウセキ', { birth: '1867' }));
  expect(comparisons(both)).toEqual([both]);
});

test('both orders of a name share a key, even without a separator', () => {
  expect(comparisons([record('ndl:1', '夏目漱石'), record('trc:1', '漱石, 夏目')])).toHaveLength(1);
});

test("a record meets those that cite its id, and NII's ids are cited as NACSIS ids", () => {
  const citing = record('ndl:1', 'Koda, R.', { identifiers: [{ scheme: 'nacsis', value: 'da00680164' }] });
  expect(comparisons([citing, record('nii:DA00680164', '幸田, 露伴')])).toHaveLength(1);
});

test.each([200, 2000, 20_000])('each of %i namesakes costs a bounded number of comparisons', (count) => {
  const namesakes = Array.from({ length: count }, (_, at) =>
    record(`ndl:${at}`, '鈴木, 一郎||スズキ, イチロウ', { birth: String(1900 + (at % 100)) }),
  );
  expect(comparisons(namesakes).length / count).toBeLessThan(BLOCK_LIMIT / 2);
});
