import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

const corpusFolder = process.env.TENKYO_CORPUS;

/** The path of a file in the corpus of real records. */
export const corpus = (...path: string[]) => resolve(corpusFolder ?? '', ...path);

function available(need: string) {
  if (need === 'TENKYO_CORPUS') return Boolean(corpusFolder);
  if (need.startsWith('/')) return existsSync(need);
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, need)));
}

/**
 * A `describe` for suites that need more than Node: the corpus, a program on PATH or an installed file.
 * Without it the suite says so and is skipped, unless TENKYO_NO_SKIP makes that a failure.
 */
export function describeWith(needs: string[], title: string, suite: () => void) {
  const missing = needs.filter((need) => !available(need)).join(', ');
  if (!missing) return describe(title, suite);
  if (process.env.TENKYO_NO_SKIP) throw new Error(`"${title}" needs ${missing}`);
  process.stderr.write(`skipped: "${title}" needs ${missing}\n`);
  describe(title, () => test.skip(`needs ${missing}`, suite));
}
