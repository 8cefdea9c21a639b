import { firstSeed } from '../support/seed';
import { combination, type FaultServer, type Scenario } from './fault-server';
import { survivableFaults } from './faults';
import { HarvestingHub } from './harvesting-hub';

const cases = [
  ...survivableFaults.map((fault, seed) => ({ title: `that ${fault}`, scenario: { faults: [fault], seed: -seed } })),
  ...Array.from({ length: 10 }, (_, index) => ({
    title: `with combination ${firstSeed + index} of faults`,
    scenario: combination(firstSeed + index),
  })),
].map((each, index) => ({ ...each, code: `feed${index}` }));

const hub = new HarvestingHub();
const servers: Record<string, FaultServer> = {};
let names: Awaited<ReturnType<HarvestingHub['names']>>;

/** A first harvest and two later ones, with changes during and between them. */
async function follow(code: string, scenario: Scenario): Promise<void> {
  const server = (servers[code] = await hub.addFeed(code, { ...scenario, size: 45 }));
  server.churn = 4;
  await hub.harvest(code);
  server.file.change(15);
  server.file.wait(3);
  server.churn = 2;
  await hub.harvest(code);
  server.churn = 0;
  if (server.file.identity.deletions === 'no') await hub.attempt(['harvest', code, '--full', '--yes']);
  else await hub.harvest(code);
}

// Feeds are harvested side by side, as they are in production.
beforeAll(async () => {
  await hub.open();
  await hub.work();
  const waiting = cases.values();
  const lane = async () => {
    for (const { code, scenario } of waiting) await follow(code, scenario);
  };
  await Promise.all(Array.from({ length: 14 }, lane));
  names = await hub.names();
}, 400_000);

afterAll(() => hub.close());

test.each(cases)('the hub ends equal to a changing server $title', async ({ code }) => {
  expect(await hub.runsOf(code)).toMatchObject(Array(3).fill({ status: 'done', error: null, rejected: 0 }));
  expect(names[code]).toEqual(servers[code].file.names());
});

test('every invariant holds afterwards', () => hub.run('check'));
