import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { answering, freePort, run, start } from './programs.mjs';

const program = fileURLToPath(new URL('../dist/apps/cli/src/main.js', import.meta.url));

/** The built program on a data folder of its own, with the default settings. */
export class Hub {
  /** `peaks` gathers the most memory that each command has held, in megabytes. */
  constructor(folder, peaks = {}) {
    this.peaks = peaks;
    this.env = { TENKYO_DATA: folder, TENKYO_RATE_LIMIT: '0', TENKYO_DUMP_SCHEDULE: 'off' };
  }

  async run(...args) {
    return this.#noted(args[0], await start(process.execPath, [program, ...args], { env: this.env }).ended);
  }

  async serve(apps, processes = 1) {
    const port = await freePort();
    const env = { ...this.env, TENKYO_PORT: String(port) };
    const server = start(process.execPath, [program, 'serve', '--only', apps, '--processes', String(processes)], {
      env,
    });
    const origin = `http://127.0.0.1:${port}`;
    await Promise.race([answering(`${origin}/health`), server.ended]);
    return { origin, stop: async () => this.#noted('serve', await server.stop()) };
  }

  /** Without the write-ahead log. */
  async databaseBytes() {
    return parseInt((await run('du', ['-sb', join(this.env.TENKYO_DATA, 'postgres', 'base')])).stdout);
  }

  #noted(command, { stdout, megabytes }) {
    this.peaks[command] = Math.max(this.peaks[command] ?? 0, megabytes);
    return stdout;
  }
}
