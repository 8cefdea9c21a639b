import { BLOCK_LIMIT } from '@tenkyo/matching';
import { Database, KeyCensus, PlacedSources, type Session } from '@tenkyo/store';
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
