import { Injectable } from '@nestjs/common';
import { resolve, type Resolution } from '@tenkyo/matching';
import {
  clearFlags,
  type Flag,
  type LiveSource,
  NationalFile,
  NO_RUN,
  type PendingBatch,
  type PlacedSource,
  PlacedSources,
  raiseFlags,
  replaceCandidates,
  replaceLinks,
  type Revision,
  type Session,
  surround,
  type Surroundings,
  takePending,
} from '@tenkyo/store';
import { Calibration, type Rules } from './calibration';
import { followCorrections } from './corrections';
import { Deletions, findReplacements } from './deletions';
import { approveIndependents, likelyDuplicates } from './independence';
import { placeGroups, regroup } from './regrouping';

const isLiveSource = (source: PlacedSource): source is LiveSource => source.record !== null;

/** A link in an approved record is not undone by machine. A reviewer is asked, unless one has vouched for it. */
export function doubtfulLinks({ doubts }: Resolution, { sources }: Surroundings): Flag[] {
  return doubts.flatMap(({ a, b, evidence }) => {
    const newer = [Math.max(a, b), Math.min(a, b)].find((id) => sources.get(id)?.place?.pinned === false);
    return newer === undefined ? [] : [{ sourceId: newer, kind: 'doubtful-link', evidence }];
  });
}

async function keepEvidence(session: Session, resolution: Resolution, surroundings: Surroundings): Promise<void> {
  const focus = surroundings.neighbourhood.neighbours.filter(({ inFocus }) => inFocus);
  const idsOf = (standing: string) =>
    focus.flatMap((neighbour) => (neighbour.standing === standing ? [neighbour.id] : []));
  await replaceCandidates(
    session,
    focus.map(({ id }) => id),
    resolution.candidates,
  );
  await replaceLinks(session, idsOf('open'), resolution.links);
  const doubtful = doubtfulLinks(resolution, surroundings);
  const stillDoubted = new Set(doubtful.map(({ sourceId }) => sourceId));
  await clearFlags(
    session,
    idsOf('fixed').filter((id) => !stillDoubted.has(id)),
    ['doubtful-link'],
  );
  await raiseFlags(session, doubtful);
}

/** Matches one batch in one transaction. Run twice, it finds nothing waiting the second time. */
@Injectable()
export class BatchMatcher {
  constructor(
    private readonly nationalFile: NationalFile,
    private readonly calibration: Calibration,
  ) {}

  async match(batch: PendingBatch): Promise<void> {
    const rules = await this.calibration.rulesFor(batch.run);
    await this.nationalFile.revise({ actor: 'matcher', action: 'match' }, async (revision) => {
      const store = new PlacedSources(revision.session);
      // A record that a later run is rewriting waits for that run.
      const taken = (await store.byId(await takePending(revision.session, batch))).filter(({ busy }) => !busy);
      if (taken.length === 0) return;
      const deleted = taken.filter((source) => !isLiveSource(source));
      // A deleted record can only be merged into its replacement once that has a place.
      const replacements = (await findReplacements(store, deleted)).filter(
        ({ id, place, busy }) => !place && !busy && (id < batch.first || id > batch.last),
      );
      let sources = [...taken, ...replacements];

      if (taken.some(({ place }) => place)) {
        await followCorrections(revision, taken.filter(isLiveSource));
        await revision.flush();
        sources = await store.byId(sources.map(({ id }) => id));
      }
      await this.decide(revision, await surround(store, sources), { ...rules, sources, arrived: batch.run !== NO_RUN });
      if (deleted.length > 0) {
        await revision.flush();
        await new Deletions(revision, store).follow(deleted);
      }
    });
  }

  private async decide(
    revision: Revision,
    surroundings: Surroundings,
    batch: Rules & { sources: PlacedSource[]; arrived: boolean },
  ): Promise<void> {
    const { weights, thresholds } = batch;
    const ids = new Set(batch.sources.map(({ id }) => id));
    const resolution = resolve(surroundings.neighbourhood, weights, thresholds);
    const placements = placeGroups(resolution, surroundings, ids);
    await regroup(revision, placements);
    if (batch.arrived) {
      const duplicates = likelyDuplicates(resolution.candidates, surroundings, thresholds.duplicate);
      await approveIndependents(revision, placements, ids, duplicates);
    }
    await keepEvidence(revision.session, resolution, surroundings);
  }
}
