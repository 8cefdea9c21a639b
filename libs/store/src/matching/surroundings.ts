import type { Neighbour, Neighbourhood } from '@tenkyo/matching';
import { isLive, type LocalRecord } from '@tenkyo/model';
import { asMember } from './member';
import type { PlacedSource, PlacedSources } from './placed-sources';

export type LiveSource = PlacedSource & { record: LocalRecord };

export interface Surroundings {
  neighbourhood: Neighbourhood;
  sources: ReadonlyMap<number, LiveSource>;
}

/**
 * Whether the matcher may count with a record. Not if it is deleted or excluded; nor if it is new and its run goes on,
 * or has just come back and has yet to take its place again.
 */
function takesPart(source: PlacedSource): source is LiveSource {
  if (!source.record) return false;
  return source.place ? source.place.present && isLive(source.place.status) : !source.busy;
}

/** Whether a reviewer has approved or arranged a record's place, which the matcher then leaves alone. */
export const isFixed = ({ place }: PlacedSource) => Boolean(place && (place.pinned || place.status === 'approved'));

function asNeighbour(source: LiveSource, inFocus: boolean): Neighbour {
  const { id, participant, record, registered, place, keys } = source;
  const { file, localId, description } = asMember(participant.code, record, registered);
  return {
    id,
    file,
    localId,
    description,
    cluster: place?.serial,
    standing: isFixed(source) ? 'fixed' : 'open',
    inFocus,
    keys,
  };
}

/** Gathers records outwards from a batch, never asking for a key, a record or a national record twice. */
class Gathering {
  readonly sources = new Map<number, LiveSource>();
  readonly crowded: Set<number>;
  private readonly asked = { keys: new Set<number>(), ids: new Set<number>(), serials: new Set<number>() };

  constructor(private readonly store: PlacedSources) {
    this.crowded = new Set(store.census?.crowded);
  }

  /** Takes in these records with the rest of their national records, and gives those that are new and take part. */
  async add(sources: PlacedSource[]): Promise<LiveSource[]> {
    for (const { id } of sources) this.asked.ids.add(id);
    const serials = this.unasked(
      'serials',
      sources.flatMap(({ place }) => place?.serial ?? []),
    );
    const mates = await this.read(await this.store.membersOf(serials));
    const added = [...sources, ...mates].filter(takesPart);
    for (const source of added) this.sources.set(source.id, source);
    return added;
  }

  async rivalsOf(sources: PlacedSource[], alsoIds: number[] = []): Promise<PlacedSource[]> {
    const { ids, crowded } = await this.store.sharing(
      this.unasked(
        'keys',
        sources.flatMap(({ keys }) => keys),
      ),
    );
    for (const key of crowded) this.crowded.add(key);
    return this.read([...ids, ...alsoIds]);
  }

  private read(ids: number[]): Promise<PlacedSource[]> {
    return this.store.byId(this.unasked('ids', ids));
  }

  private unasked(kind: keyof Gathering['asked'], values: number[]): number[] {
    const asked = this.asked[kind];
    return values.filter((value) => asked.size < asked.add(value).size);
  }
}

/**
 * A batch with all that bears on it. In focus are the batch, the records that share a key or a candidate with it, and
 * their national records. Around those stands one more ring, their own rivals, so that none is linked for lack of one.
 * None is sought for the records that the store's census has dealt `withFamily`.
 */
export async function surround(
  store: PlacedSources,
  batch: PlacedSource[],
  withFamily: number[] = [],
): Promise<Surroundings> {
  const accompanied = new Set(withFamily);
  const seeking = (sources: LiveSource[]) => sources.filter(({ id }) => !accompanied.has(id));
  const gathering = new Gathering(store);
  const inner = await gathering.add(batch);
  const doubted = await store.candidatesOf(batch.flatMap(({ id, place }) => (place ? [id] : [])));
  const focus = [...inner, ...(await gathering.add(await gathering.rivalsOf(seeking(inner), doubted)))];
  const edge = await gathering.add(await gathering.rivalsOf(seeking(focus)));
  const { sources, crowded } = gathering;
  const neighbours = [
    ...focus.map((source) => asNeighbour(source, true)),
    ...edge.map((source) => asNeighbour(source, false)),
  ];
  const works = await store.worksOf([...sources.keys()]);
  if (works.size > 0) for (const neighbour of neighbours) neighbour.works = works.get(neighbour.id);
  return {
    sources,
    neighbourhood: { neighbours, crowded, judgements: await store.judgementsAmong([...sources.keys()]) },
  };
}
