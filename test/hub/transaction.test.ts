import 'reflect-metadata';
import { Database } from '@tenkyo/store';
import { EmbeddedPostgres } from '../../libs/platform/src/embedded/embedded-postgres';
import { Log } from '../../libs/platform/src/log';
import { sql } from '../../libs/store/src/sql';
import { TestHub } from '../support/hub';

const hub = new TestHub();
let postgres: EmbeddedPostgres;
let database: Database;

const insert = (value: number) => sql`INSERT INTO sent VALUES (${value})`;
const stored = sql`SELECT value FROM sent ORDER BY value`;

beforeAll(async () => {
  postgres = await EmbeddedPostgres.join(hub.data, new Log('silent'));
  database = await Database.open(postgres.url);
  await database.run(sql`CREATE TABLE sent (value int PRIMARY KEY)`);
});
beforeEach(() => database.run(sql`TRUNCATE sent`));
afterAll(async () => {
  await database.close();
  await postgres.leave();
  await hub.close();
});

describe('statements that a transaction sends without waiting', () => {
  test('run in order, and are seen by its later reads', async () => {
    const seen = await database.transaction(async (session) => {
      await session.send(sql`SELECT pg_sleep(0.1)`);
      await session.send(insert(1));
      await session.send(sql`UPDATE sent SET value = 2`);
      return session.rows(stored);
    });
    expect(seen).toEqual([{ value: 2 }]);
    expect(await database.rows(stored)).toEqual(seen);
  });

  test.each([
    ['the last thing it does', () => undefined],
    ['followed by another', (session) => session.send(insert(2))],
    ['followed by a read', (session) => session.rows(stored)],
  ])('fail it with their own error when the one at fault is %s', async (_, next) => {
    const work = database.transaction(async (session) => {
      await session.send(sql`SELECT pg_sleep(0.1)`);
      await session.send(insert(1));
      await session.send(insert(1));
      await next(session);
    });
    await expect(work).rejects.toThrow('duplicate key');
    expect(await database.rows(stored)).toEqual([]);
  });

  test('are undone when the work fails after them', async () => {
    const work = database.transaction(async (session) => {
      await session.send(insert(1));
      throw new Error('second thoughts');
    });
    await expect(work).rejects.toThrow('second thoughts');
    expect(await database.rows(stored)).toEqual([]);
  });
});
