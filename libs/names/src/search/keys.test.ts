import fc from 'fast-check';
import { queryKeys, searchKeys } from './keys';

const soseki = searchKeys({ name: '夏目, 漱石', reading: 'ナツメ, ソウセキ', roman: 'Natsume, Soseki' }, 'person');
const finds = (query: string, keys: string[]) => queryKeys(query).some((key) => keys.includes(key));
const begins = (query: string, keys: string[]) =>
  queryKeys(query).some((start) => keys.some((key) => key.startsWith(start)));

test('a Japanese name has four keys', () => expect(soseki).toHaveLength(4));

test.each([
  ...['夏目漱石', '夏目 漱石', '漱石夏目', '夏目∥漱石', 'なつめそうせき', 'ﾅﾂﾒ ｿｳｾｷ', 'ソーセキ ナツメ'],
  ...['Natsume Sōseki', 'natumesouseki', 'Ｓｏｓｅｋｉ∥Ｎａｔｓｕｍｅ', 'Natume, S^oseki', 'sosekinatsume'],
])('%s finds 夏目漱石', (query) => expect(finds(query, soseki)).toBe(true));

test.each(['夏目', '夏目房之介', 'Natsume Fusanosuke', '', '、'])('%j is not the whole of 夏目漱石', (query) => {
  expect(finds(query, soseki)).toBe(false);
});

test.each([
  ['夏目, 漱石', 'ナツメ, ソウセキ', ['Natsume Souseki', 'なつめそうせき', '漱石 夏目']],
  ['服部, 純一郎', 'ハットリ, ジュンイチロウ', ['Hattori Junichiro', 'はっとり じゅんいちろう', 'Junnichirou Hattori']],
  ['難波, 千代', 'ナンバ, チヨ', ['Namba Chiyo', 'Tiyo Nanba']],
  ['大石, 京子', 'オオイシ, キョウコ', ['Kyoko Oishi', 'Ohishi Kyohko']],
  ['Lawrence, David', undefined, ['David Lawrence']],
])('every start of a spelling of %s begins a key', (name, reading, spellings) => {
  const keys = searchKeys({ name, reading }, 'person');
  for (const spelling of spellings) {
    const starts = Array.from(spelling, (_, at) => spelling.slice(0, at + 1));
    expect(starts.filter((start) => !begins(start, keys))).toEqual([]);
    expect(finds(spelling, keys)).toBe(true);
  }
});

test('a name with no parts is found in the other order', () => {
  expect(finds('Soseki Natsume', searchKeys({ name: '夏目漱石', reading: 'ナツメソウセキ' }, 'person'))).toBe(true);
});

test('a foreign name is found by any katakana spelling', () => {
  expect(finds('シエクスピヤ', searchKeys({ name: 'シェイクスピア' }, 'person'))).toBe(true);
});

test('a Chinese name is found by its pinyin and its simplified form', () => {
  const keys = searchKeys({ name: '王, 守華', reading: 'オウ, シュカ', otherReading: 'wang, shou hua' }, 'person');
  expect(['Shouhua Wang', '王守华'].map((query) => finds(query, keys))).toEqual([true, true]);
});

test('a body is found with or without its legal form', () => {
  for (const name of ['岩波書店', '株式会社岩波書店']) {
    const keys = searchKeys({ name, reading: 'イワナミ ショテン' }, 'other');
    for (const query of ['岩波書店', '岩波書店㈱', 'iwanami shoten']) expect(finds(query, keys)).toBe(true);
  }
});

test('any name finds itself', () => {
  const name = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => text.trim() !== '');
  fc.assert(fc.property(name, (text) => finds(text, searchKeys({ name: text }, 'person'))));
});
