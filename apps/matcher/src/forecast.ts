import { entangledWith, innermost, resolve, type Resolution, type ScoredPair } from '@tenkyo/matching';
import {
  arrivalsIn,
  type LiveSource,
  matchedSince,
  type Moment,
  momentOf,
  type PendingBatch,
  PlacedSources,
  type Session,
  surround,
  type Surroundings,
} from '@tenkyo/store';
import type { Rules } from './calibration';
import type { CensusKeeper } from './census-keeper';

/**
 * What to do with a batch's new records, worked out before the matcher's turn to write, and so beside other workers.
 * It takes in the new records around them too, which then need not be fetched and compared again.
 */
export interface Forecast {
  moment: Moment;
  /** The records that it decides, if they are still waiting. */
  arrivals: LiveSource[];
  surroundings: Surroundings;
  resolution: Resolution;
}

/** What a forecast is made from. None if the batch has no new records. */
export async function survey(snapshot: Session, batch: PendingBatch, keeper: CensusKeeper) {
  const own = await arrivalsIn(snapshot, batch);
  if (own.length === 0) return undefined;
  const store = new PlacedSources(snapshot, await keeper.of(snapshot, batch.run));
  return { moment: await momentOf(snapshot), surroundings: await surround(store, await store.byId(own)) };
}

export function forecast({ moment, surroundings }: Pick<Forecast, 'moment' | 'surroundings'>, rules: Rules): Forecast {
  const { neighbourhood, sources } = surroundings;
  const decided = innermost(neighbourhood).flatMap(({ id }) => sources.get(id) ?? []);
  return {
    moment,
    arrivals: decided.filter(({ version }) => version === 1),
    surroundings,
    resolution: resolve(neighbourhood, rules.weights, rules.thresholds),
  };
}

/** The part of a forecast that nothing has overtaken. Only a writer may ask, since nothing can then overtake it. */
export async function stillSound(session: Session, made: Forecast): Promise<Forecast | undefined> {
  const matched = await matchedSince(session, made.moment);
  if (!matched) return undefined;
  const { neighbourhood, sources } = made.surroundings;
  const serials = new Set(matched.serials);
  const moved = neighbourhood.neighbours.filter(({ cluster }) => cluster && serials.has(cluster));
  const stale = entangledWith(new Set([...matched.sources, ...moved.map(({ id }) => id)]), neighbourhood);
  const isSound = ({ id }: { id: number }) => !stale.has(id);
  const sound = <Pair extends ScoredPair>(pairs: Pair[]) => pairs.filter(({ a, b }) => !stale.has(a) && !stale.has(b));
  const { groups, links, candidates, doubts } = made.resolution;
  return {
    moment: made.moment,
    arrivals: made.arrivals.filter(isSound),
    surroundings: {
      sources,
      neighbourhood: { ...neighbourhood, neighbours: neighbourhood.neighbours.filter(isSound) },
    },
    resolution: {
      groups: groups.filter((ids) => !ids.some((id) => stale.has(id))),
      links: sound(links),
      candidates: sound(candidates),
      doubts: sound(doubts),
    },
  };
}
