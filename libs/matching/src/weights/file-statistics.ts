import { groupBy } from '../group-by';
import type { Profile } from '../profile/profile';
import { partsOf, traditionOf } from './name-parts';
import type { FileStatistics } from './weights';

/** Anything met less often than this in a sample may be there by chance. */
const FEWEST = { bearers: 3, citers: 8 };

/** A sample counts as this much larger, so that three Suzukis in a file of ten do not make a third of Japan. */
const UNSEEN = 1000;

function counted(texts: string[], fewest: number): [string, number][] {
  const groups = [...groupBy(texts, (text) => text)];
  return groups.flatMap(([text, { length }]) => (length >= fewest ? [[text, length]] : []));
}

function distinctParts({ heading, type }: Profile): string[] {
  const parts = [...partsOf(heading, type, 'writing'), ...partsOf(heading, type, 'sound')];
  return [...new Set(parts.map(([text]) => text))].filter(Boolean);
}

export function fileStatistics(sample: Profile[], size: number): FileStatistics {
  const sizes: FileStatistics['sizes'] = {};
  const commonParts = new Map<string, number>();
  for (const [tradition, records] of groupBy(sample, ({ heading, type }) => traditionOf(heading, type))) {
    sizes[tradition] = Math.round((size * records.length) / sample.length);
    for (const [part, bearers] of counted(records.flatMap(distinctParts), FEWEST.bearers)) {
      // One bearer is the record being weighed.
      const bits = Math.round(10 * Math.log2((records.length + UNSEEN) / (bearers - 1))) / 10;
      commonParts.set(part, Math.min(bits, commonParts.get(part) ?? bits));
    }
  }
  const cited = sample.flatMap(({ titles }) => [...new Set(titles.map(({ key }) => key))]);
  const referenceWorks = counted(cited, FEWEST.citers).map(([title]) => title);
  return { sizes, commonParts: Object.fromEntries(commonParts), referenceWorks };
}
