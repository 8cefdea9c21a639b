import { linksOf } from '@tenkyo/formats';
import { defaultWeights, type Evidence, explain, type Neighbour, resolve } from '@tenkyo/matching';
import type { Description, NationalRecord } from '@tenkyo/model';

export interface Scored<Candidate> {
  record: Candidate;
  probability: number;
  /** The matcher would link the two without asking anyone. */
  linked: boolean;
  evidence: Evidence[];
}

const SOUGHT = -1;

/** The query arrives as a new record would, among approved ones that stay as they are. */
function scoreOfOneType<Candidate extends NationalRecord>(sought: Description, records: Candidate[], link: number) {
  const neighbours: Neighbour[] = [
    { id: SOUGHT, file: 'query', localId: '', description: sought, standing: 'open', inFocus: true },
    ...records.map((record, id): Neighbour => {
      const description = { ...record, identifiers: linksOf(record) };
      return { id, file: 'tenkyo', localId: record.id, description, cluster: id, standing: 'fixed', inFocus: true };
    }),
  ];
  const { links, candidates } = resolve({ neighbours, judgements: [], crowded: new Set() }, defaultWeights, {
    link,
    review: 0,
  });
  // A see-also's probability is that of the relation. The two are known not to be one identity.
  const duplicates = candidates.filter(({ kind }) => kind === 'duplicate');
  const pairs = [...links, ...duplicates].filter(({ a, b }) => a === SOUGHT || b === SOUGHT);
  return records.map((record, id): Scored<Candidate> => {
    const pair = pairs.find(({ a, b }) => a === id || b === id);
    const linked = links.some((each) => each === pair);
    return { record, probability: pair?.probability ?? 0, linked, evidence: explain(pair?.reasons ?? []) };
  });
}

/** The candidates as the matcher weighs them, most probable first and otherwise in the order given. */
export function score<Candidate extends NationalRecord>(
  sought: Description,
  records: Candidate[],
  linkThreshold: number,
): Scored<Candidate>[] {
  const ofType = (type: Description['type']) => records.filter((record) => record.type === type);
  return [...new Set(records.map(({ type }) => type))]
    .flatMap((type) => scoreOfOneType({ ...sought, type }, ofType(type), linkThreshold))
    .sort((a, b) => b.probability - a.probability || records.indexOf(a.record) - records.indexOf(b.record));
}
