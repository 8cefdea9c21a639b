import { setImmediate } from 'node:timers/promises';
import { entangledWith, innermost, type Resolution, resolving, type ScoredPair } from '@tenkyo/matching';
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
  /** The batch's records that it leaves waiting, for another batch to take with their families. */
  passed: number[];
  surroundings: Surroundings;
  resolution: Resolution;
}

/** How far whole families may swell a batch, for which a cataloguer may have to wait. */
const MOST_DECIDED = 8000;

/** What a forecast is made from. None if the batch has no new records. */
export async function survey(snapshot: Session, batch: PendingBatch, keeper: CensusKeeper) {
  const own = await arrivalsIn(snapshot, batch);
  if (own.length === 0) return undefined;
  const census = await keeper.of(snapshot, batch.run);
  const store = new PlacedSources(snapshot, census);
  // A family that is decided whole is read and compared once. Decided in pieces, it is so for each piece.
  const { withFamily = [], alone = own, passed = [] } = census?.dealer.deal(own, MOST_DECIDED) ?? {};
  const sources = await store.byId([...withFamily, ...alone]);
  return { moment: await momentOf(snapshot), passed, surroundings: await surround(store, sources, withFamily) };
}

/** About how long a forecast may keep the process from the batch being written, or from a request. */
const TURN_MS = 1;

async function inTurns<Result>(steps: Generator<undefined, Result>): Promise<Result> {
  for (let since = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - since < TURN_MS) continue;
    await setImmediate();
    since = performance.now();
  }
}

export async function forecast(
  { moment, passed, surroundings }: Pick<Forecast, 'moment' | 'passed' | 'surroundings'>,
  rules: Rules,
): Promise<Forecast> {
  const { neighbourhood, sources } = surroundings;
  const decided = innermost(neighbourhood).flatMap(({ id }) => sources.get(id) ?? []);
  return {
    moment,
    passed,
    arrivals: decided.filter(({ version }) => version === 1),
    surroundings,
    resolution: await inTurns(resolving(neighbourhood, rules.weights, rules.thresholds)),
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
    ...made,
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
