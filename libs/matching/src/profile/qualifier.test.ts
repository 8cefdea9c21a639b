import { readQualifier } from './qualifier';

test.each([
  ['市川, 団十郎', '十二代目 歌舞伎俳優', { name: '市川, 団十郎', ordinal: 12, terms: ['歌舞伎俳優'] }],
  ['市川団十郎9世', undefined, { name: '市川団十郎', ordinal: 9, terms: [] }],
  ['三代目桂米朝', undefined, { name: '桂米朝', ordinal: 3, terms: [] }],
  ['林家, 正楽', '初代', { name: '林家, 正楽', ordinal: 1, terms: [] }],
  ['King, Martin Luther, Jr.', undefined, { name: 'King, Martin Luther,', ordinal: 2, terms: [] }],
  ['Peter, Klaus, médecin', undefined, { name: 'Peter, Klaus', terms: ['medecin'] }],
  ['八代, 亜紀', undefined, { name: '八代, 亜紀', terms: [] }],
  ['山田, 三代', undefined, { name: '山田, 三代', terms: [] }],
  ['世阿弥', '14世紀', { name: '世阿弥', terms: ['14世紀'] }],
])('the person %s (%s)', (name, qualifier, read) => expect(readQualifier({ name, qualifier }, 'person')).toEqual(read));

test('a meeting has a number, a year and a place', () => {
  expect(readQualifier({ name: 'Symposium', qualifier: '2nd : 1958 : New Orleans' }, 'meeting')).toEqual({
    name: 'Symposium',
    ordinal: 2,
    year: '1958',
    terms: ['neworleans'],
  });
});
