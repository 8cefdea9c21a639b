import { IncrementalMatcher } from '../../apps/matcher/src/incremental-matcher';
import { rowsOf } from '../support/hub';
import { LiveHub } from '../support/live-hub';
import { person, soseki } from '../support/records';

let hub: LiveHub;
beforeAll(async () => {
  hub = await new LiveHub({ TENKYO_LOG_LEVEL: 'silent' }).open();
  for (const code of ['nii', 'trc']) await hub.participant(code);
});
afterAll(() => hub.close());

test('a dry run shows what another threshold would change, and the real run does it and keeps ids', async () => {
  await hub.load('nii', [soseki('1'), person('2', '寺田, 寅彦', 'テラダ, トラヒコ', '1878-1935')]);
  await hub.load('trc', [soseki('1'), person('2', '寺田, 寅彦')]);
  const ids = async () => [
    await hub.idOf('nii', '1'),
    await hub.idOf('trc', '1'),
    await hub.idOf('nii', '2'),
    await hub.idOf('trc', '2'),
  ];
  const [linked, , dated, undated] = await ids();
  const lenient = { TENKYO_LINK_THRESHOLD: '0.5' };

  const { stdout } = await hub.attempt(['rematch', '--dry-run'], lenient);
  expect(rowsOf(stdout)).toMatchObject([
    { change: 'join', participant: 'trc', local_id: '2', from: undated, to: dated },
  ]);
  expect(await ids()).toEqual([linked, linked, dated, undated]);

  expect((await hub.attempt(['rematch'], lenient)).status).toBe(0);
  expect(await ids()).toEqual([linked, linked, dated, dated]);
  await hub.expectSound();
});

test('suspected twins are listed for their participant, and a link in an approved record that falls into doubt goes to a reviewer', async () => {
  await hub.run('approve', '--yes');
  await hub.load('trc', [soseki('3')]);
  expect(rowsOf(await hub.run('twins', 'trc'))).toMatchObject([{ local_id_a: '1', local_id_b: '3' }]);
  expect(await hub.idOf('trc', '1')).toBe(await hub.idOf('nii', '1'));

  const reviewer = await hub.user('reviewer', 'nii', 'reviewer');
  expect((await hub.get('/registry/v1/flags', reviewer)).body.items).toContainEqual(
    expect.objectContaining({ kind: 'doubtful-link', localId: '1' }),
  );
});

test('a record that always fails is parked, blocks nothing, and is tried again', async () => {
  await hub.sql(`ALTER TABLE national_record ADD CONSTRAINT fault CHECK (heading_key NOT LIKE '故障%')`);
  await hub.load('nii', [person('4', '中, 勘助'), person('5', '故障, 例'), person('6', '内田, 百閒')]);
  expect([await hub.idOf('nii', '4'), await hub.idOf('nii', '5'), await hub.idOf('nii', '6')]).toEqual([
    expect.any(String),
    undefined,
    expect.any(String),
  ]);
  expect(await hub.run('status')).toContain('parked: 1');
  await hub.sql('ALTER TABLE national_record DROP CONSTRAINT fault');
  await hub.run('rematch');
  await hub.expectSound();
});

test('a sound record is not parked for a neighbour that another worker parks meanwhile', async () => {
  await hub.sql(`ALTER TABLE national_record ADD CONSTRAINT fault CHECK (heading_key NOT LIKE '不調%')`);
  const matcher = hub.app.get(IncrementalMatcher);
  const match = matcher.match.bind(matcher);
  const spy = jest.spyOn(matcher, 'match').mockImplementation((batch) =>
    match(batch).catch(async (error) => {
      // The third failure is of the last attempt, after which the batch is halved.
      if (spy.mock.calls.length >= 3) {
        await hub.sql(
          `UPDATE pending_match SET error = 'fault' FROM source_record s WHERE s.id = source_id AND local_id = '7'`,
        );
      }
      throw error;
    }),
  );
  await hub.load('nii', [person('7', '不調, 例'), person('8', '泉, 鏡花')]);
  spy.mockRestore();
  expect([await hub.idOf('nii', '7'), await hub.idOf('nii', '8')]).toEqual([undefined, expect.any(String)]);
});
