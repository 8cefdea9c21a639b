import { authorFiles } from '../matching/authors';
import { eventually, TestHub } from '../support/hub';
import { bodies, ichiyo, jsonLines, ogai, soseki } from '../support/records';

let hub: TestHub;

beforeEach(async () => {
  hub = await new TestHub().holdOpen();
  for (const code of ['ndl', 'nii']) await hub.run('participant', 'add', code);
});
afterEach(() => hub.close());

/** The larger file is stored by the command's own process, and the smaller by its copy. */
const withSmallerNii = (nii: string) => [
  ...['load', '--processes', '2'],
  `nii=${hub.write('nii.jsonl', nii)}`,
  `ndl=${hub.write('a=b.jsonl', jsonLines([soseki('1'), ogai('2'), ichiyo('3')]))}`,
];

const counted = async (table: string) => Number((await hub.sql(`SELECT count(*) FROM ${table}`))[0].count);

test('files stored by two processes are matched together, with one run for each participant', async () => {
  const more = `NDL=${hub.write('more.jsonl', jsonLines([{ localId: '4', type: 'body', heading: { name: '岩波書店' } }]))}`;
  const said = await hub.run(...withSmallerNii(jsonLines([soseki('A')])), more);

  expect(said).toMatch(/^ndl, run \d: 4 new/m);
  expect(said).toMatch(/^nii, run \d: 1 new/m);
  expect([await counted('membership'), await counted('national_record'), await counted('run')]).toEqual([5, 4, 2]);
});

test('a record that the other process rejects shows in the exit status, and the rest are matched', async () => {
  const { status, stderr } = await hub.attempt(withSmallerNii(`${jsonLines([soseki('A')])}\n{"localId": "B"}\n`));

  expect([status, await counted('membership')]).toEqual([3, 4]);
  expect(stderr).toContain('tenkyo rejected list nii');
});

test('if a file cannot be read nothing is matched, and the same command goes on once it is mended', async () => {
  const { status, stderr } = await hub.attempt(withSmallerNii('no known format\n'));
  expect([status, await counted('source_record'), await counted('membership')]).toEqual([1, 3, 0]);
  expect(stderr).toMatch(/^nii: .*nii\.jsonl[^]*none was matched/m);

  expect(await hub.run(...withSmallerNii(jsonLines([soseki('A')])))).toContain('0 new, 0 changed, 3 unchanged');
  expect(await counted('membership')).toBe(4);
});

test('a mistyped argument is refused before anything is stored', async () => {
  const sound = hub.write('sound.jsonl', jsonLines([soseki('1')]));
  for (const [argument, exit, message] of [
    [sound, 2, 'is not CODE=FILE'],
    [`nii=${sound}x`, 1, 'sound.jsonlx cannot be found'],
    [`nii=${hub.folder}`, 1, 'is not a plain file'],
    [`trc=${sound}`, 1, 'There is no participant "trc"'],
  ] as const) {
    const { status, stderr } = await hub.attempt(['load', `ndl=${sound}`, argument]);
    expect([status, stderr]).toEqual([exit, expect.stringContaining(message)]);
  }
  expect(await counted('run')).toBe(0);
});

test('SIGTERM stops the other process too, and leaves no run going', async () => {
  const { ndl, nii } = authorFiles(300);
  const given = Object.entries({ ndl, nii }).map(([code, records]) => `${code}=${hub.write(code, jsonLines(records))}`);
  // Both runs wait here, so the signal finds them at work.
  await hub.sql('BEGIN; LOCK source_record');
  const load = hub.start(['load', '--processes', '2', ...given]);
  await eventually(async () => expect(await counted('run')).toBe(2));
  const stopped = load.stop();
  await hub.sql('SELECT pg_sleep(1); COMMIT');

  expect((await stopped).status).toBe(1);
  expect(await hub.sql("SELECT id FROM run WHERE status = 'running'")).toEqual([]);
  expect(await counted('membership')).toBe(0);
});

test('a bulk load that is killed in mid-batch goes on where it was, and is then indexed', async () => {
  await hub.run('load', '--no-match', `ndl=${hub.write('many.jsonl', jsonLines(bodies(7000)))}`);
  await hub.sql('BEGIN; SELECT FROM pending_match WHERE source_id = 1500 FOR UPDATE');
  const matching = hub.start(['match']);
  await eventually(async () => expect(await counted('pg_locks WHERE NOT granted')).toBe(1));
  await matching.stop('SIGKILL');
  await hub.sql('COMMIT');
  const placed = await counted('membership');
  expect([placed > 0, placed < 2000, await counted('search_key')]).toEqual([true, true, 0]);

  await hub.run('match');
  expect([await counted('national_record'), await counted('(SELECT DISTINCT serial FROM search_key) k')]).toEqual([
    7000, 7000,
  ]);
  await hub.run('check');
});
