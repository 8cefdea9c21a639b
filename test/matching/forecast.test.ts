import { defaultWeights } from '@tenkyo/matching';
import { Settings } from '@tenkyo/platform';
import { Database } from '@tenkyo/store';
import { BatchMatcher } from '../../apps/matcher/src/batch-matcher';
import { type Forecast, forecast, stillSound, survey } from '../../apps/matcher/src/forecast';
import { LiveHub } from '../support/live-hub';
import { ichiyo, ogai, rohan, soseki } from '../support/records';

const withoutCensus = { of: () => Promise.resolve(undefined) };
let hub: LiveHub;
let made: Forecast;

async function batchOf(...localIds: string[]) {
  const [batch] = await hub.sql(
    'SELECT min(run_id) AS run, min(id) AS first, max(id) AS last FROM source_record WHERE local_id = ANY($1)',
    [localIds],
  );
  return batch;
}

/** The groups that the forecast may still make, by local id. */
async function soundGroups() {
  const sound = await stillSound(hub.app.get(Database), made);
  return sound?.resolution.groups
    .map((ids) => ids.map((id) => made.surroundings.sources.get(id).localId).join())
    .sort();
}

beforeEach(async () => {
  hub = await new LiveHub().open();
  for (const code of ['ndl', 'nii', 'trc']) await hub.participant(code);
  await hub.load('trc', [rohan('rohan')]);
  await hub.store('ndl', [soseki('soseki'), ogai('ogai')]);
  await hub.store('nii', [soseki('soseki-2'), ichiyo('ichiyo')]);
  const batch = await batchOf('soseki', 'ogai');
  const seen = await hub.app.get(Database).snapshot((snapshot) => survey(snapshot, batch, withoutCensus));
  made = await forecast(seen, { weights: defaultWeights, thresholds: hub.app.get(Settings).thresholds });
});
afterEach(() => hub.close());

test('another batch takes from a forecast only what it has touched', async () => {
  await hub.app.get(BatchMatcher).match(await batchOf('ichiyo'));
  expect(await soundGroups()).toEqual(['ogai', 'soseki,soseki-2']);

  await hub.app.get(BatchMatcher).match(await batchOf('soseki-2'), { alone: true });
  expect(await soundGroups()).toEqual(['ogai']);
});

test.each([
  ['a run', () => hub.store('trc', [ogai('ogai-2')])],
  ['a person', () => hub.run('approve', '--yes')],
])('%s voids the whole forecast', async (_, act) => {
  await act();

  expect(await soundGroups()).toBeUndefined();
});
