import fc from 'fast-check';
import { foldWritten } from '../written/fold';
import { filingKey } from './filing';
import { searchKeys } from './keys';
import { distanceFrom, nearProbes } from './near';
import { partKeys } from './parts';
import { partYear } from './year';

function keysOf(name: string, reading?: string, kind: 'person' | 'other' = 'person') {
  const whole = searchKeys({ name, reading }, kind);
  return [...whole, ...partKeys({ name, reading }, whole)];
}

const isNear = (query: string, keys: string[]) =>
  nearProbes(query).some((probe) =>
    keys.some((key) => key.startsWith(probe.start) && distanceFrom(probe, key) !== undefined),
  );

const kanji = fc.constantFrom(...'山川田中木本村井上下大小');
const names = fc.array(kanji, { minLength: 3, maxLength: 12 });

test('a usual personal name needs one key for its parts', () => {
  expect(keysOf('夏目, 漱石', 'ナツメ, ソウセキ')).toHaveLength(5);
});

test('any two neighbouring characters begin a key', () => {
  fc.assert(
    fc.property(names, fc.nat(), (name, seed) => {
      const at = seed % (name.length - 1);
      return keysOf(name.join('')).some((key) => key.startsWith(foldWritten(name.slice(at, at + 2).join(''))));
    }),
  );
});

test('a name is near itself with any one character wrong', () => {
  const distinct = fc.uniqueArray(kanji, { minLength: 3, maxLength: 12 });
  fc.assert(
    fc.property(distinct, fc.nat(), (name, at) =>
      isNear(name.with(at % name.length, '誤').join(''), keysOf(name.join(''))),
    ),
  );
});

test('romaji is near with any one letter wrong', () => {
  const keys = keysOf('夏目, 漱石', 'ナツメ, ソウセキ');
  const slips = [
    'Natsume Sosekl',
    'Natsume Sozeki',
    'Natsume Soeki',
    'Natsime Soseki',
    'Xatsume Soseki',
    'Sosekki Natsume',
  ];
  expect(slips.filter((slip) => !isNear(slip, keys))).toEqual([]);
});

test.each(['夏日漱右', '夏日', 'Natsume Fusanosuke'])('%s is not near 夏目漱石', (query) => {
  expect(isNear(query, keysOf('夏目, 漱石', 'ナツメ, ソウセキ'))).toBe(false);
});

test('names file by surname, without regard to voicing or small kana, and those with no reading last', () => {
  const filed = [
    'ガトウ, アイ',
    'カトウ, イチ',
    'キョウ, コ',
    'キヨシ, ア',
    'モリ, リン',
    'モリタ, アイ',
    'Abbott, A.',
    '空海',
  ];
  const byKey = (a: string, b: string) => (filingKey({ name: a }) < filingKey({ name: b }) ? -1 : 1);
  expect(filed.toReversed().sort(byKey)).toEqual(filed);
});

test.each([
  ['吉田茂 1878', { name: '吉田茂', year: 1878 }],
  ['吉田茂１８７８年生', { name: '吉田茂', year: 1878 }],
  ['夏目, 漱石（1867-1916）', { name: '夏目, 漱石', year: 1867 }],
  ['1867 Natsume Soseki', { name: 'Natsume Soseki', year: 1867 }],
  ['1984', undefined],
  ['DA00151899', undefined],
  ['AKB48', undefined],
])('the year in %s', (query, expected) => expect(partYear(query)).toEqual(expected));
