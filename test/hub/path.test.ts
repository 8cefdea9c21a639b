import { gzipSync } from 'node:zlib';
import { Redis } from 'ioredis';
import { eventually, rowsOf, TestHub } from '../support/hub';
import { describeWith } from '../support/needs';
import { PlainFeed } from '../support/plain-feed';
import { collection, ichiyo, jsonLines, marcxml, ogai, person, rohan, soseki } from '../support/records';
import { startRedis } from '../support/redis';

/** The whole way of a name, through the built program. */
function thePath(startQueues: () => Promise<{ url?: string; stop?(): Promise<unknown> }>) {
  let hub: TestHub, feed: PlainFeed, queues, reviewer: string;

  beforeAll(async () => {
    queues = await startQueues();
    hub = new TestHub(queues.url ? { REDIS_URL: queues.url } : {});
    feed = await new PlainFeed().start();
    for (const record of [soseki('1'), ogai('2'), person('3', '鈴木, 三重吉', 'スズキ, ミエキチ', '1882-1936')]) {
      feed.put(`oai:ndl:${record.localId}`, marcxml(record));
    }
    await hub.run('participant', 'add', 'ndl', '--independent', '--oai', feed.url);
    await hub.serve();
    await hub.run('participant', 'add', 'trc');
    reviewer = await hub.user('reviewer', 'ndl', 'reviewer');
  });
  afterAll(async () => {
    await hub.close();
    await feed.close();
    await queues.stop?.();
  });

  test("a harvest follows resumption tokens, and an independent participant's records are public when it returns", async () => {
    expect(await hub.run('harvest', 'ndl')).toMatch(/3 new, 0 changed.*2 pages/);
    for (const query of ['夏目漱石', 'なつめ そうせき', 'Soseki Natsume']) {
      expect(await hub.search(query)).toMatchObject([
        { status: 'approved', heading: { name: '夏目, 漱石' }, birth: '1867' },
      ]);
    }
  });

  test("another participant's records are linked, left provisional or queued for review", async () => {
    const records = [person('a', '森, 鴎外', 'モリ, オウガイ', '1862-1922'), ichiyo('b'), person('c', '鈴木, 三重吉')];
    const file = hub.write('trc.xml.gz', gzipSync(collection(records.map((record) => marcxml(record)))));
    expect(await hub.run('import', 'trc', file)).toContain('3 new');

    const all = await hub.crosswalk();
    const place = (localId) => all.find((row) => row.local_id === localId);
    expect(place('a')).toEqual({ id: place('2').id, status: 'approved', participant: 'trc', local_id: 'a' });
    expect(place('b').status).toBe('provisional');
    expect(rowsOf(await hub.run('export', '--format', 'candidates', '--all'))).toMatchObject([
      { id_a: place('3').id, id_b: place('c').id },
    ]);
    expect(
      rowsOf(await hub.run('export', '--format', 'crosswalk'))
        .map((row) => row.local_id)
        .sort(),
    ).toEqual(['1', '2', '3', 'a']);

    expect((await hub.get('/api/v1/sources/trc/a')).headers.get('location')).toMatch(
      new RegExp(`/api/v1/authorities/${place('2').id}$`),
    );
    expect(await hub.search('樋口一葉')).toEqual([]);
    expect((await hub.get('/api/v1/sources/trc/b')).status).toBe(404);
    expect((await hub.get(`/api/v1/authorities/${place('b').id}`)).status).toBe(404);

    const before = await hub.run('export', '--format', 'jsonl', '--all');
    expect(await hub.run('import', 'trc', file)).toContain('0 new, 0 changed, 3 unchanged');
    expect(await hub.run('export', '--format', 'jsonl', '--all')).toBe(before);
  });

  test('a cataloguer registers a record, and it is public once a reviewer approves it', async () => {
    const cataloguer = await hub.user('cataloguer', 'trc', 'cataloguer');
    const heading = { name: '正岡, 子規', reading: 'マサオカ, シキ' };
    const { status, body } = await hub.post('/registry/v1/authorities', cataloguer, {
      type: 'person',
      heading,
      citations: ['病牀六尺'],
    });
    expect([status, body.status]).toEqual([201, 'provisional']);
    expect(await hub.search('正岡子規')).toEqual([]);
    const approve = (token) => hub.post(`/registry/v1/authorities/${body.id}/approve`, token, { reason: 'Checked' });
    expect([(await approve('')).status, (await approve(cataloguer)).status]).toEqual([401, 403]);
    expect((await approve(reviewer)).body).toMatchObject({ eventId: expect.any(Number), status: 'approved' });
    expect(await hub.search('masaoka shiki')).toMatchObject([{ id: body.id }]);
  });

  test('the running workers take an upload, a bulk approval and a scheduled harvest from the queues', async () => {
    const upload = await hub.post(
      '/registry/v1/participants/trc/uploads?name=more.jsonl',
      reviewer,
      jsonLines([rohan('d')]),
    );
    expect(upload.status).toBe(202);
    await eventually(async () =>
      expect((await hub.get('/registry/v1/authorities?q=koda+rohan', reviewer)).body.items).toHaveLength(1),
    );
    expect((await hub.get(`/registry/v1/runs/${upload.body.id}`, reviewer)).body).toMatchObject({
      status: 'done',
      new: 1,
    });

    expect((await hub.post('/registry/v1/approvals', reviewer, { participant: 'trc' })).status).toBe(202);
    await eventually(async () => expect(await hub.search('幸田露伴')).toHaveLength(1));

    feed.put('oai:ndl:4', marcxml(person('4', '島崎, 藤村', 'シマザキ, トウソン', '1872-1943')));
    await hub.run('participant', 'change', 'ndl', '--schedule', '* * * * * *');
    await eventually(async () => expect(await hub.search('島崎藤村')).toHaveLength(1));
  });

  test('the schedule goes on, even where its jobs are in Redis and that is emptied', async () => {
    if (queues.url) {
      const redis = new Redis(queues.url);
      expect(await redis.keys('tenkyo:*:harvest:*')).not.toEqual([]);
      await redis.flushall();
      redis.disconnect();
    }
    feed.put('oai:ndl:5', marcxml(person('5', '石川, 啄木', 'イシカワ, タクボク', '1886-1912')));
    await eventually(async () => expect(await hub.search('石川啄木')).toHaveLength(1));
  });

  test('the hub is healthy, describes its routes and keeps its invariants', async () => {
    expect((await hub.get('/health')).body).toEqual({ status: 'ok' });
    const { paths } = (await hub.get('/openapi.json')).body;
    expect(Object.keys(paths)).toEqual(
      expect.arrayContaining(['/api/v1/authorities/{id}', '/registry/v1/authorities']),
    );
    const missing = await hub.get('/nowhere');
    expect([missing.status, missing.headers.get('content-type')]).toEqual([
      404,
      'application/problem+json; charset=utf-8',
    ]);
    expect(await hub.run('check')).not.toContain('BROKEN');
  });
}

describe('with the queues on PostgreSQL', () => thePath(async () => ({})));
describeWith(['redis-server'], 'with the queues on Redis', () => thePath(startRedis));
