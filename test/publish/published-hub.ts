import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Client } from 'pg';
import { type Process, TestHub } from '../support/hub';
import { freePort } from '../support/ports';
import { jsonLines } from '../support/records';
import { ndl, nii } from './records';

/** The statements that the documentation gives an operator, so that they are the ones tested. */
function readOnlyRoleSql(): string {
  return /```sql\n([^`]+)```/.exec(readFileSync(resolve(__dirname, '../../docs/api.md'), 'utf8'))[1];
}

/** A hub with an approved file. Every public request goes to a lookup process that may read only published data. */
export class PublishedHub extends TestHub {
  readOnlyUrl = '';
  private registryUrl = '';
  private token = '';
  private lookup: Process;

  async open(files: Record<string, object[]> = { ndl, nii }): Promise<void> {
    const port = await freePort();
    Object.assign(this.env, { TENKYO_BASE_URL: `http://127.0.0.1:${port}`, TENKYO_DUMP_SCHEDULE: 'off' });
    await this.serve(['--only', 'registry,harvester,matcher']);
    this.registryUrl = this.url;
    await this.run('participant', 'add', 'ndl', '--independent');
    this.token = await this.user('admin', 'ndl', 'admin');
    await this.act('/participants', { code: 'nii', priority: -1, terms: 'Credit NII.' });
    for (const [code, records] of Object.entries(files)) {
      await this.run('import', code, this.write(`${code}.jsonl`, jsonLines(records)));
    }
    await this.connected(this.databaseUrl, (client) => client.query(readOnlyRoleSql()));
    this.readOnlyUrl = this.databaseUrl.replace(/\/\/.*@/, '//tenkyo_lookup:change-me@');
    await this.startLookup();
  }

  async startLookup(env: Record<string, string> = {}): Promise<void> {
    await this.lookup?.stop();
    const port = new URL(this.env.TENKYO_BASE_URL).port;
    this.lookup = await this.serve(['--only', 'lookup'], { DATABASE_URL: this.readOnlyUrl, TENKYO_PORT: port, ...env });
  }

  async connected<Result>(url: string, work: (client: Client) => Promise<Result>): Promise<Result> {
    const client = new Client({ connectionString: url });
    await client.connect();
    return work(client).finally(() => client.end());
  }

  registry(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = { authorization: `Bearer ${this.token}`, 'content-type': 'application/json', ...init.headers };
    return fetch(`${this.registryUrl}/registry/v1${path}`, { ...init, headers });
  }

  /** A reviewer's action, which must succeed. */
  async act(path: string, body: object = {}) {
    const response = await this.registry(path, { method: 'POST', body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return JSON.parse(await response.text());
  }

  /** The id of the record, provisional or not, that holds one of the fixture's local ids. */
  async idOf(localId: string): Promise<string> {
    return JSON.parse(await (await this.registry(`/authorities?q=${localId}`)).text()).items[0].id;
  }

  /** Merges and withdraws one record each, and gives their ids. */
  async closeSome() {
    const [merged, survivor, withdrawn] = await Promise.all(['n21', 'n20', 'n22'].map((id) => this.idOf(id)));
    await this.act(`/authorities/${merged}/merge`, { into: survivor, reason: 'One person' });
    await this.act(`/authorities/${withdrawn}/withdraw`, { reason: 'No such <author>' });
    return { merged, survivor, withdrawn };
  }

  query(path: string, parameters: Record<string, string>) {
    return this.get(`${path}?${new URLSearchParams(parameters)}`);
  }

  form(path: string, fields: Record<string, string> | string) {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    return this.request('POST', path, { body: new URLSearchParams(fields).toString(), headers });
  }
}

export function publishedHub(env: Record<string, string> = {}, files?: Record<string, object[]>): PublishedHub {
  const hub = new PublishedHub(env);
  beforeAll(() => hub.open(files), 240_000);
  afterAll(() => hub.close());
  return hub;
}
