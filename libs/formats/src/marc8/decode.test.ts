import { decodeMarc8 } from './decode';

const decode = (bytes: string) => decodeMarc8(Buffer.from(bytes, 'latin1'));

test.each([
  ['a diacritic moves behind its letter', 'S\xE5oseki', 'So\u0304seki'],
  ['a ligature spans two letters', '\xEBt\xECs', 't\u0361s'],
  ['EACC takes three bytes', '\x1B$1!0!i$N\x1B(B.', '一の.'],
  ['Cyrillic', '\x1B(NmIR\x1B(B', 'Мир'],
  ['a subscript', 'H\x1Bb2\x1BsO', 'H₂O'],
  ['a subfield code stays ASCII', '\x1B(NA\x1FbA', 'а\x1Fbа'],
  ['a character reference', '&#x9AD9;', '髙'],
])('%s', (_case, bytes, text) => expect(decode(bytes)).toBe(text));

test.each(['\x1B$1!0', '\x1B(', '\xFF'])('%j is rejected rather than guessed', (bytes) => {
  expect(() => decode(bytes)).toThrow('MARC-8');
});
