import { measure, share, type LabelledPair } from './measure';

const pairs = (...texts: string[]) => texts.map(([a, b]) => ({ a, b }));

test('links are counted by their labels, and by the partners that they displace', () => {
  const labelled: LabelledPair[] = [
    ...pairs('Aa', 'Bb', 'Cc', 'Dd').map((pair) => ({ ...pair, label: 'same' as const })),
    { a: 'E', b: 'e', label: 'different' },
    { a: 'F', b: 'f', label: 'unsure' },
  ];
  const outcome = { links: pairs('Aa', 'Bx', 'Ee', 'Ff', 'Gg'), queued: pairs('Cc', 'Hh'), queueSize: 6 };

  expect(measure(outcome, labelled)).toMatchObject({
    recall: { count: 1, of: 4 },
    reach: { count: 2, of: 4 },
    wrong: { count: 2, of: 3 },
    unsureLinks: 1,
    unlabelledLinks: 1,
    queuePerTruePair: 1.5,
  });
});

test.each([
  [81, 263, 0.2553, 0.3662],
  [0, 20, 0, 0.1611],
])('%i of %i has the Wilson interval %f to %f', (count, of, low, high) => {
  expect(share(count, of)).toMatchObject({ low: expect.closeTo(low, 3), high: expect.closeTo(high, 3) });
});
