import { setImmediate } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import { type Fragment, sql } from './sql';

/** Somewhere to run statements: the pool, one held connection, or a transaction. */
export class Session {
  constructor(readonly entities: EntityManager) {}

  /** The rows of a SELECT. To read what an UPDATE or DELETE returns, select from it in a WITH. */
  rows<Row>(statement: Fragment): Promise<Row[]> {
    const parameters: unknown[] = [];
    return this.entities.query<Row[]>(statement.render(parameters), parameters);
  }

  /** The row of a statement that always gives one. */
  async one<Row>(statement: Fragment): Promise<Row> {
    const [row] = await this.rows<Row>(statement);
    if (!row) throw new Error('A statement gave no row');
    return row;
  }

  async run(statement: Fragment): Promise<void> {
    await this.rows(statement);
  }

  /** As `run`, for a statement that the caller need not wait for. Within a transaction it does not. */
  send(statement: Fragment): Promise<void> {
    return this.run(statement);
  }

  /** The rows of a long query, within a transaction. It may scan a table whole; statements run meanwhile may not. */
  async *batches<Row>(query: Fragment): AsyncGenerator<Row[]> {
    await this.run(sql`SET LOCAL enable_seqscan = on`);
    await this.run(sql`DECLARE batches NO SCROLL CURSOR FOR ${query}`);
    await this.planByIndex();
    for (let rows; (rows = await this.rows<Row>(sql`FETCH 1000 FROM batches`)).length > 0;) yield rows;
    await this.run(sql`CLOSE batches`);
  }

  transaction<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.entities.transaction((entities) => new Transaction(entities).carry(work));
  }

  /** Several reads that must agree with each other. */
  snapshot<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.entities.transaction('REPEATABLE READ', (entities) => new Transaction(entities).carry(work));
  }

  /**
   * Statements on a batch find their rows by key. While a table is first filled its statistics say that it is empty,
   * and the planner would scan it whole for every batch, so for the rest of the transaction it is told not to.
   */
  protected planByIndex(): Promise<void> {
    return this.send(sql`
      SET LOCAL enable_seqscan = off; SET LOCAL enable_mergejoin = off; SET LOCAL enable_hashjoin = off; SET LOCAL jit = off`);
  }
}

/**
 * Connections are pipelined: PostgreSQL takes statements in the order sent, without waiting for Node to read each answer.
 * So it can store one part of a batch while Node works out the next.
 */
class Transaction extends Session {
  private readonly sent: Promise<void>[] = [];

  override async send(statement: Fragment): Promise<void> {
    const done = this.run(statement);
    done.catch(() => undefined);
    this.sent.push(done);
    // Lets the statement go out.
    await setImmediate();
  }

  /** Ends only when all that was sent has succeeded. A failure among those is the cause of any later one, and replaces it. */
  async carry<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    try {
      await this.planByIndex();
      return await work(this);
    } finally {
      for (const done of this.sent) await done;
    }
  }
}
