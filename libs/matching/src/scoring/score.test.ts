import fc from 'fast-check';
import { record } from '../../../../test/matching/records';
import { defaultModel, type Model, pairKey } from '../model/model';
import { Neighbourhood } from '../neighbourhood';
import { Identities } from './identities';
import { sumNearby } from './nearby';
import { score } from './score';
import { weighPairs } from './weigh';

const files = ['ndl', 'nii', 'tokyo', 'trc'];

/** Files that overlap so far that, for a name with one namesake, one identity is 16 times as likely as two. */
const overlapping: Model = {
  ...defaultModel,
  pairs: Object.fromEntries(
    files.flatMap((a) =>
      files.flatMap((b) =>
        a < b ? [[pairKey(a, b, 'eastAsian'), { shared: 0, overlap: 4, alone: 0, corrections: {} }]] : [],
      ),
    ),
  ),
};

function groupOf(entries: [file: string, birth?: string][], name = '山田, 太郎') {
  const records = entries.map(([file, birth], at) => record(`${file}:${String(at).padStart(3, '0')}`, name, { birth }));
  return Neighbourhood.of(records, [], overlapping)[0].group();
}

/** Every partition of the numbers below `size`. */
function* partitions(size: number): Generator<number[][]> {
  if (size === 0) return yield [];
  for (const rest of partitions(size - 1)) {
    yield [...rest, [size - 1]];
    for (const [at, part] of rest.entries()) yield rest.with(at, [...part, size - 1]);
  }
}

const entries = fc.array(fc.tuple(fc.constantFrom(...files), fc.constantFrom(undefined, '1950', '1951')), {
  minLength: 2,
  maxLength: 6,
});

test('the sum equals that over a list of every partition', () => {
  const holds = fc.property(entries, (given) => {
    const group = groupOf(given);
    const identities = new Identities(group.bearers, weighPairs(group, overlapping), () => []);
    const isPossible = (part: number[]) => part.every((a) => part.every((b) => a >= b || !identities.excludes(a, b)));
    const listed = [...partitions(given.length)]
      .filter((partition) => partition.every(isPossible))
      .map((partition) => ({
        partition,
        odds: 2 ** partition.reduce((sum, part) => sum + identities.bitsOf(part), 0),
      }));
    const oddsOf = (some: typeof listed) => some.reduce((sum, { odds }) => sum + odds, 0);
    for (const { a, b, probability } of score(group, overlapping).pairs.filter(
      ({ a, b }) => !identities.excludes(a, b),
    )) {
      const together = listed.filter(({ partition }) => partition.some((part) => part.includes(a) && part.includes(b)));
      expect(probability).toBeCloseTo(oddsOf(together) / oddsOf(listed), 9);
    }
  });
  fc.assert(holds);
});

test('the nearby partitions make no pair sure that the whole sum leaves in doubt', () => {
  const holds = fc.property(entries, (given) => {
    const group = groupOf(given);
    const { pairs } = score(group, overlapping);
    const identities = new Identities(group.bearers, pairs, () => []);
    const ties = pairs.filter((pair) => identities.isTie(pair));
    const { chanceOf } = sumNearby([...group.bearers.keys()], ties, identities);
    for (const { a, b, probability } of ties) if (chanceOf(a, b) > 0.99) expect(probability).toBeGreaterThan(0.95);
  });
  fc.assert(holds);
});

test.each([2, 5, 40])('one left on each side, after %i dated pairs, is not one among them all', (count) => {
  const births = Array.from({ length: count }, (_, at) => String(1700 + 5 * at));
  const group = groupOf(
    ['ndl', 'trc'].flatMap((file) => [...births, undefined].map((birth): [string, string] => [file, birth])),
  );
  const left = score(group, overlapping).pairs.find(
    ({ a, b }) => !group.bearers[a].isDated && !group.bearers[b].isDated,
  );
  // Each dated pair may be broken for it, at the price of a year that agrees by chance.
  expect(left.probability).toBeGreaterThan(0.8 / (1 + count / 79));
});

test('two undated namesakes on each side are left in doubt, among any number of others', () => {
  const dated = Array.from({ length: 8 }, (_, at): [string, string][] => [
    ['nii', `${1700 + 5 * at}`],
    ['tokyo', `${1700 + 5 * at}`],
  ]);
  const { pairs } = score(groupOf([['ndl'], ['ndl'], ['trc'], ['trc'], ...dated.flat()]), overlapping);
  expect(
    pairs.filter(
      ({ probability, findings }) =>
        probability > 0.7 && !findings.some(({ fact }) => fact === 'sameBirth' || fact === 'sameFile'),
    ),
  ).toEqual([]);
});

test('an initial does not make two forenames one', () => {
  const names = { 'ndl:1': 'Ingersoll, Bob', 'nii:1': 'Ingersoll, B.', 'trc:1': 'Ingersoll, Bill' };
  const records = Object.entries(names).map(([place, name]) => record(place, name, { birth: '1937' }));
  const { pairs } = score(Neighbourhood.of(records, [], defaultModel)[0].group(), defaultModel);
  const withInitial = pairs.filter(({ a, b }) => a === 1 || b === 1);
  expect(withInitial.map(({ probability }) => probability)).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0.5, 1)]);
});

test('two namesakes who write on one subject agree in it once, however many catalogues hold their books', () => {
  const bitsOfJoining = (places: string[]) => {
    const records = places.map((place, at) =>
      record(place, '山田, 太郎', {
        works: [{ title: at % 2 ? '雪国紀行' : '海の四季', year: 1980, classNumber: '910', coauthors: [] }],
      }),
    );
    const group = Neighbourhood.of(records, [], overlapping)[0].group();
    const identities = new Identities(group.bearers, weighPairs(group, overlapping), () => []);
    const all = [...records.keys()];
    const [one, other] = [0, 1].map((side) => identities.bitsOf(all.filter((at) => at % 2 === side)));
    return identities.bitsOf(all) - one - other;
  };
  expect(bitsOfJoining(['ndl:1', 'nii:1', 'tokyo:1', 'trc:1'])).toBeCloseTo(bitsOfJoining(['ndl:1', 'nii:1']));
});
