import { Client, type ClientConfig } from 'pg';

/**
 * A connection whose loss does not end the process. `pg` reports it as an error event, which nobody hears while a pool
 * has lent the connection out. Whoever is using it learns of it anyway, from their next statement.
 */
export class DatabaseClient extends Client {
  constructor(config?: string | ClientConfig) {
    super(config);
    this.on('error', () => undefined);
  }
}
