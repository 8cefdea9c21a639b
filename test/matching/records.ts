import {
  citationsIn,
  defaultModel,
  defaultThresholds,
  type Judgement,
  learn,
  type Model,
  NameCounter,
  namesIn,
  type Neighbour,
  Neighbourhood,
  resolve,
  Sampling,
} from '@tenkyo/matching';
import { type Description, descriptionSchema, inTurns } from '@tenkyo/model';
import type { z } from 'zod';

export type Details = Partial<z.input<typeof descriptionSchema>> & { qualifier?: string; works?: Neighbour['works'] };

/** A description from `name||reading` and whatever else it says. */
export function described(form: string, { qualifier, works, ...details }: Details = {}): Description {
  const [name, reading] = form.split('||');
  return descriptionSchema.parse({ type: 'person', heading: { name, reading, qualifier }, ...details });
}

export const kanji = (at: number) => String.fromCharCode(0x5a00 + at);

/** A different Japanese name for each number, with a surname and a given name that no other has. */
export const nameAt = (at: number) =>
  `${kanji(at % 90)}${kanji(Math.floor(at / 90))}, ${kanji(100 + (at % 70))}${kanji(100 + Math.floor(at / 70))}`;

let lastId = 0;

/** An open record. `place` is `file:localId`. */
export function record(place: string, form: string, details?: Details): Neighbour {
  const [file, localId] = place.split(':');
  return {
    id: ++lastId,
    file,
    localId,
    description: described(form, details),
    works: details?.works,
    standing: 'open',
  };
}

/** Resolves some records, and names the outcome by their places. */
export function outcome(neighbours: Neighbour[], judgements: Judgement[] = [], model: Model = defaultModel) {
  const each = Neighbourhood.of(neighbours, judgements, model).map((tied) => resolve(tied, model, defaultThresholds));
  const [groups, links, candidates, doubts] = ['groups', 'links', 'candidates', 'doubts'].map((part) =>
    each.flatMap((resolution) => resolution[part]),
  );
  const places = new Map(neighbours.map(({ id, file, localId }) => [id, `${file}:${localId}`]));
  const named = (ids: number[]) => ids.map((id) => places.get(id)).join(' ');
  return {
    resolution: { groups, links, candidates, doubts },
    joined: groups.filter((group) => group.length > 1).map(named),
    queued: candidates.map(({ a, b, kind }) => `${kind} ${named([a, b])}`),
    doubted: doubts.map(({ a, b }) => named([a, b])),
  };
}

/** The model that these records teach, as it comes back from the database. */
export async function modelOf(neighbours: Neighbour[], judgements: Judgement[] = []): Promise<Model> {
  const counter = new NameCounter();
  counter.add(neighbours.flatMap(namesIn), neighbours.flatMap(citationsIn));
  const [counts, sampling, all] = [counter.counts(), new Sampling({}), new Set(neighbours.map(({ id }) => id))];
  const tied = Neighbourhood.of(neighbours, judgements, { ...defaultModel, counts });
  const groups = tied.flatMap((records) => sampling.drawn(records, all));
  return JSON.parse(JSON.stringify(await inTurns(learn({ counts, rates: sampling.rates, groups }))));
}
