import type { EntityType } from '@tenkyo/model';
import { significantWords, soundOf } from '@tenkyo/names';
import { westernParts, type Name } from '../profile/name';
import { eastAsianSurnames } from './common-names';

/** Kinds of name, which differ in how often two identities share one. */
export const traditions = ['eastAsian', 'western', 'corporate', 'title'] as const;
export type Tradition = (typeof traditions)[number];

/** A Chinese or Korean surname in Latin letters. */
const ONE_SYLLABLE = /^(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])?[iuy]?(?:a[io]?|e[iou]?|o[ou]?|[iu])(?:ng?)?$/;

function looksEastAsian(name: Name): boolean {
  if (/\p{Script=Hangul}/u.test(name.written)) return true;
  const { surname } = westernParts(name);
  return eastAsianSurnames.has(surname) || ONE_SYLLABLE.test(surname) || soundOf(name.words) !== undefined;
}

export function traditionOf(name: Name, type: EntityType): Tradition {
  if (type !== 'person') return type === 'work' || type === 'family' ? 'title' : 'corporate';
  return name.script === 'kanji' || name.script === 'kana' || (name.eastAsian ??= looksEastAsian(name))
    ? 'eastAsian'
    : 'western';
}

/** A piece of a name, with how much it tells (in bits) unless it is known to be common. */
export type Part = readonly [text: string, bits: number];

/** Many files do not mark the surname, so all are parted by one guess: two characters, or a listed surname. */
function kanjiParts(written: string): Part[] {
  const lengths = written.length > 3 ? [3] : [2, 1];
  const listed = lengths.find((length) => length < written.length && eastAsianSurnames.has(written.slice(0, length)));
  const length = listed ?? (written.length > 2 ? 2 : 1);
  const given = written.slice(length);
  return [
    [written.slice(0, length), 12.5],
    [given, given.length > 1 ? 10.5 : 8.5],
  ];
}

function spokenParts({ spoken, words }: Name): Part[] {
  const sounds = (spoken.length > 0 ? spoken : words).map((word) => soundOf([word]) ?? word);
  return sounds.map((sound) => [sound, sounds.length > 1 ? 10.5 : Math.min(20, 1.6 * sound.length)]);
}

/** A second surname or forename adds less than the first, since people often go without it. */
const FORENAME_BITS = { name: { first: 8, later: 5 }, initial: { first: 2.5, later: 0.75 } };

function forenameParts(name: Name): Part[] {
  const { surname, surnameWords, forenames } = westernParts(name);
  return [
    [surname, surnameWords.length > 1 ? 17 : 14],
    ...forenames.map((word, at): Part => [
      word,
      FORENAME_BITS[word.length > 1 ? 'name' : 'initial'][at ? 'later' : 'first'],
    ]),
  ];
}

const BITS_A_CHARACTER = { kanji: 4, kana: 2, latin: 1.2, other: 1.5 };

const BITS_A_WORD = 7;

/**
 * Bodies choose names that others do not have, so even a short heading tells much. Its sound does not, and nor does
 * a short variant, which is often an acronym or a description (Geological Survey).
 */
function corporateBits({ role, script, sounds, words, written }: Name, by: 'writing' | 'sound'): number {
  if (by === 'sound') return 8 + 1.1 * (sounds[0]?.length ?? 0);
  const spelled = BITS_A_CHARACTER[script] * written.length;
  if (role === 'heading') return 17 + spelled;
  return script === 'latin' ? Math.max(12, BITS_A_WORD * significantWords(words).length) : 9 + spelled;
}

export function partsOf(name: Name, type: EntityType, by: 'writing' | 'sound'): Part[] {
  if (type !== 'person') return [['', corporateBits(name, by)]];
  if (by === 'sound' || name.script === 'kana') return spokenParts(name);
  return name.script === 'kanji' ? kanjiParts(name.written) : forenameParts(name);
}
