import { Injectable } from '@nestjs/common';
import { counterpartOf } from '@tenkyo/matching';
import { carryOut, followChanges, followDeletions, NationalFile } from '@tenkyo/national-file';
import {
  changesAfter,
  NO_RUN,
  type PendingBatch,
  PendingRepository,
  PlacedSources,
  type Session,
  takeWaiting,
} from '@tenkyo/store';
import { Learning } from './learning';
import { combined, MATCHING, type Proposal, propose, untouched } from './proposal';

/** A record that a later run is rewriting waits for that run. */
async function settledAmong(store: PlacedSources, entries: { id: number }[]) {
  return (await store.byId(entries.map(({ id }) => id))).filter(({ busy }) => !busy);
}

/** Whether anyone has touched its records since its snapshot, or has placed a rival of theirs. */
async function isOutdated(session: Session, { groups, lastEvent }: Proposal): Promise<boolean> {
  const changes = await changesAfter(session, lastEvent);
  const changed = await new PlacedSources(session).byId(changes.sources);
  const keys = new Set(changed.flatMap((source) => source.keys.map(counterpartOf)));
  const hasNewRival = groups.some(({ members }) => members.some((source) => source.keys.some((key) => keys.has(key))));
  return hasNewRival || untouched(groups, changes).length < groups.length;
}

/** The incremental path, for a day's changes and for registrations. */
@Injectable()
export class IncrementalMatcher {
  constructor(
    private readonly nationalFile: NationalFile,
    private readonly pending: PendingRepository,
    private readonly learning: Learning,
  ) {}

  /** A batch that is outdated before it is written stays on the list, and so is queued again. */
  async match(batch: PendingBatch): Promise<void> {
    const waiting = await this.pending.entriesIn(batch);
    if (waiting.length === 0) return;
    const rules = await this.learning.rulesOf(await this.learning.versionFor(batch.run));

    await this.nationalFile.revise(MATCHING, async (revision) =>
      followChanges(revision, await settledAmong(new PlacedSources(revision.session), waiting)),
    );

    const { ids, proposal } = await this.nationalFile.inSnapshot(async (snapshot) => {
      const store = new PlacedSources(snapshot);
      const own = await settledAmong(store, waiting);
      // A deleted record can only be merged into its replacement once that has a place.
      const replacements = (await store.replacing(own.filter(({ record }) => !record))).filter(
        ({ id, place, busy }) => !place && !busy && (id < batch.first || id > batch.last),
      );
      const due = [...own, ...replacements];
      return { ids: new Set(due.map(({ id }) => id)), proposal: await propose(store, due, rules) };
    });

    await this.nationalFile.revise(MATCHING, async (revision) => {
      const { session } = revision;
      if (await isOutdated(session, proposal)) return;
      const taken = await settledAmong(new PlacedSources(session), await takeWaiting(session, waiting));
      if (taken.length === 0) return;
      const arrived = batch.run > NO_RUN ? ids : new Set<number>();
      await carryOut(revision, { ...combined(proposal.groups), ids, arrived }, rules.thresholds.duplicate);
      await followDeletions(revision, taken);
    });
  }
}
