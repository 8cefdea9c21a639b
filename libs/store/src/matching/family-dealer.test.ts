import { Families } from '@tenkyo/matching';
import fc from 'fast-check';
import { FamilyDealer } from './family-dealer';

function familiesOf(size: number, pairs: number[][]) {
  const families = new Families(size);
  for (const [a, b] of pairs) families.join(a, b);
  return families;
}

const range = (first: number, length: number) => Array.from({ length }, (_, at) => first + at);
const sorted = (ids: number[]) => ids.toSorted((a, b) => a - b);

test('one round of batches deals every record once, with its whole family', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(29), fc.nat(29)), { maxLength: 30 }), (pairs) => {
      const families = familiesOf(30, pairs);
      const dealer = new FamilyDealer(families, 30);
      const batches = [0, 10, 20].map((first) => range(first, 10));
      const hands = batches.map((ids) => dealer.deal(ids, 30));

      expect(sorted(hands.flatMap(({ withFamily }) => withFamily))).toEqual(range(0, 30));
      hands.forEach(({ withFamily, passed }, at) => {
        for (const id of withFamily) expect(batches[at]).toContain(families.leaderOf(id));
        // A batch must not match by itself a record that another, still at work, has been dealt.
        expect(passed).toEqual(batches[at].filter((id) => !withFamily.includes(id)));
      });
    }),
  );
});

test('a record whose leader never comes is passed once, and then takes its family', () => {
  const families = familiesOf(2, [[0, 1]]);
  const follower = 1 - families.leaderOf(0);
  const dealer = new FamilyDealer(families, 2);

  expect(dealer.deal([follower], 10)).toEqual({ withFamily: [], alone: [], passed: [follower] });
  expect(sorted(dealer.deal([follower], 10).withFamily)).toEqual([0, 1]);
});

test('the members of a family that does not fit go alone', () => {
  const families = familiesOf(4, [
    [0, 1],
    [1, 2],
  ]);

  expect(new FamilyDealer(families, 4).deal(range(0, 4), 2)).toEqual({ withFamily: [3], alone: [0, 1, 2], passed: [] });
});

test('families that span the file are spread over its batches', () => {
  const pairs = range(0, 900).map((id) => [id, id + 100]);
  const dealer = new FamilyDealer(familiesOf(1000, pairs), 1000);
  const sizes = [0, 250, 500, 750].map((first) => dealer.deal(range(first, 250), 1000).withFamily.length);

  expect(Math.max(...sizes)).toBeLessThan(400);
});
