import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { type Entry, readPayload, type ReadOptions } from '@tenkyo/formats';
import { overlap, Refusal, slices } from '@tenkyo/model';
import { type Feed, type HarvestedRecord, harvestFeed, type Page } from '@tenkyo/oai-pmh';
import { Settings } from '@tenkyo/platform';
import type { FeedItem, HarvestCheckpoint, SourceBatch } from '@tenkyo/store';
import type { Load } from './load/load';
import { deletionOf, pieceOf } from './load/pieces';
import { deleteUnseen } from './load/silent-deletions';
import { WorkLoad } from './works/work-load';
import { worksOnPage } from './works/work-sources';

/** Between so many records, the page before gets its turn to be stored. */
const READ_AT_ONCE = 25;

interface Item {
  identifier: string;
  /** None for a deletion, which names no local id. */
  entries?: Entry[];
}

async function readItem({ identifier, deleted, payload }: HarvestedRecord, options: ReadOptions): Promise<Item> {
  if (deleted) return { identifier };
  if (payload) return { identifier, entries: await readPayload(payload, identifier, options) };
  const reason = 'The record has no metadata and is not marked as deleted.';
  return {
    identifier,
    entries: [{ kind: 'rejected', reason, position: identifier, original: Buffer.from(identifier) }],
  };
}

/** Reads each page ahead of its transaction, and gives what then stores it. */
async function* readPages(
  load: Load,
  pages: AsyncIterable<Page>,
  options: ReadOptions,
): AsyncGenerator<{ page: Page; store: (batch: SourceBatch) => Promise<void> }> {
  for await (const page of pages) {
    if (options.works) {
      const arrivals = await worksOnPage(page, load.file.participant.code);
      yield { page, store: (batch) => new WorkLoad(load).store(batch, arrivals) };
    } else {
      const items: Item[] = [];
      for (const records of slices(page.records, READ_AT_ONCE)) {
        for (const record of records) items.push(await readItem(record, options));
        await setImmediate();
      }
      yield { page, store: async (batch) => load.store(batch, await traceEntries(batch, items)) };
    }
  }
}

/** The entries of a page in order, with deletions and unreadable records traced to their local ids. */
async function traceEntries(batch: SourceBatch, items: Item[]): Promise<Entry[]> {
  const named = items.flatMap(({ identifier, entries = [] }): FeedItem[] =>
    entries.flatMap((entry) => (entry.kind === 'record' ? [{ identifier, ...pieceOf(entry) }] : [])),
  );
  await batch.nameFeedItems(named);
  const unnamed = items.filter(({ entries }) => entries?.some(({ kind }) => kind === 'rejected') ?? true);
  const known = new Map<string, FeedItem[]>();
  for (const item of await batch.feedItems(unnamed.map(({ identifier }) => identifier))) {
    known.set(item.identifier, [...(known.get(item.identifier) ?? []), item]);
  }
  return items.flatMap(({ identifier, entries }) => {
    const pieces = known.get(identifier) ?? [];
    if (!entries) return pieces.map((piece) => deletionOf(piece, identifier));
    return entries.map((entry) =>
      entry.kind === 'rejected' ? { ...entry, localId: entry.localId ?? pieces[0]?.localId } : entry,
    );
  });
}

const listOf = ({ url, prefix, set }: Feed) => JSON.stringify([url, prefix, set]);

/** Brings a participant's file up to its feed, a page and its checkpoint at a time. */
@Injectable()
export class FeedHarvest {
  constructor(private readonly settings: Settings) {}

  async run(load: Load): Promise<void> {
    const { feed, code, reading } = load.file.participant;
    if (!feed)
      throw new Refusal(
        'invalid',
        `${code} has no feed; give it one with "tenkyo participant change ${code} --oai URL".`,
      );
    const { list, full, ...start } = await this.startingPoint(load, feed);
    if (full) load.sightings = 'feed';
    const pages = harvestFeed(feed, start, {
      signal: load.signal,
      patience: this.settings.patience,
      onRetry: (reason, waitMs) => load.watcher.notice?.(`${reason}; asking again in ${Math.ceil(waitMs / 1000)} s.`),
    });
    let reached = start;
    await overlap(readPages(load, pages, { ...reading, participant: code }), ({ page, store }) =>
      load.batch(async (batch) => {
        const { tally } = load.run;
        tally.pages++;
        tally.window = {
          from: (tally.window ?? page).from,
          until: page.until ?? page.checkpoint.window?.opened ?? page.checkpoint.since,
        };
        for (const repair of page.repairs) load.note('repairs', `Page ${tally.pages}: ${repair}`);
        await store(batch);
        await batch.checkpoint({ ...page.checkpoint, list, full });
        reached = page.checkpoint;
      }),
    );
    if (!full) return;
    // Sightings grow old. If their deletions are not made now, the next full harvest starts afresh.
    await load.file.moveFeed({ checkpoint: { ...reached, list } });
    const limit = this.settings.deletionLimit;
    await (reading.works ? new WorkLoad(load).deleteUnseen(limit) : deleteUnseen(load, limit));
  }

  private async startingPoint({ file, run }: Load, feed: Feed): Promise<HarvestCheckpoint> {
    const list = listOf(feed);
    const saved = file.participant.checkpoint.list === list ? file.participant.checkpoint : { list };
    // Works are sighted run by run, so a full harvest of them cannot go on from an earlier one.
    if (!run.request.full || (saved.full && !file.participant.reading.works)) return saved;
    await file.forgetSightings('feed');
    return { list, full: true };
  }
}
