import { eventually, TestHub } from '../support/hub';
import { describeWith } from '../support/needs';
import { DebianPostgres, debianPostgres } from '../support/postgres';
import { jsonLines, ogai, soseki } from '../support/records';

describeWith([debianPostgres], 'lookup on a streaming replica', () => {
  const [primary, replica] = [new DebianPostgres(), new DebianPostgres()];
  const [whole, lookup] = [new TestHub(), new TestHub()];
  let token: string;

  const upload = (record: object) => whole.post('/registry/v1/participants/ndl/uploads', token, jsonLines([record]));
  const finds = (hub: TestHub, name: string) => eventually(async () => expect(await hub.search(name)).toHaveLength(1));

  beforeAll(async () => {
    const DATABASE_URL = await (await primary.create()).createDatabase('hub');
    const DATABASE_REPLICA_URL = (await replica.follow(primary)).url('hub');
    for (const hub of [whole, lookup]) Object.assign(hub.env, { DATABASE_URL, DATABASE_REPLICA_URL });
  });
  afterAll(async () => {
    await Promise.all([whole.close(), lookup.close()]);
    await Promise.all([primary.close(), replica.close()]);
  });

  test('waits for the schema to arrive, and serves what the primary is given', async () => {
    await Promise.all([lookup.serve(['--only', 'lookup']), whole.serve()]);
    await whole.run('participant', 'add', 'ndl', '--independent');
    token = await whole.user('admin', 'ndl', 'admin');
    await upload(soseki('1'));
    await finds(lookup, '夏目漱石');
  });

  test('dates an OAI-PMH answer no later than a change that has yet to arrive', async () => {
    await replica.sql('hub', 'SELECT pg_wal_replay_pause()');
    await upload(ogai('2'));
    await eventually(async () =>
      expect((await whole.get('/registry/v1/authorities?q=森鷗外', token)).body.items).toHaveLength(1),
    );
    expect([await whole.search('森鷗外'), await lookup.search('森鷗外')]).toEqual([[], []]);
    const [, date] = /<responseDate>(.*?)</.exec((await lookup.get('/oai?verb=Identify')).text);

    await replica.sql('hub', 'SELECT pg_wal_replay_resume()');
    await finds(whole, '森鷗外');
    expect((await lookup.get(`/oai?verb=ListRecords&metadataPrefix=oai_dc&from=${date}`)).text).toContain('鷗外');
  });

  test('goes on while the primary is down', async () => {
    await primary.kill();
    expect((await whole.get('/registry/v1/status', token)).status).toBe(503);
    expect((await lookup.get('/ready')).status).toBe(200);
    expect([await whole.search('夏目漱石'), await lookup.search('夏目漱石')].flat()).toHaveLength(2);
  });
});
