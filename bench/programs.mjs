import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, readlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const ownSettings = /^TENKYO_(?!POSTGRES_BIN$)|^(DATABASE|REDIS)_URL$|_proxy$/i;
const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ownSettings.test(name)));

export const machine = () =>
  `${availableParallelism()} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, load ${loadavg()[0].toFixed(1)}, Node ${process.version}`;

let lastTicks = [0, 0];

/** The share of processor time that the host of a virtual machine has taken away since the last call. */
function stolen() {
  const ticks = readFileSync('/proc/stat', 'utf8').split(/\s+/, 9).slice(1).map(Number);
  const [steal, all] = [ticks[7], ticks.reduce((sum, each) => sum + each)];
  const share = (steal - lastTicks[0]) / (all - lastTicks[1]);
  lastTicks = [steal, all];
  return share;
}

stolen();

/** Prints a figure, with a warning if the host disturbed it. */
export function report(measure, text) {
  const share = stolen();
  console.log(`${measure.padEnd(27)}${text}${share >= 0.05 ? ` (the host took ${Math.round(100 * share)}%)` : ''}`);
}

/** Takes each program with the Debian packages that hold it. */
export function requirePrograms(programs) {
  for (const [program, packages] of Object.entries(programs)) {
    if (process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)))) continue;
    throw new Error(`This needs ${program} (Debian: ${packages}).`);
  }
}

/** Of a process or of a copy of itself that it has started, whichever has held most. */
function peakMegabytes(pid) {
  try {
    const isCopy = (child) => child && readlinkSync(`/proc/${child}/exe`) === process.execPath;
    const copies = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(isCopy);
    const own = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    return Math.max(own, ...copies.map(peakMegabytes));
  } catch {
    return 0;
  }
}

/** A running program. `ended` gives its output and the most memory that it held, and fails if the program does. */
export function start(command, args, { env, cwd } = {}) {
  const child = spawn(command, args, { cwd, env: { ...environment, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  let [errors, megabytes, stopping] = ['', 0, false];
  child.stdout.on('data', (chunk) => output.push(chunk));
  child.stderr.on('data', (chunk) => (errors = (errors + chunk).slice(-2000)));
  const watch = setInterval(() => (megabytes = Math.max(megabytes, peakMegabytes(child.pid))), 250);
  const ended = once(child, 'close')
    .then(([status]) => {
      if (status !== 0 && !stopping) throw new Error(`${command} ${args.join(' ')} failed:\n${errors}`);
      return { stdout: Buffer.concat(output).toString(), megabytes };
    })
    .finally(() => clearInterval(watch));
  return { ended, stop: () => ((stopping = child.kill()), ended) };
}

export const run = (command, args, options) => start(command, args, options).ended;

export async function seconds(work) {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function answering(url) {
  for (let attempt = 0; attempt < 600; attempt++, await sleep(200)) {
    if (await fetch(url).catch(() => undefined)) return;
  }
  throw new Error(`Nothing answers at ${url}.`);
}
