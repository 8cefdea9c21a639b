import type { Command } from '@commander-js/extra-typings';
import { Platform, Settings, version } from '@tenkyo/platform';
import { backUp, BackupFile, restore } from '@tenkyo/store';
import { count, endProgress, print, showProgress, tell } from '../terminal/output';

export function addBackupCommands(program: Command): void {
  program
    .command('backup <file>')
    .description('write the whole hub, private data included, to one checksummed file')
    .action((file) =>
      Platform.run(new Settings(), 'warn', async (platform) => {
        const options = { release: version, signal: platform.lifetime.signal, onProgress: showProgress };
        const { bytes, takenAt } = await backUp(await platform.databaseUrl(), file, options).finally(endProgress);
        print(`${file} holds the hub as it was at ${takenAt}, in ${count(bytes)} bytes.`);
      }),
    );

  program
    .command('restore <file>')
    .description('verify a backup and load it into an empty hub')
    .option('--replace', 'overwrite a hub that holds data', false)
    .option('--verify-only', 'check the file, and touch no database')
    .action((file, { replace, verifyOnly }) =>
      Platform.run(new Settings(), 'warn', async (platform) => {
        const { signal } = platform.lifetime;
        const backup = await BackupFile.verify(file, signal);
        const origin = `taken at ${backup.manifest.takenAt} by Tenkyo ${backup.manifest.release}`;
        if (verifyOnly) return print(`${file} is whole; it was ${origin}.`);
        const options = { replace, signal, onProgress: showProgress };
        const { skipped } = await restore(await platform.databaseUrl(), backup, options).finally(endProgress);
        if (skipped.length > 0) tell(`Tables that are not Tenkyo's were left out: ${skipped.join(', ')}.`);
        print(`Restored the backup ${origin}. Restart any "tenkyo serve" that runs on this database.`);
      }),
    );
}
