import fc from 'fast-check';
import { foldWords } from '../written/fold';
import { consonantsOf } from './consonants';
import { kanaPhonemes } from './kana';
import { spellOut } from './letters';
import { loosen, soundOf } from './sound';

const sound = (text: string) => soundOf(foldWords(text));

test.each([
  ['ソウセキ', 'Sōseki Soseki Souseki Sooseki Sohseki S^oseki Ｓｏ＾ｓｅｋｉ Sôseki ソーセキ そうせき'],
  ['オオノ', 'Ohno Ōno Oono'],
  ['サトウ', 'Satoh Satou'],
  ['オオハシ', 'Ohashi Ohhashi Oohasi'],
  ['トオヤマ', 'Tohyama'],
  ['ナンバ', 'Namba Nanba Nannba'],
  ['ホンマ', 'Homma Honma'],
  ['ジュンイチロウ', "Jun'ichirō Jun-ichiro Zyun'itirou Jyunichiro"],
  ['シンヤ', "Shin'ya Shinya Sinya"],
  ['ハットリ', 'Hattori'],
  ['エッチュウ', 'Etchū Ecchu Ettyuu'],
  ['ツヅキ', 'Tsuzuki Tuduki Tsudzuki ツズキ'],
  ['フジワラ', 'Fujiwara Huziwara フヂワラ'],
  ['イノウエ', 'Inoue Inouye ヰノウヱ'],
  ['カオル', 'Kaworu カヲル'],
  ['リョウコ', 'Ryoko Ryōko'],
  ['バイオリン', 'ヴァイオリン'],
])('%s sounds as %s', (kana, spellings) => {
  expect(sound(kana)).toBeDefined();
  for (const spelling of spellings.split(' ')) expect([spelling, sound(spelling)]).toEqual([spelling, sound(kana)]);
});

test.each([
  ['キョウコ', 'キヨコ'],
  ['カンノ', 'カノ'],
  ['ワタベ', 'ワタナベ'],
  ['ヤマサキ', 'ヤマザキ'],
])('%s does not sound as %s', (a, b) => expect(sound(a)).not.toBe(sound(b)));

test.each(['Smith', 'Müller', '漱石', 'Толстой'])('%s cannot be sounded', (name) =>
  expect(sound(name)).toBeUndefined(),
);

test('a sound does not depend on where the words are parted', () => {
  const syllable = fc.constantFrom(...'アイウエオコトシニンー', 'キョ', 'ニュ', 'ット');
  const word = fc.array(syllable, { minLength: 1, maxLength: 4 }).map((syllables) => syllables.join(''));
  fc.assert(fc.property(word, word, (a, b) => soundOf([a, b]) === soundOf([a + b])));
});

test.each([
  'シェイクスピア シェークスピア シエクスピヤ シェークスピーヤ',
  'ドストエフスキー ドストエフスキイ ドストエーフスキィ',
  'ヤマサキ ヤマザキ',
  'ショウゾウ シヨウゾウ',
  'ハットリ ハツトリ',
])('%s are loosely one', (spellings) => {
  expect(new Set(spellings.split(' ').map((spelling) => loosen(sound(spelling) ?? spelling))).size).toBe(1);
});

test.each([
  ['Shakespeare', 'シェイクスピア'],
  ['Christie', 'クリスティ'],
  ['Dickens', 'ディケンズ'],
  ['Microsoft', 'マイクロソフト'],
  ['Oxford', 'オックスフォード'],
])('%s has the consonants of %s', (latin, kana) => {
  expect(consonantsOf(foldWords(latin))).toBe(consonantsOf(foldWords(kana)));
});

test('only an initialism is spelled out', () => {
  expect(['NHK', 'N.T.T.', 'Sony'].map(spellOut)).toEqual(['エヌエイチケー', 'エヌティーティー', undefined]);
});

test('kana are sounded by shortening their phonemes', () => {
  const stepByStep = (kana: string) =>
    kanaPhonemes(kana)
      .replace(/(o)[ou]+|([aiue])\2+/g, '$1$2')
      .replace(/nij/g, 'ny');
  const kana = fc.string({ unit: fc.constantFrom(...'アイウエオコニンッーャュィェテヴ'), minLength: 1 });

  fc.assert(
    fc.property(kana, (word) => (soundOf([word]) ?? '') === stepByStep(word)),
    { numRuns: 3000 },
  );
});

test('a text of any length is sounded', () => {
  expect(loosen(soundOf(['ガキ'.repeat(100_000)]))).toBe('kaki'.repeat(100_000));
});

test('loosening drops stops and glides, then unvoices, then shortens', () => {
  const stepByStep = (phonemes: string) =>
    phonemes
      .replace(/q|tu(?=[kstp])|(?<=[ie])[jy]/g, '')
      .replace(/[gzdbp]/g, (consonant) => ({ g: 'k', z: 's', d: 't', b: 'h', p: 'h' })[consonant])
      .replace(/(e)i|(.)\2+/g, '$1$2');
  const phonemes = fc.string({ unit: fc.constantFrom(...'eeiiuaqtdkgszhbpjy') });

  fc.assert(
    fc.property(phonemes, (given) => loosen(given) === stepByStep(given)),
    { numRuns: 3000 },
  );
});
