import { type Command, InvalidArgumentError } from '@commander-js/extra-typings';
import { serve } from '@tenkyo/platform';
import { apps } from '../hub';
import { processCount } from '../terminal/options';

function chooseApps(list: string) {
  const byName = new Map(Object.entries(apps));
  return [...new Set(list.split(',').map((name) => name.trim()))].map((name) => {
    const app = byName.get(name);
    if (!app) throw new InvalidArgumentError(`"${name}" is not one of ${Object.keys(apps).join(', ')}.`);
    return app;
  });
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('run the hub until it is stopped')
    .option('--only <apps>', `run only some of ${Object.keys(apps).join(',')}`, chooseApps)
    .option('--processes <number>', 'how many processes share the port; one to a core at most', processCount, 1)
    .action(({ only, processes }) => serve(only ?? Object.values(apps), processes));
}
