import { Blocks } from '../blocking/blocks';
import { nameKeys } from '../blocking/keys';
import { compareDates } from '../evidence/compare-dates';
import { weightOf } from '../evidence/facts';
import { probabilityOf, scorePair } from '../evidence/score';
import { groupBy } from '../group-by';
import type { Survey } from '../neighbourhood';
import { byFileAndLocalId, profileOf, type Profile } from '../profile/profile';
import { fileStatistics } from './file-statistics';
import { filePair, scalesFrom, type Corrections, type Weights } from './weights';

/** How many records of each file calibration looks at. */
export const SAMPLE_SIZE = 4000;

/** Corrections are tried in quarter bits. Files may make a name far less sure than its default, but only a little surer. */
const TRIALS = Array.from({ length: 37 }, (_, step) => step / 4 - 6);
/** How far a default is believed to be out, in bits, before any pair is seen. */
const DOUBT = 1;

/** One pair's word on a grade of agreement. */
interface Observation {
  files: string;
  grade: keyof Corrections;
  /** The log odds that the defaults give. */
  expected: number;
  /** How likely what was then seen is for one identity, and for two. */
  ifSame: number;
  ifDifferent: number;
}

interface Surveyed extends Profile {
  id: number;
  sampled: boolean;
}

const hasDates = ({ birth, death }: Pick<Profile, 'birth' | 'death'>) => Boolean(birth ?? death);

/**
 * Where both records have dates, the dates show whether a name told the truth: namesakes' years conflict.
 * Only name keys are followed, since a key with a year would bring none but the pairs that agree.
 */
function* datedPairs(records: Surveyed[], weights: Weights): Generator<Observation> {
  const scales = scalesFrom(weights);
  for (const [a, b] of new Blocks(records.filter(hasDates), nameKeys).pairs()) {
    if (a.file === b.file || !(a.sampled || b.sampled)) continue;
    const { name } = scorePair(a, b, scales(a.file, b.file));
    if (!name) continue;
    const grade = `${name.tradition}.${name.agreement}` as const;
    const ifSame = 2 ** weightOf(compareDates(a, b));
    yield { files: filePair(a.file, b.file), grade, expected: name.bits, ifSame, ifDifferent: 1 };
  }
}

/** Reviewers see only doubtful pairs, so a judgement is set against the whole score that made its pair doubtful. */
function* judgedPairs(records: Surveyed[], weights: Weights, { judgements }: Survey): Generator<Observation> {
  const scales = scalesFrom(weights);
  const byId = new Map(records.map((record) => [record.id, record]));
  for (const judgement of judgements) {
    const [a, b] = [byId.get(judgement.a), byId.get(judgement.b)];
    if (!a || !b) continue;
    const { name, bits } = scorePair(a, b, scales(a.file, b.file));
    if (!name) continue;
    const grade = `${name.tradition}.${name.agreement}` as const;
    const ifSame = Number(judgement.verdict === 'same');
    yield { files: filePair(a.file, b.file), grade, expected: bits, ifSame, ifDifferent: 1 - ifSame };
  }
}

/** The most probable correction, under a normal prior about zero. Few pairs leave the default nearly as it is. */
function fit(observations: Observation[]): number {
  const logPosteriors = TRIALS.map((correction) =>
    observations.reduce(
      (sum, { expected, ifSame, ifDifferent }) => {
        const bits = expected + correction;
        return sum + Math.log(probabilityOf(bits) * ifSame + probabilityOf(-bits) * ifDifferent);
      },
      -((correction / DOUBT) ** 2) / 2,
    ),
  );
  return TRIALS[logPosteriors.indexOf(Math.max(...logPosteriors))] ?? 0;
}

/** Learns how common names are in each file, then how far each grade of agreement holds between each two. */
export function calibrate(survey: Survey): Weights {
  const sampled = new Set(survey.sample.map(({ id }) => id));
  const records = [...survey.sample, ...survey.others.filter(({ id }) => !sampled.has(id))]
    .map((member): Surveyed => Object.assign(profileOf(member), { id: member.id, sampled: sampled.has(member.id) }))
    .sort(byFileAndLocalId);

  const weights: Weights = { files: {}, corrections: {} };
  for (const [file, size] of Object.entries(survey.sizes)) {
    const sample = records.filter((record) => record.sampled && record.file === file);
    weights.files[file] = fileStatistics(sample, size);
  }

  const observations = [...datedPairs(records, weights), ...judgedPairs(records, weights, survey)];
  const corrections: Weights['corrections'] = {};
  for (const group of groupBy(observations, ({ files, grade }) => `${files} ${grade}`).values()) {
    const [{ files, grade }] = group;
    (corrections[files] ??= {})[grade] = fit(group);
  }
  return { files: weights.files, corrections };
}
