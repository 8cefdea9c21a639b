import { Injectable } from '@nestjs/common';
import { Lifetime, Log, Settings } from '@tenkyo/platform';
import { type Dump, DumpWriter } from '@tenkyo/store';
import { fillDump } from './dump-files';
import { isDue } from './dump-schedule';

const CHECK_INTERVAL_MS = 2000;
/** A build that failed, say on a full disk, has cost too much to be repeated at once. */
const PAUSE_AFTER_FAILURE_MS = 60_000;

/** Builds the dumps that lookup serves. What is due is read from the database, so any process may do it. */
@Injectable()
export class DumpsService {
  constructor(
    private readonly writer: DumpWriter,
    private readonly settings: Settings,
    private readonly lifetime: Lifetime,
    private readonly log: Log,
  ) {}

  /** Builds a dump of the file as it is now, after any that is being built. */
  async build(): Promise<Dump> {
    for (;;) {
      const dump = await this.writer.ifFree(() => this.write());
      if (dump) return dump;
      await this.lifetime.pause(CHECK_INTERVAL_MS);
      this.lifetime.signal.throwIfAborted();
    }
  }

  keepSchedule(): void {
    this.lifetime.every(CHECK_INTERVAL_MS, 'Building a dump', () => this.writer.ifFree(() => this.buildIfDue()));
  }

  private async buildIfDue(): Promise<void> {
    if (!isDue(await this.writer.state(), this.settings.dumpSchedule)) return;
    try {
      const { id, records } = await this.write();
      this.log.info('Built a dump', { dump: id, records });
    } catch (error) {
      if (!this.lifetime.signal.aborted) this.log.error('Could not build a dump', {}, error);
      await this.lifetime.pause(PAUSE_AFTER_FAILURE_MS);
    }
  }

  private write(): Promise<Dump> {
    return this.writer.build((draft) => fillDump(draft, this.settings.baseUrl, this.lifetime.signal));
  }
}
