import { Injectable } from '@nestjs/common';
import { doubtfulLinks, newcomers, placeGroups } from '@tenkyo/national-file';
import { Lifetime, Settings } from '@tenkyo/platform';
import { Database, type LiveSource, PendingRepository, PlacedSources, type Rules } from '@tenkyo/store';
import { Learning } from './learning';
import { combined, propose } from './proposal';

/** What matching again would do to one source record. */
export interface Rematch {
  change: 'join' | 'leave' | 'doubt';
  source: LiveSource;
  /** The national record that it would join. */
  to?: number;
}

/** Matches every record again, under today's rules, thresholds and files. */
@Injectable()
export class RematchService {
  constructor(
    private readonly learning: Learning,
    private readonly pending: PendingRepository,
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly lifetime: Lifetime,
  ) {}

  /** Puts every record before the matcher. National records keep their ids, and approved ones their members. */
  async begin(): Promise<void> {
    await this.learning.refresh(() => true);
    await this.pending.markAll();
  }

  /** What `begin` would lead to. Nothing is written. */
  async *preview(): AsyncGenerator<Rematch[]> {
    const rules = { model: await this.learning.learn(), thresholds: this.settings.thresholds };
    for (const batch of await this.learning.allBatches()) {
      this.lifetime.signal.throwIfAborted();
      yield await this.previewBatch(new Set(batch), rules);
    }
  }

  private async previewBatch(ids: ReadonlySet<number>, rules: Rules): Promise<Rematch[]> {
    const { groups } = await this.database.snapshot(async (session) => {
      const store = new PlacedSources(session);
      return propose(store, await store.byId([...ids]), rules);
    });
    const { resolution, sources } = combined(groups);
    const moves = placeGroups(resolution, sources, ids).flatMap((placement) =>
      newcomers(placement).map((source): Rematch => ({
        change: placement.serial ? 'join' : 'leave',
        source,
        to: placement.serial,
      })),
    );
    const doubts = doubtfulLinks(resolution, sources).flatMap(({ sourceId }): Rematch[] => {
      const source = sources.get(sourceId);
      return source ? [{ change: 'doubt', source }] : [];
    });
    return [...moves, ...doubts].filter(({ source }) => source.place && ids.has(source.id));
  }
}
