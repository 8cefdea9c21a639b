import { joined, roughConsonantsOf, soundOf, withoutRepeats } from '@tenkyo/names';
import { eastAsianSurnames } from './common-names';
import type { Likeness, Name } from './name';

/** A name of three kanji at most with a surname of one, whose reading may be the Chinese or Korean one. */
const mayBeContinental = ({ written, words }: Name) =>
  written.length <= 3 && (words.length > 1 ? words[0]?.length === 1 : eastAsianSurnames.has(written.charAt(0)));

/** The words that say how a foreign name sounds, in each order that they may have. */
function spokenOrders(name: Name): string[][] {
  const { script, words, spoken, surnameLength } = name;
  if (script === 'kanji') return mayBeContinental(name) && spoken.length > 0 ? [spoken] : [];
  if (script === 'other') return [];
  if (surnameLength > 0) return [words, words.slice(0, surnameLength + 1)];
  return [words, [...words.slice(-1), ...words.slice(0, -1)], [...words.slice(-1), ...words.slice(0, 1)]];
}

/** Fewer consonants than this are shared by too many names. */
const TELLING = 4;

/** Transcriptions disagree most on w, v, f and h, so a name that is long enough is known without them. */
function roughKeyOf(consonants: string): string {
  const stable = withoutRepeats(consonants.replaceAll('p', ''));
  if (stable.length >= TELLING) return stable;
  return consonants.length > TELLING ? consonants.replace(/^p/, '') : consonants;
}

/** Two Japanese readings that differ are two names. */
export const mayBeRespelt = ({ script, sounds }: Name) =>
  script !== 'kanji' && (script !== 'latin' || sounds.length === 0);

/** The vowel that carries the first syllable, whatever glides lead to it: ウィ, ヴィ and ビ have i, and シェイ has e. */
function firstVowelOf(words: string[]): string {
  const spelt = (soundOf(words) ?? joined(words)).replace(/(?<=i)j/g, '');
  return (
    /[aiueo]+/
      .exec(spelt)?.[0]
      .replace(/(?<=[aeo])i$/, '')
      .at(-1) ?? ''
  );
}

/**
 * What two spellings of one name in one script share. Among millions, hundreds have one year and the same rough consonants,
 * so these also hold where the surname ends, and its first vowel.
 */
export function spellingKeysOf(name: Name): string[] {
  if (!mayBeRespelt(name)) return [];
  return spokenOrders(name).map((words) => {
    const surname = words.slice(0, Math.max(name.surnameLength, 1));
    const { length } = withoutRepeats(roughConsonantsOf(surname).replaceAll('p', ''));
    return `${name.script} ${roughKeyOf(roughConsonantsOf(words))} ${length} ${firstVowelOf(surname)}`;
  });
}

/** The letters and the sounds that are long enough to tell. */
function spellingsOf(written: string, sounds: (string | undefined)[]): string[] {
  return [
    ...(written.length > 1 ? [written] : []),
    ...sounds.flatMap((sound) => (sound && sound.length > 2 ? sound : [])),
  ];
}

/** A name that may be a given name used alone, such as 漱石 or イチロー. */
function asGivenName({ script, words, written, spoken, sounds }: Name): string[] {
  const isOneWord = words.length === 1 && spoken.length <= 1 && (script !== 'kanji' || written.length <= 3);
  return isOneWord ? spellingsOf(written, sounds) : [];
}

/** The given name within a whole one. Where no surname is marked, it may be either word. */
function givenNamesIn({ script, words, written, spoken, surnameLength }: Name): string[] {
  const given = words.slice(Math.max(surnameLength, 1));
  if (script !== 'kanji') {
    const either = surnameLength > 0 || words.length !== 2 ? given.slice(0, 1) : words;
    return either.flatMap((word) => spellingsOf(word, [soundOf([word])]));
  }
  return spellingsOf(words.length > 1 ? joined(given) : written.slice(2), [soundOf(spoken.slice(1))]);
}

export function likenessOf(name: Name): Likeness {
  if (name.likeness) return name.likeness;
  const rough = [...new Set(spokenOrders(name).map(roughConsonantsOf))].filter(({ length }) => length > 1);
  return (name.likeness = {
    rough,
    roughKeys: rough.map(roughKeyOf),
    alone: asGivenName(name),
    given: givenNamesIn(name),
  });
}
