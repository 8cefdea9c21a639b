import { createServer } from 'node:https';
import { oaiListener } from '@tenkyo/oai-pmh';
import { selfSigned } from '../support/certificate';
import { Dice } from '../support/dice';
import { eventually, type Process } from '../support/hub';
import { describeWith } from '../support/needs';
import { listen } from '../support/ports';
import { firstSeed } from '../support/seed';
import { ChangingFile } from './changing-file';
import { combination, type FaultServer } from './fault-server';
import { HarvestingHub } from './harvesting-hub';

const hub = new HarvestingHub();
beforeAll(() => hub.open());
afterAll(() => hub.close());

/** Leaves a server's requests unanswered after the next few. Resolves, once one is held, to a way to let go. */
function holdAfter(server: FaultServer, requests: number): Promise<() => void> {
  return new Promise((held) => {
    let released: Promise<void> | undefined;
    server.onRequest = () => (requests-- > 0 ? undefined : (released ??= new Promise((release) => held(release))));
  });
}

describe('tenkyo harvest', () => {
  test('resumes after SIGKILL from the last page that it stored', async () => {
    const server = await hub.addFeed('killed', { size: 100 });
    const held = holdAfter(server, 6);
    const harvest = hub.start(['harvest', 'killed'], { TENKYO_HARVEST_TIMEOUT: '600' });
    const release = await held;
    await eventually(async () => expect(await hub.runsOf('killed')).toMatchObject([{ pages: 6 }]));
    await harvest.stop('SIGKILL');
    release();

    await hub.run('harvest', 'killed');
    expect(await hub.runsOf('killed')).toMatchObject([
      { status: 'done', new: 40, unchanged: 0 },
      { status: 'interrupted', new: 60 },
    ]);
    expect((await hub.names()).killed).toEqual(server.file.names());
  });

  test('deletes only what is gone when a full harvest is killed and resumed', async () => {
    const server = await hub.addFeed('silent', { faults: ['keeps no deletions'] });
    await hub.run('harvest', 'silent');
    server.file.change(9);
    const held = holdAfter(server, 4);
    const harvest = hub.start(['harvest', 'silent', '--full']);
    const release = await held;
    await harvest.stop('SIGKILL');
    release();

    await hub.run('harvest', 'silent', '--full');
    expect((await hub.names()).silent).toEqual(server.file.names());
  });

  test.each([
    ['down', 'goes down after the first page', 'answered HTTP 502'],
    ['loop', 'repeats one page for ever', 'repeats the same page'],
  ] as const)('fails with the reason, and later catches up, where server "%s" %s', async (code, fault, reason) => {
    const server = await hub.addFeed(code, { faults: [fault], seed: code.charCodeAt(0) });
    const failed = await hub.attempt(['harvest', code], { TENKYO_HARVEST_ATTEMPTS: '3' });
    expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
    expect(await hub.runsOf(code)).toMatchObject([{ status: 'failed', error: expect.stringContaining(reason) }]);

    server.play([]);
    await hub.run('harvest', code);
    expect((await hub.names())[code]).toEqual(server.file.names());
  });
});

describeWith(['openssl'], 'a feed over TLS', () => {
  test('is harvested once its authority is trusted, and its password is never shown', async () => {
    const identity = selfSigned();
    const file = new ChangingFile(new Dice('tls'), 20);
    const server = createServer(identity, (request, response) =>
      request.headers.authorization === `Basic ${btoa('hub:sesame')}`
        ? oaiListener([file])(request, response)
        : response.writeHead(401).end(),
    ).unref();
    const url = `https://127.0.0.1:${await listen(server)}/oai`;
    const add = ['participant', 'add', 'secure', '--oai', url, '--basic', 'hub:sesame'];
    const trust = { NODE_EXTRA_CA_CERTS: hub.write('authority.pem', identity.cert), TENKYO_LOG_LEVEL: 'debug' };

    const commands = [
      await hub.attempt(add),
      await hub.attempt(add, trust),
      await hub.attempt(['harvest', 'secure'], trust),
    ];
    server.close();
    expect(commands).toMatchObject([
      { status: 1, stderr: expect.stringContaining('TLS') },
      { status: 0 },
      { status: 0 },
    ]);
    expect(commands.map(({ stdout, stderr }) => stdout + stderr).join()).not.toContain('sesame');
    expect((await hub.names()).secure).toEqual(file.names());
  });
});

describe('the harvester app', () => {
  let workers: Process;
  afterEach(() => workers.stop());

  test('killed twice amid faults and changes, resumes unasked and ends equal to every server', async () => {
    const dice = new Dice(firstSeed);
    const feeds: Record<string, FaultServer> = {};
    for (let seed = firstSeed + 100; seed < firstSeed + 106; seed++) {
      const faults = combination(seed).faults.filter((fault) => fault !== 'keeps no deletions');
      feeds[`seed${seed}`] = await hub.addFeed(`seed${seed}`, { seed, faults, size: 150 });
      await hub.queueHarvest(`seed${seed}`);
    }
    const servers = Object.values(feeds);
    for (let kills = 0; kills < 2; kills++) {
      for (const server of servers) server.churn = 3;
      const held = Promise.all(servers.map((server) => holdAfter(server, 3 + dice.roll(4))));
      workers = await hub.work();
      const releases = await held;
      await workers.stop('SIGKILL');
      for (const release of releases) release();
      for (const server of servers) server.file.change(6);
    }

    for (const server of servers) server.churn = 0;
    workers = await hub.work();
    for (const code of Object.keys(feeds)) {
      const statuses = async () => (await hub.runsOf(code)).map(({ status }) => status);
      await eventually(async () => expect(await statuses()).toEqual(['done', 'interrupted', 'interrupted']));
    }
    const names = await hub.names();
    for (const [code, server] of Object.entries(feeds)) expect(names[code]).toEqual(server.file.names());
    await hub.run('check');
  }, 240_000);

  test('keeps to a schedule while other servers hang', async () => {
    workers = await hub.work({ TENKYO_HARVEST_TIMEOUT: '600' });
    const stuck = ['stuck1', 'stuck2', 'stuck3'];
    for (const code of stuck) {
      const server = await hub.addFeed(code, { faults: ['never answers'] });
      await hub.queueHarvest(code);
      await eventually(() => expect(server.requests).toHaveLength(1));
    }
    await hub.addFeed('prompt', { seed: 7 }, { schedule: '*/2 * * * * *' });
    await eventually(async () =>
      expect((await hub.runsOf('prompt')).at(-1)).toMatchObject({ status: 'done', new: 60 }),
    );
    for (const code of stuck) expect(await hub.runsOf(code)).toMatchObject([{ status: 'running' }]);
  });

  test('leaves a server that asks for a long wait, and comes back then', async () => {
    workers = await hub.work({ TENKYO_HARVEST_LONGEST_WAIT: '1' });
    await hub.addFeed('day', { faults: ['asks for a whole day'], seed: 8 });
    const soon = await hub.addFeed('soon', { faults: ['asks for two seconds'], seed: 9 });
    expect(await Promise.all([hub.harvest('day'), hub.harvest('soon')])).toMatchObject(
      Array(2).fill({ status: 'postponed' }),
    );
    await eventually(async () => expect((await hub.runsOf('soon'))[0]).toMatchObject({ status: 'done' }));
    expect((await hub.names()).soon).toEqual(soon.file.names());

    const { nextHarvest } = (await hub.status()).participants.find(({ code }) => code === 'day');
    expect((Date.parse(nextHarvest) - Date.now()) / 3_600_000).toBeCloseTo(24, 0);
    expect(await hub.runsOf('day')).toHaveLength(1);
  });
});
