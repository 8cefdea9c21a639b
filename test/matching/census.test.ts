import { BLOCK_LIMIT } from '@tenkyo/matching';
import { Database, KeyCensus, PlacedSources, type Session } from '@tenkyo/store';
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

test('a census names the same rivals and crowded keys as the index', async () => {
  await hub.store('ndl', [...files.ndl, ...namesakes('甲, 某', BLOCK_LIMIT), ...namesakes('乙, 某', BLOCK_LIMIT + 1)]);
  await hub.store('nii', files.nii);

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

  test('is one family, which comes whole or not at all; a crowded key makes none', async () => {
    const census = await inSnapshot((snapshot) => KeyCensus.take(snapshot));
    const gathered = (positions: number[], room: number) =>
      census
        .withFamilies(
          positions.map((at) => ids[at]),
          room,
        )
        .map((id) => ids.indexOf(id))
        .sort();

    expect(gathered([0, 5, 6, 8], 1000)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
    expect(gathered([0, 6, 8], 5)).toEqual([0, 6, 7, 8]);
    expect(gathered([0, 6, 8], 7)).toEqual([0, 1, 2, 3, 4, 5, 6, 8]);
  });

  test('is settled by the batch that holds its first record', async () => {
    await hub.app.get(Calibration).prepare(1);
    await hub.app.get(BatchMatcher).match({ run: 1, first: ids[0], last: ids[0] });

    const placed = await hub.sql('SELECT source_id AS id FROM membership ORDER BY 1');
    expect(placed.map(({ id }) => id)).toEqual(ids.slice(0, chain.length));
  });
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
