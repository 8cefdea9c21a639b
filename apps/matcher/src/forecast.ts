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

export async function forecast(snapshot: Session, batch: PendingBatch, rules: Rules): Promise<Forecast | undefined> {
  const own = await arrivalsIn(snapshot, batch);
  if (own.length === 0) return undefined;
  const store = new PlacedSources(snapshot);
  const surroundings = await surround(store, await store.byId(own));
  const decided = innermost(surroundings.neighbourhood).flatMap(({ id }) => surroundings.sources.get(id) ?? []);
  return {
    moment: await momentOf(snapshot),
    arrivals: decided.filter(({ version }) => version === 1),
    surroundings,
    resolution: resolve(surroundings.neighbourhood, rules.weights, rules.thresholds),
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
