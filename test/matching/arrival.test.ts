import { LiveHub } from '../support/live-hub';
import { jsonLines } from '../support/records';
import { authorFiles } from './authors';

// No file is large enough for the bulk path, but the three together are.
const files = authorFiles(2600);
let hub: LiveHub;

beforeEach(async () => {
  hub = await new LiveHub().open();
  for (const code of Object.keys(files)) await hub.participant(code);
});
afterEach(() => hub.close());

const importAll = () =>
  Promise.all(
    Object.keys(files).map((code) =>
      hub.run('import', code, hub.write(`${code}.jsonl`, jsonLines(files[code].toReversed()))),
    ),
  );

/** Each national record as its sorted sources: `ndl:7 trc:7`. */
async function clusters(): Promise<string[]> {
  const rows = await hub.sql(`
    SELECT string_agg(code || ':' || local_id, ' ' ORDER BY code) AS sources
    FROM membership m JOIN source_record s ON s.id = m.source_id JOIN participant p ON p.id = s.participant_id
    GROUP BY serial`);
  return rows.map(({ sources }) => sources);
}

let inOrder: string[];

async function expectSameClusters(): Promise<void> {
  const found = new Set(await clusters());
  expect(inOrder.filter((one) => !found.has(one)).length / inOrder.length).toBeLessThan(0.001);
  await hub.expectSound();
}

test('among many namesakes, hundreds of authors are linked and under 1% of them wrongly', async () => {
  for (const code of ['ndl', 'nii', 'trc']) await hub.load(code, files[code]);
  inOrder = await clusters();

  const linked = inOrder.map((cluster) => cluster.match(/\d+/g)).filter((authors) => authors.length > 1);
  expect(linked.length).toBeGreaterThan(500);
  expect(linked.filter((authors) => new Set(authors).size > 1).length / linked.length).toBeLessThan(0.01);
});

test('workers side by side, with the records in the other order, reach the same clusters', async () => {
  await importAll();

  await expectSameClusters();
});
