import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, type Process, rowsOf, TestHub } from './support/hub';
import { freePort } from './support/ports';

/** Stands in for the user's own hub, whose data folder and servers the demo must leave alone. */
const own = new TestHub();
const demoFolder = join(own.data, 'demo');
let port: number;
let demo: Process;

async function startDemo(): Promise<void> {
  const nowhere = `127.0.0.1:${await freePort()}`;
  demo = own.start(['demo'], {
    TENKYO_PORT: String(port),
    DATABASE_URL: `postgres://${nowhere}/tenkyo`,
    REDIS_URL: `redis://${nowhere}`,
    HTTP_PROXY: `http://${nowhere}`,
  });
  await eventually(() => expect(demo.status !== null || demo.stdout.includes('Ctrl-C')).toBe(true), 100_000);
  if (demo.status !== null) throw new Error(demo.stderr);
}

const onDemoData = (...args: string[]) => own.attempt(args, { TENKYO_DATA: demoFolder });
const tokenOf = (role: string) => new RegExp(`${role} at \\w+ +(\\S+)`).exec(demo.stdout)?.[1];

beforeAll(async () => {
  port = await freePort();
  own.url = `http://127.0.0.1:${port}`;
  await startDemo();
});

afterAll(async () => {
  await demo.stop();
  await own.close();
});

test('prints its address, and keeps to a folder of its own', () => {
  expect(demo.stdout).toContain(`running at ${own.url}`);
  expect(existsSync(join(own.data, 'postgres'))).toBe(false);
});

test.each(['夏目漱石', '芥川竜之介', '芥川龍之介', '森鴎外'])('%s is one record from all five files', async (name) => {
  const [record, ...others] = await own.search(name);
  expect(record.sources.map(({ participant }) => participant)).toEqual(['ndl', 'nii', 'trc', 'nippan', 'tokyo']);
  expect(others).toEqual([]);
});

test('a name lists its works, which lead to its co-authors', async () => {
  const [{ id }] = await own.search('森鴎外');
  const { works } = (await own.get(`/api/v1/authorities/${id}`)).body;
  expect(works.items.map(({ title }) => title)).toEqual(['雁', 'ファウスト', '即興詩人']);
  expect(works.items[1]).toMatchObject({
    role: '訳',
    coauthors: [{ heading: { name: 'Goethe, Johann Wolfgang von' } }],
  });
});

test('namesakes, generations and pen names stay apart', async () => {
  const births = async (name: string) => (await own.search(name)).map(({ birth }) => birth).sort();
  expect(await births('吉田茂')).toEqual(['1878', '1885']);
  expect(await births('林家正蔵')).toEqual(['1894', '1895']);
  const [[kurimoto], [nakajima]] = [await own.search('栗本薫'), await own.search('中島梓')];
  expect(kurimoto.seeAlso).toMatchObject([{ name: '中島, 梓' }]);
  expect(kurimoto.id).not.toBe(nakajima.id);
});

test('the public sees neither a provisional record nor a private note', async () => {
  const asStaff = async (name: string) =>
    (await own.get(`/registry/v1/authorities?q=${encodeURIComponent(name)}`, tokenOf('cataloguer'))).text;
  expect(await asStaff('尾崎放哉')).toContain('provisional');
  expect(await own.search('尾崎放哉')).toEqual([]);
  expect(await asStaff('吉田茂')).toContain('別人');
  expect(JSON.stringify(await own.search('吉田茂'))).not.toContain('別人');
});

test('every request that it suggests finds something', async () => {
  const searches = [...demo.stdout.matchAll(/--data-urlencode q="?([^"\n]+)/g)];
  expect(searches.length).toBeGreaterThan(0);
  for (const [, name] of searches) expect(await own.search(name)).not.toEqual([]);
  const [, token, path] = /Bearer (\S+)" http:\/\/[^/]+(\S+)/.exec(demo.stdout) ?? [];
  expect((await own.get(path, token)).body.items).not.toEqual([]);
});

test('stops cleanly, and starts again with the same file and what was done to it', async () => {
  const crosswalk = async () => rowsOf((await onDemoData('export', '--format', 'crosswalk', '--all')).stdout);
  const { id } = (await crosswalk()).find(({ status }) => status === 'provisional');
  const approval = await own.post(`/registry/v1/authorities/${id}/approve`, tokenOf('reviewer'), {
    reason: '確認済み',
  });
  expect(approval.status).toBe(200);
  const before = await crosswalk();

  expect(await demo.stop('SIGINT')).toMatchObject({ status: 0, stderr: expect.not.stringContaining('"level"') });
  expect(existsSync(join(demoFolder, 'postgres', 'postmaster.pid'))).toBe(false);

  await startDemo();
  expect(await crosswalk()).toEqual(before);
  expect((await own.get('/registry/v1/status', tokenOf('admin'))).status).toBe(200);
  expect((await onDemoData('check')).status).toBe(0);
});
