import { outcome, record } from '../../../../test/matching/records';
import type { Judgement, Neighbour } from '../neighbourhood';
import { calibrate } from './calibrate';

/** Distinct Western names: Aaxwell, Aamon; Abxwell, Abmon; … */
function nameAt(at: number): string {
  const letters = String.fromCharCode(65 + Math.floor(at / 26), 97 + (at % 26));
  return `${letters}x${letters}well, ${letters}mon`;
}

const file = (code: string, count: number, birth?: string) =>
  Array.from({ length: count }, (_, at) => record(`${code}:${at}`, nameAt(at), { birth }));

function weightsOf(sample: Neighbour[], judgements: Judgement[] = []) {
  const sizes: Record<string, number> = {};
  for (const { file } of sample) sizes[file] = (sizes[file] ?? 0) + 1;
  return calibrate({ sizes, sample, others: [], judgements });
}

const undated = (name: string) => [record('a:new', name), record('b:new', name)];
const chloe = undated('Gabathuler, Chloé');

test('three records leave the defaults as they are', () => {
  expect(outcome(chloe, [], weightsOf([...chloe, record('a:1', '夏目, 漱石')])).joined).toHaveLength(1);
});

test('where dates show equal names to be namesakes, a name alone stops linking', () => {
  const agreeing = weightsOf([...file('a', 50, '1950'), ...file('b', 50, '1950')]);
  const conflicting = weightsOf([...file('a', 50, '1950'), ...file('b', 50, '1900')]);
  expect(outcome(chloe, [], agreeing).joined).toHaveLength(1);
  expect(outcome(chloe, [], conflicting).joined).toHaveLength(0);
});

test("reviewers' judgements count likewise", () => {
  const [a, b] = [file('a', 20), file('b', 20)];
  const judgements = a.map(({ id }, at): Judgement => ({ a: id, b: b[at].id, verdict: 'different' }));
  expect(outcome(chloe, [], weightsOf([...a, ...b], judgements)).joined).toHaveLength(0);
});

test('a surname that a file is full of tells less', () => {
  const family = Array.from({ length: 40 }, (_, at) =>
    record(`a:${at}`, `Gabathuler, ${nameAt(at).replace(', ', '')}`),
  );
  expect(outcome(chloe, [], weightsOf(family)).joined).toHaveLength(0);
});

test('a title that many records cite is no evidence', () => {
  const citations = ['現代日本の百人'];
  const citing = Array.from({ length: 20 }, (_, at) => record(`a:${at}`, nameAt(at), { citations }));
  const pair = ['a:new', 'b:new'].map((place) => record(place, '出久根, 達郎', { citations }));
  expect(outcome(pair).joined).toHaveLength(1);
  expect(outcome(pair, [], weightsOf(citing)).joined).toHaveLength(0);
});

test('the weights between two files depend on neither a third nor the order, and survive JSON', () => {
  const two = [...file('a', 30, '1950'), ...file('b', 20, '1900')];
  const three = JSON.parse(JSON.stringify(weightsOf([...file('c', 40, '1950'), ...two.toReversed()])));
  expect(three).toMatchObject(weightsOf(two));
});
