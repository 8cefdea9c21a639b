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

export const number = (value, digits = 0) => value.toLocaleString('en', { maximumFractionDigits: digits });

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

const running = new Set();

/** Of a Node process and of the copies of itself that it has started, together. */
function nodeMegabytes(pid) {
  try {
    if (readlinkSync(`/proc/${pid}/exe`) !== process.execPath) return 0;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
    return children.reduce((sum, child) => sum + nodeMegabytes(child), own);
  } catch {
    return 0;
  }
}

/** The most memory that all the Node programs which were started here hold at one time during `work`, in megabytes. */
export async function peakMegabytes(work) {
  let peak = 0;
  const held = () => [...running].reduce((sum, { pid }) => sum + nodeMegabytes(pid), 0);
  const watch = setInterval(() => (peak = Math.max(peak, held())), 250);
  await work().finally(() => clearInterval(watch));
  return peak;
}

/** A running program. `ended` gives its output, and fails if the program does. */
export function start(command, args, { env, cwd } = {}) {
  const child = spawn(command, args, { cwd, env: { ...environment, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  let [errors, stopping] = ['', false];
  running.add(child);
  child.stdout.on('data', (chunk) => output.push(chunk));
  child.stderr.on('data', (chunk) => (errors = (errors + chunk).slice(-2000)));
  const ended = once(child, 'close').then(([status]) => {
    running.delete(child);
    if (status !== 0 && !stopping) throw new Error(`${command} ${args.join(' ')} failed:\n${errors}`);
    return { stdout: Buffer.concat(output).toString() };
  });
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
