// Tenkyo harvesting, storing and matching a feed, against Catmandu downloading and parsing it.
// Usage: npm run bench:harvest -- [RECORDS]
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { FixedRepository, listenOnLoopback, oaiListener } from '../../dist/libs/oai-pmh/src/index.js';
import { marcxml, persons } from './records.mjs';

const size = Number(process.argv[2] ?? 20_000);
const pageSize = 500;
/** The share of the feed that another participant already holds, so that the matcher has links to make. */
const overlap = 0.2;

const program = fileURLToPath(new URL('../../dist/apps/cli/src/main.js', import.meta.url));
const ownSettings = /^TENKYO_|^(DATABASE|REDIS)_URL$|_proxy$/i;
const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ownSettings.test(name)));

async function run(command, args, env = {}) {
  const started = performance.now();
  const { stdout } = await promisify(execFile)(command, args, { env: { ...environment, ...env }, maxBuffer: 2 ** 30 });
  return { stdout, seconds: (performance.now() - started) / 1000 };
}

function serveFeed(people) {
  const namespace = 'http://www.loc.gov/MARC21/slim';
  const identity = {
    name: 'Benchmark',
    baseUrl: 'http://127.0.0.1/oai',
    adminEmail: 'admin@example.org',
    deletions: 'no',
    granularity: 'YYYY-MM-DDThh:mm:ssZ',
  };
  const items = people.map((person, id) => ({
    identifier: `oai:example.org:${id}`,
    changed: new Date('2024-04-01'),
    metadata: marcxml(`B${id}`, person),
  }));
  const format = { prefix: 'marcxml', namespace, schema: `${namespace}.xsd` };
  return listenOnLoopback(oaiListener([new FixedRepository(identity, format, items, pageSize)]));
}

async function timeCatmandu(url) {
  // `catmandu count` would only read the size that the server announces.
  const importer = ['OAI', '--url', url, '--metadataPrefix', 'marcxml', '--handler', 'marcxml'];
  const { stdout, seconds } = await run('catmandu', ['convert', ...importer, 'to', 'Count']).catch((error) => {
    throw error.code === 'ENOENT' ? new Error('This needs Catmandu (Debian: libcatmandu-oai-perl).') : error;
  });
  return { name: 'Catmandu, downloaded and parsed', records: Number(stdout), seconds };
}

/** The time is that of the whole command, which also starts and stops PostgreSQL. */
async function timeTenkyo(url, known, folder) {
  const tenkyo = (...args) => run(process.execPath, [program, ...args], { TENKYO_DATA: join(folder, 'data') });
  const file = join(folder, 'known.xml');
  await writeFile(file, `<collection>${known.map((person, id) => marcxml(`A${id}`, person)).join('\n')}</collection>`);
  await tenkyo('participant', 'add', 'known', '--independent');
  await tenkyo('import', 'known', file);
  await tenkyo('participant', 'add', 'feed', '--oai', url);

  const { seconds } = await tenkyo('harvest', 'feed');

  const { stdout } = await tenkyo('export', '--format', 'crosswalk', '--all');
  const placed = stdout.split('\n').filter((row) => row.includes('\tfeed\t'));
  const linked = placed.filter((row) => row.includes('\tapproved\t')).length;
  return { name: 'Tenkyo, stored and matched', records: placed.length, seconds, linked };
}

console.log(`${availableParallelism()} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}, Node ${process.version}`);
const people = persons(size, 1867);
const known = people.filter((_, index) => index % Math.round(1 / overlap) === 0);
const server = await serveFeed(people);
const folder = await mkdtemp(join(tmpdir(), 'tenkyo-bench-'));
try {
  const url = `${server.origin}/oai`;
  const [catmandu, tenkyo] = [await timeCatmandu(url), await timeTenkyo(url, known, folder)];
  for (const { name, records, seconds } of [catmandu, tenkyo]) {
    if (records !== size) throw new Error(`${name}: ${records} records, not ${size}.`);
    console.log(`${name}: ${records} records in ${seconds.toFixed(1)} s, ${Math.round(records / seconds)} a second`);
  }
  console.log(`Linked to the ${known.length} records that the hub already held: ${tenkyo.linked}`);
  console.log(`Tenkyo is ${(catmandu.seconds / tenkyo.seconds).toFixed(2)} times as fast.`);
} finally {
  await server.close();
  await rm(folder, { recursive: true, force: true });
}
