// Makes one empty data folder before any suite runs. `LiveHub` copies it, which is a second quicker than making its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function makeEmptyHub({ rootDir }) {
  const folder = mkdtempSync(join(tmpdir(), 'tenkyo-empty-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.env.EMPTY_HUB = join(folder, 'data');
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, TENKYO_DATA: process.env.EMPTY_HUB };
  execFileSync(process.execPath, [join(rootDir, 'dist/apps/cli/src/main.js'), 'status'], { env });
}
