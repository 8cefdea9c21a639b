import { Injectable } from '@nestjs/common';
import { counterpartOf } from '@tenkyo/matching';
import { carryOut, followChanges, followDeletions, NationalFile } from '@tenkyo/national-file';
import {
  changesAfter,
  NO_RUN,
  type PendingBatch,
  PendingRepository,
  type PlacedSource,
  PlacedSources,
  type Session,
  takeWaiting,
} from '@tenkyo/store';
import { Learning } from './learning';
import { combined, MATCHING, type Proposal, propose, untouched } from './proposal';

/** These records as they stand now, less those that a later run has rewritten. They wait for that run. */
async function readAgain(session: Session, sources: PlacedSource[]): Promise<PlacedSource[]> {
  const versions = new Map(sources.map(({ id, version }) => [id, version]));
  const now = await new PlacedSources(session).byId([...versions.keys()]);
  return now.filter(({ id, version }) => versions.get(id) === version);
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

    const followed = await this.nationalFile.revise(MATCHING, async (revision) => {
      const sources = await new PlacedSources(revision.session).byId(waiting.map(({ id }) => id));
      const settled = sources.filter(({ busy }) => !busy);
      await followChanges(revision, settled);
      return settled;
    });

    const { ids, proposal } = await this.nationalFile.inSnapshot(async (snapshot) => {
      const [store, own] = [new PlacedSources(snapshot), await readAgain(snapshot, followed)];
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
      const taken = new Set((await takeWaiting(session, waiting)).map(({ id }) => id));
      if (taken.size === 0) return;
      const own = (await readAgain(session, followed)).filter(({ id }) => taken.has(id));
      const arrived = batch.run > NO_RUN ? ids : new Set<number>();
      await carryOut(revision, { ...combined(proposal.groups), ids, arrived }, rules.thresholds.duplicate);
      await followDeletions(revision, own);
    });
  }
}
