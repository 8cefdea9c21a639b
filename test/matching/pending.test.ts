import { Database, PendingRepository, waitingAmong } from '@tenkyo/store';
import { sql } from '../../libs/store/src/sql';
import { LiveHub } from '../support/live-hub';
import { soseki } from '../support/records';

let hub: LiveHub;

beforeEach(async () => {
  hub = await new LiveHub().open();
  await hub.participant('ndl');
});
afterEach(() => hub.close());

test('a batch reads its own records, not the whole of a run that the statistics have yet to see', async () => {
  const records = (from: number) => Array.from({ length: 3000 }, (_, id) => soseki(`${from + id}`));
  await hub.sql('ALTER TABLE source_record SET (autovacuum_enabled = false)');
  await hub.store('ndl', records(0));
  await hub.sql('ANALYZE');
  await hub.store('ndl', records(3000));
  const pending = hub.app.get(PendingRepository);
  const [, unseen] = await pending.readyRuns();
  const [, batch] = await pending.batches(unseen, 500);
  const ids = (await pending.entriesIn(batch)).map(({ id }) => id);

  await hub.app.get(Database).transaction(async (session) => {
    const rowsRead = async () => {
      const { read } = await session.one<{ read: number }>(sql`
        SELECT seq_tup_read + idx_tup_fetch AS read FROM pg_stat_xact_user_tables WHERE relname = 'source_record'`);
      return read;
    };
    const before = await rowsRead();

    expect(await waitingAmong(session, [unseen], ids)).toHaveLength(500);
    expect((await rowsRead()) - before).toBe(500);
  });
});
