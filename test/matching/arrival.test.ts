import { TestHub } from '../support/hub';
import { jsonLines } from '../support/records';
import { authorFiles } from './authors';

const files = authorFiles(2000);
const hubs: TestHub[] = [];
afterAll(() => Promise.all(hubs.map((hub) => hub.close())));

async function newHub(): Promise<TestHub> {
  const hub = new TestHub();
  hubs.push(hub);
  await hub.holdOpen();
  for (const code of Object.keys(files)) await hub.run('participant', 'add', code);
  return hub;
}

function load(hub: TestHub, code: string, records = files[code], ...flags: string[]): Promise<string> {
  return hub.run('import', code, hub.write(`${code}.jsonl`, jsonLines(records)), ...flags);
}

/** Each national record as its sorted sources: `ndl:7 trc:7`. */
async function clustersOf(hub: TestHub): Promise<string[]> {
  const clusters = new Map<string, string[]>();
  for (const { id, participant, local_id } of await hub.crosswalk()) {
    clusters.set(id, [...(clusters.get(id) ?? []), `${participant}:${local_id}`]);
  }
  return [...clusters.values()].map((sources) => sources.sort().join(' '));
}

let inOrder: string[];
const shareChanged = (clusters: string[]) => inOrder.filter((one) => !clusters.includes(one)).length / inOrder.length;

beforeAll(async () => {
  const hub = await newHub();
  for (const code of ['ndl', 'nii', 'trc']) await load(hub, code);
  inOrder = await clustersOf(hub);
});

test('among many namesakes, hundreds of authors are linked and under 1% of them wrongly', () => {
  const linked = inOrder.map((cluster) => cluster.match(/\d+/g)).filter((authors) => authors.length > 1);
  expect(linked.length).toBeGreaterThan(500);
  expect(linked.filter((authors) => new Set(authors).size > 1).length / linked.length).toBeLessThan(0.01);
});

test('the order in which files and records arrive changes under 0.1% of clusters', async () => {
  const hub = await newHub();
  for (const code of ['trc', 'nii', 'ndl']) await load(hub, code, files[code].toReversed());

  expect(shareChanged(await clustersOf(hub))).toBeLessThan(0.001);
});

test('workers side by side reach the same clusters', async () => {
  const hub = await newHub();
  await Promise.all([hub.serve(['--only', 'matcher']), hub.serve(['--only', 'matcher'])]);
  await Promise.all(Object.keys(files).map((code) => load(hub, code)));

  expect(shareChanged(await clustersOf(hub))).toBeLessThan(0.001);
  await hub.run('check');
});

test('files that are stored first and matched together reach the same clusters', async () => {
  const hub = await newHub();
  await Promise.all(Object.keys(files).map((code) => load(hub, code, files[code], '--no-match')));
  expect(await hub.crosswalk()).toEqual([]);
  await Promise.all([hub.run('match'), hub.run('match')]);

  expect(shareChanged(await clustersOf(hub))).toBeLessThan(0.001);
  await hub.run('check');
});
