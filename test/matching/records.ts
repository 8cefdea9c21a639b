import {
  defaultThresholds,
  defaultWeights,
  resolve,
  type Judgement,
  type Neighbour,
  type Weights,
} from '@tenkyo/matching';
import { descriptionSchema, type Description } from '@tenkyo/model';
import type { z } from 'zod';

export type Details = Partial<z.input<typeof descriptionSchema>> & { qualifier?: string };

/** A description from `name||reading` and whatever else it says. */
export function described(form: string, { qualifier, ...details }: Details = {}): Description {
  const [name, reading] = form.split('||');
  return descriptionSchema.parse({ type: 'person', heading: { name, reading, qualifier }, ...details });
}

let lastId = 0;

/** An open record in focus. `place` is `file:localId`. */
export function record(place: string, form: string, details?: Details): Neighbour {
  const [file, localId] = place.split(':');
  return { id: ++lastId, file, localId, description: described(form, details), standing: 'open', inFocus: true };
}

/** Resolves a few records, and names the outcome by their places. */
export function outcome(neighbours: Neighbour[], judgements: Judgement[] = [], weights: Weights = defaultWeights) {
  const resolution = resolve({ neighbours, judgements, crowded: new Set() }, weights, defaultThresholds);
  const places = new Map(neighbours.map(({ id, file, localId }) => [id, `${file}:${localId}`]));
  const named = (ids: number[]) => ids.map((id) => places.get(id)).join(' ');
  return {
    resolution,
    joined: resolution.groups.filter((group) => group.length > 1).map(named),
    queued: resolution.candidates.map(({ a, b, kind }) => `${kind} ${named([a, b])}`),
    doubted: resolution.doubts.map(({ a, b }) => named([a, b])),
  };
}
