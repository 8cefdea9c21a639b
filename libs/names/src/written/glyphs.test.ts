import { readFileSync } from 'node:fs';
import { corpus, describeWith } from '../../../../test/support/needs';
import { foldWritten } from './fold';
import { equalButForUnknown, maskRareGlyphs } from './glyphs';
import { glyphGroups } from './glyphs.generated';

test('groups of glyphs are small and share no glyph', () => {
  const groups = glyphGroups.trim().split(/\s+/);
  const glyphs = [...groups.join('')];
  expect(Math.max(...groups.map((group) => [...group].length))).toBeLessThan(10);
  expect(new Set(glyphs).size).toBe(glyphs.length);
});

test('a character outside JIS X 0208 is masked', () => {
  expect(['草彅剛', '鄧小平', '佐々木 澤 Abe'].map(maskRareGlyphs)).toEqual(['草〓剛', '〓小平', '佐々木 澤 Abe']);
});

test.each([
  ['草〓剛', '草彅剛', true],
  ['〓田茂', '𠮷田茂', true],
  ['草〓剛', '草剛', false],
  ['草〓剛', '草彅々剛', false],
  ['草〓剛', '草彅毅', false],
  ['〓〓剛', '草彅剛', false],
])('%s fits %s: %s', (a, b, fits) => expect(equalButForUnknown(a, b)).toBe(fits));

describeWith(['TENKYO_CORPUS'], "the variants that NIJL's classics database folds", () => {
  test('are mostly covered', () => {
    const rows = readFileSync(corpus('kanji/kokusho-variants.tsv'), 'utf8').trim().split('\n').slice(1);
    const pairs = rows.map((row) => row.split('\t').map(foldWritten));
    const covered = pairs.filter(([variant, common]) => variant === common);
    process.stderr.write(`glyph table: ${covered.length} of ${pairs.length} of NIJL's variants\n`);
    expect(covered.length / pairs.length).toBeGreaterThan(0.6);
  });
});
