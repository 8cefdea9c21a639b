import { inBatches, overlap } from '@tenkyo/model';
import { fileChunks, type ReadOptions, readWorks, readWorksPayload } from '@tenkyo/formats';
import type { Page } from '@tenkyo/oai-pmh';
import type { Load } from '../load/load';
import { type Arrival, WorkLoad } from './work-load';

/** Smaller than a batch of names, since each holds the national file's writers off while it is placed. */
const WORKS_A_BATCH = 500;

export async function importWorks(
  load: Load,
  files: { name: string; path: string }[],
  options: ReadOptions,
  limitPercent: number,
): Promise<void> {
  const works = new WorkLoad(load);
  for (const { name, path } of files) {
    const batches = inBatches(readWorks(name, fileChunks(path), options), WORKS_A_BATCH);
    await overlap(batches, (entries) => load.batch((batch) => works.store(batch, entries)));
  }
  await works.deleteUnseen(limitPercent);
}

export async function worksOnPage({ records }: Page, participant: string): Promise<Arrival[]> {
  const arrivals: Arrival[] = [];
  for (const { identifier: feedItem, deleted, payload } of records) {
    if (deleted) arrivals.push({ kind: 'withdrawal', feedItem });
    else
      for (const entry of await readWorksPayload(payload ?? '', feedItem, participant))
        arrivals.push({ ...entry, feedItem });
  }
  return arrivals;
}
