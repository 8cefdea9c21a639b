import type { Type } from '@nestjs/common';
import { startServer } from './http/server';
import { Platform } from './platform';
import { Settings } from './settings';

/** Runs apps in this process until it is asked to stop. */
export async function serve(apps: Type[]): Promise<void> {
  await Platform.run(new Settings(), 'info', async (platform) => {
    await startServer(platform, apps);
    await platform.lifetime.stopped();
    platform.log.info('Stopping');
  });
}
