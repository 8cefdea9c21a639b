import { BLOCK_LIMIT } from '@tenkyo/matching';
import { Database, KeyCensus, KeyIndex, PlacedSources, type Session } from '@tenkyo/store';
import { BatchMatcher } from '../../apps/matcher/src/batch-matcher';
import { Calibration } from '../../apps/matcher/src/calibration';
import { CensusKeeper } from '../../apps/matcher/src/census-keeper';
import { LiveHub } from '../support/live-hub';
import { authorFiles } from './authors';

const files = authorFiles(200);
let hub: LiveHub;

beforeEach(async () => {
  hub = await new LiveHub().open();
  for (const code of Object.keys(files)) await hub.participant(code);
});
afterEach(() => hub.close());

const inSnapshot = <Result>(work: (snapshot: Session) => Promise<Result>) => hub.app.get(Database).snapshot(work);
const namesakes = (name: string, length: number) =>
  Array.from({ length }, (_, at) => ({ localId: `${length}-${at}`, type: 'person', heading: { name } }));

test.each(['a scan', 'the index'])('a census names the same rivals and crowded keys as %s', async (way) => {
  await hub.store('ndl', [...files.ndl, ...namesakes('甲, 某', BLOCK_LIMIT), ...namesakes('乙, 某', BLOCK_LIMIT + 1)]);
  await hub.store('nii', files.nii);
  if (way === 'the index') await hub.app.get(KeyIndex).build();

  await inSnapshot(async (snapshot) => {
    const census = await KeyCensus.take(snapshot);
    const answers = [];
    for (const { id, keys } of await hub.sql('SELECT id, keys FROM source_record')) {
      const said = ({ ids, crowded }) => ({ rivals: new Set(ids.filter((other) => other !== id)), crowded });
      answers.push(said(census.sharing(keys)));
      expect(answers.at(-1)).toEqual(said(await new PlacedSources(snapshot).sharing(keys)));
    }
    expect(answers.filter(({ rivals }) => rivals.size === BLOCK_LIMIT - 1)).toHaveLength(BLOCK_LIMIT);
    expect(answers.filter(({ crowded }) => crowded.length > 0)).toHaveLength(BLOCK_LIMIT + 1);
  });
});

describe('a chain of records, each of which shares a key with the next alone', () => {
  const names = ['青木, 甲', '石田, 乙', '上野, 丙', '江口, 丁', '岡本, 戊', '加納, 己', '木下, 庚'];
  const chain = names.slice(1).map((name, at) => ({
    localId: `link-${at}`,
    type: 'person',
    heading: { name: names[at] },
    variants: [{ name }],
  }));
  let ids: number[];

  beforeEach(async () => {
    await hub.store('ndl', [...chain, ...namesakes('甲, 某', 2), ...namesakes('乙, 某', BLOCK_LIMIT + 1)]);
    ids = (await hub.sql('SELECT id FROM source_record ORDER BY id')).map(({ id }) => id);
  });

  const placed = async () => (await hub.sql('SELECT source_id AS id FROM membership ORDER BY 1')).map(({ id }) => id);
  const matchOnly = (id: number) => hub.app.get(BatchMatcher).match({ run: 1, first: id, last: id });

  test('is one family; a crowded key makes none', async () => {
    const { dealer, crowded } = await inSnapshot((snapshot) => KeyCensus.take(snapshot));
    const dealt = (id: number) => new Set([1, 2].flatMap(() => dealer.deal([id], 1000).withFamily));

    expect([0, 6, 8].map((at) => dealt(ids[at]).size)).toEqual([chain.length, 2, 1]);
    expect(crowded.size).toBe(1);
  });

  test('is settled whole, by one of the batches that hold its records', async () => {
    await hub.app.get(Calibration).prepare(1);
    const counts = [];
    for (const id of ids.slice(0, chain.length)) {
      await matchOnly(id);
      counts.push((await placed()).length);
    }

    expect(counts.join(' ')).toMatch(/^(0 )*(6 )*6$/);
    expect(await hub.sql('SELECT id FROM event')).toHaveLength(1);
  });
});

test('a record is matched even where its family has no other that waits', async () => {
  await hub.load('ndl', files.ndl);
  await hub.load('nii', files.nii);

  expect(await hub.sql('SELECT source_id FROM membership')).toHaveLength(files.ndl.length + files.nii.length);
});

test('a census outlasts matching, but not a run or a person at work', async () => {
  const keeper = new CensusKeeper();
  const censusFor = (run: number) => inSnapshot((snapshot) => keeper.of(snapshot, run));
  await hub.load('ndl', files.ndl);
  await hub.store('nii', files.nii);
  const first = await censusFor(2);
  await hub.sql("INSERT INTO event (at, actor, action) VALUES (now(), 'matcher', 'match')");
  expect(first).toBeDefined();
  expect(await censusFor(2)).toBe(first);

  await hub.store('trc', files.trc);
  expect(await censusFor(2)).toBeUndefined();
  expect(await censusFor(3)).toBeInstanceOf(KeyCensus);

  await hub.run('approve', '--yes');
  expect(await censusFor(3)).toBeUndefined();
});

test('no census is taken for a few records', async () => {
  await hub.load('ndl', files.ndl);
  await hub.store('nii', files.nii.slice(0, 3));

  expect(await inSnapshot((snapshot) => new CensusKeeper().of(snapshot, 2))).toBeUndefined();
});
