import { Database } from '@tenkyo/store';
import { sql, table } from '../../libs/store/src/sql';
import { LiveHub } from '../support/live-hub';

let hub: LiveHub;

beforeAll(async () => (hub = await new LiveHub().open()));
afterAll(() => hub.close());

const types = {
  flag: 'bool',
  small: 'int',
  large: 'bigint',
  share: 'real',
  words: 'text',
  tree: 'json',
  bytes: 'bytea',
  list: 'int[]',
};

const columns = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, [type, (row) => row[name]]]));

const ways = {
  'as arrays': (rows: object[]) => hub.app.get(Database).rows(sql`SELECT * FROM ${table(rows, columns)} given`),
  'by COPY': (rows: object[]) =>
    hub.app.get(Database).transaction(async (session) => {
      const definitions = Object.entries(types).map((column) => column.join(' '));
      await session.entities.query(`CREATE TEMP TABLE copied (${definitions}) ON COMMIT DROP`);
      await session.copy('copied', rows, columns);
      return session.rows(sql`TABLE copied`);
    }),
};

const blank = Object.fromEntries(Object.keys(types).map((name) => [name, null]));
const row = {
  flag: true,
  small: -(2 ** 31),
  large: 2 ** 40,
  share: 0.5,
  words: '𠮷田 "{a,b}" \\ NULL \\N\t\r\n\\.\n',
  tree: { name: ['漱石\n\\', null] },
  bytes: Buffer.from([0, 255]),
  list: [1, -2],
};

describe.each(Object.entries(ways))('rows sent %s', (_, sentAndRead) => {
  test('every type arrives as it was sent, and a missing value as null', async () => {
    const empty = { ...blank, flag: false, small: 0, words: '', bytes: Buffer.alloc(0), list: [] };

    expect(await sentAndRead([row, {}, empty])).toEqual([row, blank, empty]);
    expect(await sentAndRead([])).toEqual([]);
  });

  test('a column of many megabytes arrives whole, and so does the next', async () => {
    const rows = [row, { ...row, words: '典'.repeat(6_000_000) }, row];

    expect(await sentAndRead(rows)).toEqual(rows);
  });

  test('a number too large for its column is refused, not cut', async () => {
    await expect(async () => sentAndRead([{ small: 2 ** 31 }])).rejects.toThrow(/out of range/);
  });
});
