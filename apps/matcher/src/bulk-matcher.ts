import { Injectable } from '@nestjs/common';
import { slices } from '@tenkyo/model';
import { carryOut, NationalFile, type Revision } from '@tenkyo/national-file';
import { Log } from '@tenkyo/platform';
import {
  buildIndex,
  buildKeyIndex,
  changesAfter,
  Database,
  isDatabaseOutage,
  isIndexPutOff,
  NO_RUN,
  PendingRepository,
  putOffIndex,
  readBlockTable,
  type Rules,
  takeWaiting,
} from '@tenkyo/store';
import { combined, MATCHING, untouched } from './proposal';
import { type Decided, decide } from './threads/tasks';
import { Threads } from './threads/threads';

/** Writes the groups that nobody has touched since their snapshot. The others stay on the list. */
async function write(revision: Revision, { groups, lastEvent, waiting }: Decided, rules: Rules): Promise<void> {
  const { resolution, sources } = combined(untouched(groups, await changesAfter(revision.session, lastEvent)));
  const decided = new Set(resolution.groups.flat());
  const taken = await takeWaiting(
    revision.session,
    waiting.filter(({ id }) => decided.has(id)),
  );
  const idsOf = (isWanted: (run: number) => boolean) => taken.filter(({ run }) => isWanted(run)).map(({ id }) => id);
  // A participant's priority may have changed, or whether its forms are shown. What is loaded is derived again.
  await revision.load(idsOf((run) => run === NO_RUN).flatMap((id) => sources.get(id)?.place?.serial ?? []));
  const [ids, arrived] = [new Set(idsOf(() => true)), new Set(idsOf((run) => run > NO_RUN))];
  await carryOut(revision, { resolution, sources, ids, arrived }, rules.thresholds.duplicate);
}

/** The bulk path, for a first load, a large run or a rematch. Whatever it leaves waiting, the incremental path takes. */
@Injectable()
export class BulkMatcher {
  constructor(
    private readonly nationalFile: NationalFile,
    private readonly database: Database,
    private readonly pending: PendingRepository,
    private readonly threads: Threads,
    private readonly log: Log,
  ) {}

  async match(runs: number[], rules: Rules, onProgress?: (waiting: number) => void): Promise<void> {
    await this.nationalFile.revise(MATCHING, ({ session }) => putOffIndex(session));
    const ids = await this.pending.toBePlaced(runs);
    const blocks = await this.nationalFile.inSnapshot(readBlockTable);
    const batches = [...slices(blocks.inOrderOfBlocks(ids), this.threads.batchSize)];
    let left = batches.flat().length;
    await this.threads.each(decide, { entries: blocks.entries, runs, rules }, batches, async (deciding, batch) => {
      try {
        const decided = await deciding;
        await this.nationalFile.revise(MATCHING, (revision) => write(revision, decided, rules));
      } catch (error) {
        if (isDatabaseOutage(error)) throw error;
        this.log.error('A batch is left to the incremental path, which finds the record at fault', {}, error);
      }
      onProgress?.((left -= batch.length));
    });
  }

  /** A new hub begins without the indexes of blocking and search keys. This ends its first load, even one that was cut short. */
  async buildIndexes(): Promise<void> {
    const isDue = await isIndexPutOff(this.database);
    await Promise.all([
      buildKeyIndex(this.database),
      isDue && this.nationalFile.revise(MATCHING, ({ session }) => buildIndex(session)),
    ]);
  }
}
