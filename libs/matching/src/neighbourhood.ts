import type { Description } from '@tenkyo/model';
import type { Agreement } from './evidence/agreements';
import type { Fact } from './evidence/facts';
import type { KnownWork } from './profile/works';

/** A source record as the matcher sees it. */
export interface Member {
  id: number;
  /** The participant's code. Records registered at the hub share one file of their own. */
  file: string;
  localId: string;
  description: Description;
  works?: KnownWork[];
}

export interface Neighbour extends Member {
  /** The national record that holds it now. None while it waits for its first match. */
  cluster?: number;
  /**
   * `open`: the matcher decides where it belongs. `fixed`: it stays with the fixed members of its cluster, which was
   * approved or arranged by a person; open records may join them, another fixed cluster may not.
   */
  standing: 'open' | 'fixed';
  /** Whether all its rivals are present. The others stand at the edge, as rivals only, and nothing is decided for them. */
  inFocus: boolean;
  /** Its `blockingKeys`, where they are stored. A record that shares none is then not folded at all. */
  keys?: number[];
}

/** A person's decision on two source records. It outranks the matcher for good. */
export interface Judgement {
  a: number;
  b: number;
  verdict: 'same' | 'different';
}

/** Records that share blocking keys, each with its whole cluster. */
export interface Neighbourhood {
  neighbours: Neighbour[];
  judgements: Judgement[];
  /** Blocking keys held by more than `BLOCK_LIMIT` records. Those records were not fetched for that key. */
  crowded: ReadonlySet<number>;
}

interface Weighed<Feature> {
  /** These are stored, so none may be renamed. */
  feature: Feature;
  /** In bits: above zero speaks for, below against. */
  weight: number;
  /** What it quotes from the two records. */
  text?: string;
}

export interface NameReason extends Weighed<Agreement> {
  /** Whether namesakes are unlikely (0), likely (1) or many (2). */
  namesakes: 0 | 1 | 2;
  byVariant?: true;
}

/** One reason for or against two records being one identity. Millions are stored, so they hold no wording. */
export type Reason = NameReason | Weighed<Fact | 'rivals'>;

/** A reason in words. */
export interface Evidence {
  feature: string;
  weight: number;
  en: string;
  ja: string;
}

export interface ScoredPair {
  a: number;
  b: number;
  probability: number;
  reasons: Reason[];
}

/** A doubtful pair for a person: across files, within one file, or two names that may be one author's. */
export interface Candidate extends ScoredPair {
  kind: 'duplicate' | 'twin' | 'see-also';
}

export interface Resolution {
  /** Every neighbour in focus, in exactly one group. A group is one national record, whole. */
  groups: number[][];
  /** The machine links that hold those groups together. */
  links: ScoredPair[];
  /** All candidates with at least one record in focus. They replace the earlier ones of those records. */
  candidates: Candidate[];
  /** Pairs within one fixed cluster that the matcher would not link today. */
  doubts: ScoredPair[];
}

/** What calibration sees of the files. */
export interface Survey {
  /** Live records in each file. */
  sizes: Record<string, number>;
  /** Up to `SAMPLE_SIZE` records of each file, chosen by a hash of the local id, so not by order of arrival. */
  sample: Member[];
  /** The other dated records that share a blocking key with a dated one of the sample, and those named in `judgements`. */
  others: Member[];
  judgements: Judgement[];
}
