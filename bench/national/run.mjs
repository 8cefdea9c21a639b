// Tenkyo beside Zebra on one generated corpus. docs/performance.md gives the method.
// Usage: npm run bench -- [RECORDS] [--alone]
import { mkdir, mkdtemp, rm, stat } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeCorpus } from '../corpus/corpus.mjs';
import { Hub } from '../hub.mjs';
import { machine, report, requirePrograms, seconds } from '../programs.mjs';
import { accuracy } from './accuracy.mjs';
import { harvestRate, probe, searchRate } from './traffic.mjs';
import { Zebra, zebraSearch } from './zebra.mjs';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { alone: { type: 'boolean' } } });
const size = Number(positionals[0] ?? 1_000_000);
if (!Number.isInteger(size) || size < 10_000) throw new Error('RECORDS must be a whole number, at least 10000.');

const number = (value, digits = 0) => value.toLocaleString('en', { maximumFractionDigits: digits });
const gigabytes = (bytes) => `${number(bytes / 1e9, 1)} GB`;
const percent = (share) => `${number(100 * share, 2)}%`;

const hubSearch = {
  path: (name) => `/api/v1/authorities?limit=10&q=${encodeURIComponent(name)}`,
  hits: (body) => JSON.parse(body).items.length > 0,
};

/** A first load as docs/performance.md advises, with the public and a reviewer at work meanwhile. */
async function load(hub, origin, { files, names }) {
  for (const code of Object.keys(files))
    await hub.run('participant', 'add', code, ...(code === 'ndl' ? ['--independent'] : []));
  await hub.run('user', 'add', 'reviewer', '--participant', 'ndl', '--role', 'reviewer');
  const authorization = `Bearer ${(await hub.run('token', 'create', 'reviewer')).trim()}`;
  const searching = probe((turn) => origin + hubSearch.path(names[turn % names.length]));
  const reviewing = probe(() => `${origin}/registry/v1/candidates`, { authorization });
  const given = Object.entries(files).flatMap(([code, paths]) => paths.map((path) => `${code}=${path}`));
  const taken = await seconds(() => hub.run('load', ...given));
  return { taken, search: await searching(), queue: await reviewing() };
}

/** Runs `work` on a hub that has just loaded a corpus of this size. */
async function withLoadedHub(folder, records, work) {
  await mkdir(folder);
  const corpus = writeCorpus(folder, records);
  const hub = new Hub(join(folder, 'hub'));
  const server = await hub.serve('lookup,registry');
  let result;
  try {
    result = await work({ corpus, hub, origin: server.origin, loaded: await load(hub, server.origin, corpus) });
  } finally {
    await server.stop();
  }
  return { ...result, corpus, peaks: hub.peaks };
}

const describeSearch = ({ rate, p99, found }) => `${number(rate)}/s, p99 ${number(p99)} ms, ${percent(found)} found`;

async function measureHub({ corpus, hub, origin, loaded }) {
  const { taken, search, queue } = loaded;
  report('Load', `${number(taken)} s`);
  for (const [name, { median, p99 }] of Object.entries({ Search: search, Queue: queue }))
    report(`${name} during the load`, `median ${number(median)} ms, p99 ${number(p99)} ms`);

  const links = accuracy(await hub.run('export', '--format', 'crosswalk', '--all'), corpus.truth);
  if (links.placed !== size) throw new Error(`${links.placed} records have a national record, not ${size}.`);
  report('Links', `${percent(links.precision)} precision at ${percent(links.recall)} recall`);

  report('Bulk approval', `${number(await seconds(() => hub.run('approve', '--yes')))} s`);
  report('1,000 changes', `${number(await seconds(() => hub.run('import', 'ndl', corpus.changes)), 1)} s`);
  report('Dump', `${number(await seconds(() => hub.run('dump')))} s`);
  const harvest = await harvestRate(origin);
  report('OAI-PMH harvest', `${number(harvest.rate)} records/s, of ${number(harvest.records)}`);
  report('Search, one process', describeSearch(await searchRate(origin, hubSearch, corpus.names, folder)));
  // Zebra's server too has a process on each core.
  const lookups = await hub.serve('lookup', availableParallelism());
  const searched = await searchRate(lookups.origin, hubSearch, corpus.names, folder).finally(lookups.stop);
  report('Search, a process a core', describeSearch(searched));
  await measureUpkeep(hub);
  return { taken, searched };
}

async function measureUpkeep(hub) {
  report('Database', gigabytes(await hub.databaseBytes()));
  const file = join(folder, 'hub.backup');
  const backedUp = await seconds(() => hub.run('backup', file));
  report('Backup', `${number(backedUp)} s, ${gigabytes((await stat(file)).size)}`);
  const copy = new Hub(join(folder, 'restored'), hub.peaks);
  report('Restore', `${number(await seconds(() => copy.run('restore', file)))} s`);
  report('Check of the restored hub', `${number(await seconds(() => copy.run('check')))} s`);
}

async function compareWithZebra({ corpus, taken, searched }) {
  const zebra = new Zebra(join(folder, 'zebra'));
  const indexed = await zebra.index(corpus.marc);
  report('Zebra, index', `${number(indexed)} s`);
  const server = await zebra.serve();
  const peer = await searchRate(server.origin, zebraSearch, corpus.names, folder).finally(server.stop);
  report('Zebra, search', describeSearch(peer));
  report("Load time / Zebra's", number(taken / indexed, 2));
  report("Search rate / Zebra's", number(searched.rate / peer.rate, 2));
  report("Search p99 / Zebra's", number(searched.p99 / peer.p99, 2));
}

requirePrograms({ wrk: 'wrk', ...(!values.alone && { zebraidx: 'idzebra-2.0 libidzebra-2.0-mod-grs-marc yaz' }) });
console.log(`${number(size)} records on ${machine()}`);
const folder = await mkdtemp(join(tmpdir(), 'tenkyo-bench-'));
try {
  const full = await withLoadedHub(join(folder, 'full'), size, measureHub);
  const peaks = Object.entries(full.peaks).sort(([, a], [, b]) => b - a);
  report('Memory, MB', peaks.map(([command, megabytes]) => `${command} ${number(megabytes)}`).join(', '));
  if (!values.alone) {
    await compareWithZebra(full);
    const tenth = await withLoadedHub(join(folder, 'tenth'), Math.round(size / 10), ({ loaded }) => loaded);
    report("Load time / a tenth's", `${number(full.taken / tenth.taken, 1)} (a tenth took ${number(tenth.taken)} s)`);
  }
} finally {
  await rm(folder, { recursive: true, force: true });
}
