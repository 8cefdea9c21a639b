import { spawn } from 'node:child_process';
import { eventually, Process } from './hub';
import { freePort } from './ports';

/** A Redis server of the test's own, on loopback, that keeps nothing on disk. */
export async function startRedis(port?: number, options = ['--save', '']) {
  port ??= await freePort();
  const server = new Process(spawn('redis-server', [...options, '--port', String(port), '--bind', '127.0.0.1']));
  await eventually(() => expect(server.stdout).toContain('Ready to accept connections'));
  return { port, url: `redis://127.0.0.1:${port}`, stop: (signal?: NodeJS.Signals) => server.stop(signal) };
}
