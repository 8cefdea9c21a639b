import type { Client } from 'pg';
import { eventually } from '../support/hub';
import type { Deployment } from './deployment';

/** A lock on a table that halts its writers in mid-transaction, so that a fault strikes there and not by luck. */
export class Gate {
  private constructor(
    private readonly client: Client,
    private readonly table: string,
  ) {}

  static async shut(hub: Deployment, table: string): Promise<Gate> {
    const gate = new Gate(await hub.postgres.connect('tenkyo'), table);
    await gate.client.query(`BEGIN; LOCK ${table} IN SHARE MODE`);
    return gate;
  }

  /** The process that has come to a halt, or none if the work has ended instead. */
  halted(hasEnded: () => Promise<boolean>): Promise<string | undefined> {
    return eventually(async () => {
      await this.client.query('SELECT pg_stat_clear_snapshot()');
      const { rows } = await this.client.query(`
        SELECT application_name FROM pg_stat_activity
        WHERE backend_type = 'client backend' AND pg_backend_pid() = ANY(pg_blocking_pids(pid))`);
      if (rows.length === 0 && !(await hasEnded())) throw new Error(`Nothing has come to write ${this.table}`);
      return rows[0]?.application_name;
    });
  }

  /** Lets the halted transaction end, and halts the next. */
  async letOnePass(): Promise<void> {
    await this.client.query(`COMMIT; BEGIN; LOCK ${this.table} IN SHARE MODE`);
  }

  open(): Promise<void> {
    return this.client.end();
  }
}
