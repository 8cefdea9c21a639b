import { LiveHub } from '../support/live-hub';
import { PlainFeed } from '../support/plain-feed';
import { ichiyo, marcxml, ogai, person, rohan, soseki } from '../support/records';

const longAgo = '2024-01-01T00:00:00Z';
let hub: LiveHub, feed: PlainFeed, admin: string;

const status = async () => (await hub.get('/registry/v1/status', admin)).body;
const lastQuery = () => feed.requests.findLast(({ query }) => query.has('metadataPrefix')).query;

beforeAll(async () => {
  hub = await new LiveHub().open();
  feed = await new PlainFeed().start();
  // The identifiers are serial numbers that are also other records' local ids.
  [soseki('4'), ogai('3'), ichiyo('2'), rohan('1')].forEach((record, index) =>
    feed.put(`oai:x:${index + 1}`, marcxml(record), longAgo),
  );
  await hub.participant('office');
  admin = await hub.user('admin', 'office', 'admin');
});
afterAll(async () => {
  await hub.close();
  await feed.close();
});

test('a feed with a wrong prefix is refused at once, with what the server offers', async () => {
  const added = await hub.attempt(['participant', 'add', 'ndl', '--oai', feed.url, '--prefix', 'mods']);
  expect(added).toMatchObject({ status: 1, stderr: expect.stringMatching(/mods.*marcxml/) });
});

test('credentials reach the server, and are never shown', async () => {
  const added = await hub.run(
    'participant',
    'add',
    'ndl',
    '--independent',
    '--oai',
    feed.url.replace('//', '//ndl:s3cret@'),
  );
  expect((await status()).participants[0]).toMatchObject({ code: 'ndl', stale: true });
  const harvest = await hub.attempt(['harvest', 'ndl'], { TENKYO_LOG_LEVEL: 'debug' });
  expect(feed.requests.at(-1).authorization).toBe(`Basic ${btoa('ndl:s3cret')}`);
  const shown = [
    added,
    harvest.stdout,
    harvest.stderr,
    await hub.run('participant', 'list', '--json'),
    await hub.run('status'),
  ];
  shown.push((await hub.get('/registry/v1/participants', admin)).text, JSON.stringify(await status()));
  expect(shown.join()).not.toMatch(new RegExp(`s3cret|${btoa('ndl:s3cret')}`));
});

test('a run is recorded, and its feed is then current', async () => {
  const { participants, runs } = await status();
  expect(participants[0]).toMatchObject({ code: 'ndl', records: 4, stale: false });
  expect(runs[0]).toMatchObject({
    kind: 'harvest',
    status: 'done',
    pages: 2,
    new: 4,
    repairs: 0,
    error: null,
    seconds: expect.any(Number),
    window: { until: expect.any(String) },
  });
});

test('the next harvest asks only for changes, and a deletion finds the record that its identifier stood for', async () => {
  feed.put('oai:x:1');
  feed.put('oai:x:unknown/3');
  expect(await hub.run('harvest', 'ndl')).toContain('0 new, 0 changed, 0 unchanged, 1 deleted');
  expect(lastQuery().get('from') > longAgo).toBe(true);
  expect([await hub.idOf('ndl', '4'), await hub.idOf('ndl', '1')]).toEqual([undefined, expect.any(String)]);
});

test('a full harvest finds a silent deletion, and keeps a record that became unreadable', async () => {
  feed.items.delete('oai:x:2');
  feed.put('oai:x:3', '<record xmlns="http://www.loc.gov/MARC21/slim"/>');
  expect(await hub.attempt(['harvest', 'ndl', '--full'])).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('1 deleted, 1 rejected'),
  });
  expect([await hub.idOf('ndl', '3'), await hub.idOf('ndl', '2')]).toEqual([undefined, expect.any(String)]);
  feed.put('oai:x:3', marcxml(ichiyo('2')));
});

test('rolling back a harvest also takes the feed back, so that no change is passed over', async () => {
  const [{ checkpoint }] = await hub.sql(`SELECT checkpoint FROM participant WHERE code = 'ndl'`);
  feed.put('oai:x:4', marcxml(person('1', '誤, 記')));
  const [, run] = /run (\d+)/.exec(await hub.run('harvest', 'ndl'));
  expect(await hub.run('rollback', run)).toContain('1 changed');
  expect(await hub.search('幸田露伴')).toMatchObject([{ variants: [] }]);
  expect((await hub.sql(`SELECT checkpoint FROM participant WHERE code = 'ndl'`))[0].checkpoint.since).toBe(
    checkpoint.since,
  );
});

test('a paused participant is not harvested', async () => {
  expect(
    (await hub.request('PATCH', '/registry/v1/participants/ndl', { token: admin, body: { paused: true } })).body.paused,
  ).toBe(true);
  expect(await hub.attempt(['harvest', 'ndl'])).toMatchObject({ status: 1, stderr: expect.stringContaining('paused') });
  expect((await hub.post('/registry/v1/participants/ndl/harvest', admin)).status).toBe(409);
});

test('removing a participant withdraws no approved record', async () => {
  expect((await hub.attempt(['participant', 'remove', 'ndl'])).status).toBe(2);
  expect(await hub.run('participant', 'remove', 'ndl', '--yes')).toContain('2 deleted');
  expect(await hub.search('幸田露伴')).toMatchObject([{ sources: [] }]);
  expect(await status()).toMatchObject({ participants: [{ code: 'office' }], flagged: 2 });
  await hub.expectSound();
});
