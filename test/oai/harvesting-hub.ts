import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, TestHub } from '../support/hub';
import { FaultServer, type Scenario } from './fault-server';

/** The built program with fault servers for participants, and a harvester that does not wait long. */
export class HarvestingHub extends TestHub {
  private readonly servers: FaultServer[] = [];
  private admin = '';

  constructor() {
    super({ TENKYO_HARVEST_TIMEOUT: '1', TENKYO_HARVEST_ATTEMPTS: '12', TENKYO_HARVEST_BACKOFF: '0.001' });
  }

  /** Starts the registry alone, so that a test chooses when and where a harvester runs. */
  async open(): Promise<void> {
    await this.serve(['--only', 'registry']);
    await this.run('participant', 'add', 'hub');
    this.admin = await this.user('admin', 'hub', 'admin');
  }

  /** Starts a harvester and a matcher in a process of their own. */
  async work(env: Record<string, string> = {}) {
    const registry = this.url;
    const workers = await this.serve(['--only', 'harvester,matcher'], env);
    this.url = registry;
    return workers;
  }

  async addFeed(code: string, scenario: Scenario, settings: object = {}): Promise<FaultServer> {
    const server = await FaultServer.start(scenario);
    this.servers.push(server);
    const added = await this.post('/registry/v1/participants', this.admin, { code, oai: server.feed.url, ...settings });
    expect(added).toMatchObject({ status: 201 });
    return server;
  }

  /** Newest first. */
  async runsOf(code: string) {
    return (await this.get(`/registry/v1/participants/${code}/runs`, this.admin)).body.items;
  }

  async status() {
    return (await this.get('/registry/v1/status', this.admin)).body;
  }

  async queueHarvest(code: string): Promise<void> {
    expect(await this.post(`/registry/v1/participants/${code}/harvest`, this.admin)).toMatchObject({ status: 202 });
  }

  /** Has the workers harvest a feed, and gives the run once it has ended. */
  async harvest(code: string) {
    const earlier = (await this.runsOf(code)).length;
    await this.queueHarvest(code);
    return eventually(async () => {
      // Many feeds are watched at once, and eager polling would starve the workers.
      await sleep(700);
      const run = (await this.runsOf(code)).at(-earlier - 1);
      if (!run?.finishedAt) throw new Error(`The harvest of ${code} has not ended`);
      return run;
    });
  }

  /** The name in each source record that has its place in the national file, by participant and local id. */
  async names(): Promise<Record<string, Record<string, string>>> {
    await eventually(async () => expect((await this.status()).matching).toMatchObject({ waiting: 0 }));
    const names = {};
    for (const line of (await this.run('export', '--format', 'jsonl', '--all')).split('\n').filter(Boolean)) {
      for (const { participant, localId, heading } of JSON.parse(line).sources) {
        (names[participant] ??= {})[localId] = heading.name;
      }
    }
    return names;
  }

  override async close(): Promise<void> {
    await super.close();
    await Promise.all(this.servers.map((server) => server.close()));
  }
}
