import { entangledWith, innermost, partsOf } from './reach';

const neighbourhood = {
  neighbours: [
    { id: 1, keys: [10, 99], inFocus: true },
    { id: 2, keys: [10, 20], inFocus: true, cluster: 7 },
    { id: 3, keys: [20], inFocus: false },
    { id: 4, keys: [30], inFocus: true, cluster: 7 },
    { id: 5, keys: [7, 99], inFocus: false },
  ],
  crowded: new Set([99]),
  judgements: [],
};

test('a record is innermost unless it shares an uncrowded key with the edge', () => {
  expect(innermost(neighbourhood).map(({ id }) => id)).toEqual([1, 4]);
});

test('records are entangled through keys and national records, but not through a crowded key', () => {
  expect([...entangledWith(new Set([3]), neighbourhood)].sort()).toEqual([1, 2, 3, 4]);
  expect([...entangledWith(new Set([5, 6]), neighbourhood)]).toEqual([5]);
});

test('a judgement ties two parts together, unless one of its records is absent', () => {
  const parts = (a: number, b: number) =>
    partsOf({ ...neighbourhood, judgements: [{ a, b, verdict: 'same' }] }).map((part) => part.map(({ id }) => id));

  expect(parts(4, 5)).toEqual([[1, 2, 3, 4, 5]]);
  expect(parts(4, 6)).toEqual([[1, 2, 3, 4], [5]]);
});
