import { spawn } from 'node:child_process';
import { eventually, freePort, Process } from './hub';

/** A Redis server of the test's own, on loopback, that keeps nothing on disk. */
export async function startRedis() {
  const port = await freePort();
  const server = new Process(spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', '']));
  await eventually(() => expect(server.stdout).toContain('Ready to accept connections'));
  return { url: `redis://127.0.0.1:${port}`, stop: () => server.stop() };
}
