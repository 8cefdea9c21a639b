import type { Command } from '@commander-js/extra-typings';
import { DumpsService } from '@tenkyo/registry';
import { withHub } from '../hub';
import { count, print, printTable } from '../terminal/output';

export function addDumpCommand(program: Command): void {
  program
    .command('dump')
    .description('build a full dump of the public file now, for lookup to serve')
    .action(() =>
      withHub(async (hub) => {
        const { id, records, position, files } = await hub.get(DumpsService).build();
        print(`Dump ${id} holds ${count(records)} records. The change feed goes on from cursor ${position}.`);
        printTable(
          ['Path', 'Bytes', 'SHA-256'],
          files.map(({ name, bytes, sha256 }) => [`/dumps/${id}/${name}`, bytes, sha256]),
        );
      }),
    );
}
