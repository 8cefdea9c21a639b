import { corpus, describeWith } from '../support/needs';
import { TestHub } from '../support/hub';

const targets = [
  { set: 'aozora-enamdict', recall: 0.97, reach: 0.99, wrong: 0, baseline: [0.934, 0] },
  { set: 'enamdict-wikidata', recall: 0.94, reach: 0.99, wrong: 0, baseline: [0.87, 0] },
  { set: 'enamdict-wikidata-undated', recall: 0, reach: 0.98, wrong: 1, baseline: [0.856, 33] },
  { set: 'gnd-idref', recall: 0.75, reach: 0.93, wrong: 0, baseline: [0.696, 0] },
  { set: 'madb-wikipedia', recall: 0.84, reach: 0.89, wrong: 12, baseline: [0.736, 8] },
];

describeWith(['TENKYO_CORPUS'], 'the labelled sets', () => {
  let hub: TestHub;
  beforeAll(() => void (hub = new TestHub()));
  afterAll(() => hub.close());

  test.each(targets)(
    '$set meets its targets',
    async ({ set, recall, reach, wrong, baseline: [baselineRecall, baselineWrong] }) => {
      const { matcher, baseline } = JSON.parse(await hub.run('evaluate', corpus('matching', set), '--json'));

      expect(matcher.recall.value).toBeGreaterThanOrEqual(recall);
      expect(matcher.reach.value).toBeGreaterThanOrEqual(reach);
      expect(matcher.wrong.count).toBeLessThanOrEqual(wrong);
      expect(matcher.queuePerTruePair).toBeLessThanOrEqual(4);
      expect(baseline.recall.value).toBeCloseTo(baselineRecall, 2);
      expect(baseline.wrong.count).toBe(baselineWrong);
    },
    300_000,
  );
});
