import { MatcherService } from '@tenkyo/matcher';
import { buildKeyIndex, Database } from '@tenkyo/store';
import { eventually } from '../support/hub';
import { LiveHub } from '../support/live-hub';
import { ogai, soseki } from '../support/records';

let hub: LiveHub;

beforeEach(async () => {
  hub = await new LiveHub().open();
  await hub.participant('ndl', { independent: true });
});
afterEach(() => hub.close());

const indexes = () => hub.sql("SELECT FROM pg_indexes WHERE tablename = 'source_record' AND indexdef ~ 'gin'");

test('the first records are stored without the index, and matching them builds it', async () => {
  await hub.match();
  await hub.store('ndl', [soseki('1'), ogai('2')]);
  expect(await indexes()).toHaveLength(0);

  await hub.match();
  expect(await indexes()).toHaveLength(1);
});

test('several matchers build it once', async () => {
  await hub.store('ndl', [soseki('1')]);
  await Promise.all([1, 2, 3].map(() => buildKeyIndex(hub.app.get(Database))));

  expect(await indexes()).toHaveLength(1);
});

test('a duplicate is found without it, and a running matcher builds it though nothing waits', async () => {
  const token = await hub.user('cataloguer', 'ndl', 'cataloguer');
  const register = async (more = {}) => {
    const draft = { type: 'person', heading: soseki('1').heading, citations: ['人名事典'], ...more };
    return (await hub.post('/registry/v1/authorities', token, draft)).body;
  };
  const { id } = await register();
  const { duplicates } = await register({ heading: { name: '夏目, 漱石', reading: 'ナツメ, ソウセキ' }, dryRun: true });
  expect(duplicates).toMatchObject([{ id }]);
  expect(await indexes()).toHaveLength(0);

  hub.app.get(MatcherService).start();
  await eventually(async () => expect(await indexes()).toHaveLength(1));
});
