import type { Command } from '@commander-js/extra-typings';
import { ParkedRepository } from '@tenkyo/store';
import { withHub } from '../hub';
import { wholeNumber } from '../terminal/options';
import { count, print, printTable } from '../terminal/output';
import { match } from '../terminal/runs';

export function addParkedCommands(program: Command): void {
  const parked = program.command('parked').description('show or retry the work that failed every attempt');

  parked
    .command('list')
    .description('list the parked jobs and records, and why they failed')
    .option('--limit <number>', 'the most to show', wholeNumber, 100)
    .action(({ limit }) =>
      withHub(async (hub) => {
        const items = await hub.get(ParkedRepository).list(Math.max(0, limit));
        printTable(
          ['queue', 'job', 'error'],
          items.map(({ queue, job, error }) => [queue, Object.entries(job).flat().join(' '), error]),
        );
      }),
    );

  parked
    .command('retry')
    .description('match the parked records again now, and leave the parked jobs for "tenkyo serve" to take up')
    .action(() =>
      withHub(async (hub) => {
        print(`Parked jobs and records released: ${count(await hub.get(ParkedRepository).release())}`);
        await match(hub);
      }),
    );
}
