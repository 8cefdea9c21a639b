import { spawnSync } from 'node:child_process';
import { program } from '../support/hub';

function convert(input: string, ...flags: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, 'convert', '/dev/stdin', ...flags], {
    input,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

test("TRC's printed forms are joined, from a pipe and without a database", () => {
  const file = '001 210000142020000\n210 02 $a大蔵省\n801 _0 $bTRC\n\n001 210000142020012\n210 02 $a大蔵省関税局\n';
  const { status, stdout } = convert(file, '--to', 'jsonl');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ localId: '210000142020000', variants: [{ name: '大蔵省関税局' }] });
});

test('a broken record is reported, the rest are written, and the status is 3', () => {
  expect(convert('id,name\n1,\n2,空海\n', '--to', 'nacsis')).toMatchObject({
    status: 3,
    stdout: '<2>\nHDNG:空海\nTYPE:p\n',
    stderr: expect.stringContaining('line 2, id 1: rejected: its heading has no name.'),
  });
});

test('a truncated file fails, after its sound records are written as a whole document', () => {
  expect(convert('{"id":"1","type":"person","heading":{"name":"空海"}}\n{"id":', '--to', 'marcxml')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/空海.*\n<\/collection>\n$/),
    stderr: expect.stringContaining('is truncated'),
  });
});

test('a file that is refused writes nothing', () => {
  expect(convert('番号,著者\n1,空海\n', '--to', 'marcxml')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--columns'),
  });
});
