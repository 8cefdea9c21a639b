import { join } from 'node:path';
import type { Command } from '@commander-js/extra-typings';
import { Platform, Settings, startServer } from '@tenkyo/platform';
import { RegistryModule } from '@tenkyo/registry';
import { enrolParticipants, enrolUsers } from '../demo/enrolment';
import { loadSamples } from '../demo/loading';
import { serveSamples } from '../demo/sample-server';
import { welcome } from '../demo/welcome';
import { apps } from '../hub';
import { print } from '../terminal/output';

/** The user's settings, less whatever leads to the user's own data. */
function demoSettings(): Settings {
  const { DATABASE_URL, DATABASE_REPLICA_URL, REDIS_URL, ...environment } = process.env;
  return new Settings({ ...environment, TENKYO_DATA: join(new Settings(environment).dataFolder, 'demo') });
}

/** A proxy could not reach the sample feeds, which are on this machine's loopback. */
function keepLoopbackDirect(): void {
  const direct = process.env.no_proxy ?? process.env.NO_PROXY ?? '';
  if (direct !== '*') process.env.no_proxy = `${direct},127.0.0.1`;
}

/** The hub listens only once the samples are in, so whoever finds it up finds it full. */
async function runDemo(platform: Platform): Promise<void> {
  const feeds = await serveSamples();
  platform.onClose(() => feeds.close());
  // The feeds have a new port each time. Workers start after that is stored, so none asks at the old one.
  const registry = await platform.services([RegistryModule]);
  await enrolParticipants(registry, feeds);
  await loadSamples(await platform.services([apps.harvester, apps.matcher]));
  const users = await enrolUsers(registry);
  const { address } = await startServer(platform, [apps.lookup, apps.registry]);
  print(welcome(address, users, platform.settings.dataFolder));
  await platform.lifetime.stopped();
}

export function addDemoCommand(program: Command): void {
  program
    .command('demo')
    .description('run a hub with sample participants, in a data folder of its own')
    .action(() => {
      keepLoopbackDirect();
      return Platform.run(demoSettings(), 'warn', runDemo);
    });
}
