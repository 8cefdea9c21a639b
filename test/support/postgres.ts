import { spawn } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';
import { eventually, Process } from './hub';
import { freePort } from './ports';

const RELEASES = '/usr/lib/postgresql';
const release = existsSync(RELEASES) ? readdirSync(RELEASES).sort()[0] : '15';

/** What a suite that uses `DebianPostgres` needs. */
export const debianPostgres = `${RELEASES}/${release}/bin/postgres`;

/** PostgreSQL will not run as root. */
const user = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

/** A server of the test's own, on loopback. Its hub's role is no superuser, and only owns its databases. */
export class DebianPostgres {
  private readonly folder = mkdtempSync(join(tmpdir(), 'tenkyo-postgres-'));
  private server?: Process;
  private port = 0;

  constructor(private readonly options: string[] = []) {
    if (user) chownSync(this.folder, user.uid, user.gid);
  }

  async create(): Promise<this> {
    await this.run('initdb', ['-E', 'UTF8', '--locale=C.UTF-8', '-U', 'postgres', '-A', 'trust', '--no-sync']);
    await this.start();
    await this.sql('postgres', 'CREATE ROLE tenkyo LOGIN');
    return this;
  }

  /** Becomes a streaming replica. */
  async follow(primary: DebianPostgres): Promise<this> {
    const from = primary.url('postgres', 'postgres');
    await this.run('pg_basebackup', ['--dbname', from, '--write-recovery-conf', '--checkpoint=fast', '--no-sync']);
    await this.start();
    return this;
  }

  async createDatabase(name: string): Promise<string> {
    await this.sql('postgres', `CREATE DATABASE ${name} OWNER tenkyo`);
    return this.url(name);
  }

  url(database: string, role = 'tenkyo'): string {
    return `postgres://${role}:hush-hush@127.0.0.1:${this.port}/${database}`;
  }

  /** A superuser's connection. */
  async connect(database: string): Promise<Client> {
    const client = new Client(this.url(database, 'postgres')).on('error', () => undefined);
    await client.connect();
    return client;
  }

  async sql(database: string, text: string) {
    const client = await this.connect(database);
    return (await client.query(text).finally(() => client.end())).rows;
  }

  async start(): Promise<void> {
    this.port ||= await freePort();
    const options = [...this.options, '-p', String(this.port), '-h', '127.0.0.1', '-k', ''];
    await eventually(() => {
      // The children of a killed server hold its memory for a moment, so a first launch may fail.
      if (!this.server || this.server.child.exitCode !== null) this.server = this.launch('postgres', options);
      return this.sql('postgres', 'SELECT');
    });
  }

  /** Kills the server and its every process, with no chance to write anything. */
  async kill(): Promise<void> {
    const { server } = this;
    this.server = undefined;
    if (!server?.child.kill('SIGSTOP')) return;
    const { pid } = server.child;
    for (const child of readdirSync('/proc').filter((name) => parentOf(name) === pid)) {
      process.kill(Number(child), 'SIGKILL');
    }
    await server.stop('SIGKILL');
  }

  async close(): Promise<void> {
    await this.server?.stop('SIGQUIT');
    rmSync(this.folder, { recursive: true, force: true });
  }

  private launch(program: string, options: string[]): Process {
    const path = join(debianPostgres, '..', program);
    return new Process(spawn(path, ['-D', this.folder, ...options], { cwd: this.folder, env: {}, ...user }));
  }

  private async run(program: string, options: string[]): Promise<void> {
    const { status, stderr } = await this.launch(program, options).ended;
    if (status !== 0) throw new Error(`${program} exited with ${status}:\n${stderr}`);
  }
}

function parentOf(pid: string): number | undefined {
  try {
    return Number(/^PPid:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
  } catch {
    return undefined;
  }
}
