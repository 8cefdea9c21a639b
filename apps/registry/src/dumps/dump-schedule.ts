import { nextTime } from '@tenkyo/platform';
import type { DumpState } from '@tenkyo/store';

/** A new hub builds its first dump once its file has rested this long, and not in the middle of the first load. */
const REST_MS = 30_000;

/** A dump that holds something suppressed is replaced at once, whatever the schedule. */
export function isDue({ now, lastChangeAt, lastBuiltAt, retracted }: DumpState, cron: string | undefined): boolean {
  if (retracted) return true;
  if (!cron || !lastChangeAt) return false;
  return lastBuiltAt ? nextTime(cron, lastBuiltAt) <= now : now.getTime() - lastChangeAt.getTime() >= REST_MS;
}
