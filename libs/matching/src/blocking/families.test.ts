import fc from 'fast-check';
import { Families } from './families';

const SIZE = 30;
const members = Array.from({ length: SIZE }, (_, member) => member);
const joins = fc.array(fc.tuple(fc.nat(SIZE - 1), fc.nat(SIZE - 1)), { maxLength: 40 });

function reachedFrom(member: number, pairs: number[][]) {
  const reached = new Set([member]);
  for (const each of reached)
    for (const pair of pairs) if (pair.includes(each)) pair.forEach((end) => reached.add(end));
  return [...reached].sort((a, b) => a - b);
}

test('a family is all that a chain of joins reaches, and has one leader', () => {
  fc.assert(
    fc.property(joins, (pairs) => {
      const families = new Families(SIZE);
      for (const [a, b] of pairs) families.join(a, b);
      for (const member of members) {
        const reached = reachedFrom(member, pairs);
        expect(families.of(member).sort((a, b) => a - b)).toEqual(reached);
        expect(members.filter((other) => families.leaderOf(other) === families.leaderOf(member))).toEqual(reached);
        expect(families.sizeOf(member)).toBe(reached.length);
      }
    }),
  );
});
