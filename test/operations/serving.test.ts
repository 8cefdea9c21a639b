import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { eventually, type Process, TestHub } from '../support/hub';
import { jsonLines, ogai, soseki } from '../support/records';

const hub = new TestHub();
let server: Process;
let token: string;

const logged = () =>
  server.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const metrics = async () => (await fetch(/Metrics are at (http[^"]+)/.exec(server.stderr)[1])).text();

beforeAll(async () => {
  await hub.holdOpen();
  await hub.run('participant', 'add', 'trc');
  token = await hub.user('admin', 'trc', 'admin');
  server = await hub.serve([], { TENKYO_METRICS_PORT: '0' });
  await hub.post('/registry/v1/participants/trc/uploads', token, jsonLines([soseki('1'), ogai('2')]));
  await eventually(async () => expect(await hub.sql('SELECT FROM national_record')).toHaveLength(2));
});
afterAll(() => hub.close());

test('the log is JSON that names requests and jobs, but no secret and no name that was searched for', async () => {
  await hub.search('higuchi');
  const { headers } = await hub.get('/registry/v1/authorities?q=higuchi', token);
  await eventually(() =>
    expect(logged()).toEqual(
      expect.arrayContaining([
        expect.objectContaining({
          request: headers.get('x-request-id'),
          route: '/registry/v1/authorities',
          status: 200,
        }),
        expect.objectContaining({ msg: 'Job done', queue: 'harvest', job: expect.any(String), data: { run: 1 } }),
      ]),
    ),
  );
  for (const absent of ['higuchi', token, new URL(hub.databaseUrl).password, '/api/v1']) {
    expect(server.stderr).not.toContain(absent);
  }
});

test('metrics are on a port of their own', async () => {
  expect((await hub.get('/metrics')).status).toBe(404);
  const lines = (await metrics()).split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'tenkyo_http_request_duration_seconds_count{method="GET",route="/api/v1/authorities",status="200"} 1',
      'tenkyo_source_records{participant="trc"} 2',
      'tenkyo_parked 0',
      expect.stringMatching(/^tenkyo_job_duration_seconds_count\{queue="match",outcome="done"\} [1-9]/),
      expect.stringMatching(/^process_resident_memory_bytes \d+/),
    ]),
  );
});

test('a job that always fails is parked and shown, blocks nothing, and can be retried', async () => {
  await hub.sql("ALTER TABLE event ADD CONSTRAINT fault CHECK (reason <> 'doomed')");
  const approve = async (body: object) => (await hub.post('/registry/v1/approvals', token, body)).body.id;
  const done = (id: number) =>
    eventually(async () => expect((await hub.get(`/registry/v1/approvals/${id}`, token)).body.done).toBe(true));
  const doomed = await approve({ reason: 'doomed' });
  await eventually(async () =>
    expect((await hub.get('/registry/v1/parked', token)).body.items).toEqual([
      { queue: 'approve', job: { approval: doomed }, error: expect.stringContaining('"fault"') },
    ]),
  );
  await done(await approve({ type: 'body' }));
  await eventually(async () =>
    expect((await hub.get('/registry/v1/status', token)).body.queues).toContainEqual(
      expect.objectContaining({ name: 'approve', waiting: 0, active: 0, delayed: 0 }),
    ),
  );
  expect(await hub.run('parked', 'list')).toMatch(/approve +approval 1 .*"fault"/);
  expect(await metrics()).toContain('\ntenkyo_parked 1\n');

  await hub.sql('ALTER TABLE event DROP CONSTRAINT fault');
  await hub.run('parked', 'retry');
  await done(doomed);
  expect(await hub.search('夏目漱石')).toHaveLength(1);
  expect((await hub.get('/registry/v1/status', token)).body.parkedJobs).toBe(0);
});

test('a stopping process finishes the request under way, and then exits cleanly', async () => {
  expect((await hub.get('/ready')).status).toBe(200);
  const upload = request(`${hub.url}/registry/v1/participants/trc/uploads`, {
    method: 'POST',
    agent: new Agent({ keepAlive: true }),
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/octet-stream', expect: '100-continue' },
  });
  await once(upload, 'continue');
  const stopped = server.stop();
  await eventually(() => expect(server.stderr).toContain('Stopping'));
  upload.end(jsonLines([soseki('3')]));
  const [response] = await once(upload, 'response');
  expect(response.resume().statusCode).toBe(202);
  expect((await stopped).status).toBe(0);
  expect(server.stderr).not.toContain('Could not stop cleanly');
});

describe('several processes', () => {
  const twice = ['--only', 'lookup', '--processes', '2'];

  async function serveTwice() {
    const server = await hub.serve(twice, { TENKYO_METRICS_PORT: '0' });
    await eventually(() => expect(server.stderr.split(`Listening on ${hub.url}`)).toHaveLength(3));
    const metrics = Array.from(server.stderr.matchAll(/Metrics are at (http[^"]+)/g), ([, address]) => address);
    return { server, metrics };
  }

  test('share a port, each with metrics of its own, and stop cleanly', async () => {
    const { server, metrics } = await serveTwice();
    const found = await Promise.all(Array.from({ length: 8 }, () => hub.search('夏目漱石')));
    expect(found.map(({ length }) => length)).toEqual(Array(8).fill(1));
    expect(new Set(metrics).size).toBe(2);
    for (const address of metrics) expect(await (await fetch(address)).text()).toContain('route="/api/v1/authorities"');
    expect((await server.stop()).status).toBe(0);
  });

  test('fail together', async () => {
    const { server } = await serveTwice();
    const [, pid] = /"pid":(\d+).*Listening on/.exec(server.stderr);
    process.kill(Number(pid), 'SIGKILL');
    expect(await server.ended).toMatchObject({ status: 1, stderr: expect.stringContaining('ended by SIGKILL') });
  });
});
