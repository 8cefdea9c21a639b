import type { Identifier } from '@tenkyo/model';
import { foldWritten, lastUnit, maskRareGlyphs, significantWords, stemOf } from '@tenkyo/names';
import type { Member } from '../neighbourhood';
import { yearOf } from '../profile/life-date';
import { consonantHints, westernParts, type Name } from '../profile/name';
import { type Outline, outlineOf } from '../profile/profile';
import { hash, mix, ringHash } from './hashes';

/** A key held by more records than this is not followed, so no name costs more than this many comparisons a key. */
export const BLOCK_LIMIT = 100;

/** Seeds that keep the kinds of key apart. */
const SPACE = { person: 1, other: 2, sound: 3, otherSound: 4, initial: 5, consonants: 6, identifier: 7 };

export const writtenKey = ({ written }: Name, { type }: Pick<Outline, 'type'>) =>
  type === 'person' ? ringHash(SPACE.person, written) : hash(SPACE.other, written);

function personalKeys(name: Name): number[] {
  const keys = [ringHash(SPACE.person, name.written), ...name.looseSounds.map((sound) => ringHash(SPACE.sound, sound))];
  if (name.script === 'kanji') {
    const masked = maskRareGlyphs(name.text);
    if (masked !== name.text) keys.push(ringHash(SPACE.person, foldWritten(masked)));
  } else if (name.script !== 'kana') {
    const { surname, forenames } = westernParts(name);
    if (forenames[0]) keys.push(hash(SPACE.initial, `${surname} ${forenames[0].charAt(0)}`));
  }
  return keys;
}

function corporateKeys(name: Name): number[] {
  const spellings = [name.written, stemOf(name.written), foldWritten(lastUnit(name.text) ?? '')];
  if (name.script === 'latin') spellings.push(significantWords(name.words).join(''));
  if (name.script === 'kanji') spellings.push(foldWritten(maskRareGlyphs(name.text)));
  const keys = spellings.filter(Boolean).map((spelling) => hash(SPACE.other, spelling));
  for (const consonants of consonantHints(name)) keys.push(hash(SPACE.consonants, consonants));
  return [...keys, ...name.looseSounds.map((sound) => hash(SPACE.otherSound, sound))];
}

function addNew(keys: number[], more: number[]): void {
  for (const key of more) if (!keys.includes(key)) keys.push(key);
}

/** The keys that depend on names alone. */
export function nameKeys({ names, type }: Outline): number[] {
  const keys: number[] = [];
  for (const name of names) addNew(keys, type === 'person' ? personalKeys(name) : corporateKeys(name));
  return keys;
}

/** Among millions, so many surnames share fewer consonants than this that their blocks would chain the whole file together. */
const TELLING_CONSONANTS = 5;

/** What a foreign name shares with its transcription. */
function skeletonOf(name: Name): string {
  const { surname, forename } = westernParts(name).consonants;
  return surname.length >= TELLING_CONSONANTS ? surname : `${surname} ${forename.slice(0, 2)}`;
}

/** With a birth year a key stays selective for the commonest name, and a mere likeness of sound is worth a look. */
function datedKeys({ type, heading, names, birth }: Outline): number[] {
  const year = yearOf(birth);
  if (year === undefined) return [];
  const keys = type === 'person' ? personalKeys(heading) : [writtenKey(heading, { type })];
  for (const name of type === 'person' ? names : []) {
    if (name.script !== 'kana' && name.script !== 'latin') continue;
    keys.push(hash(SPACE.consonants, skeletonOf(name)));
  }
  return keys.map((key) => mix(key + year));
}

/** What keeps apart the hundreds of `Bibliothèque municipale`, or of one conference's meetings. */
function qualifiedKeys(outline: Outline): number[] {
  const qualifier = outline.ordinal?.toString() ?? outline.qualifiers[0];
  return qualifier ? [hash(writtenKey(outline.heading, outline), qualifier)] : [];
}

const identifierKey = ({ scheme, value }: Identifier) => hash(SPACE.identifier, `${scheme} ${value}`);

/** The 32-bit keys to store with a record. Two records are compared only if they share one. */
export function blockingKeys(member: Omit<Member, 'id'>): number[] {
  const outline = outlineOf(member);
  const keys = nameKeys(outline);
  addNew(keys, datedKeys(outline));
  addNew(keys, qualifiedKeys(outline));
  addNew(keys, [...outline.identifiers, ...outline.seeAlsoIds].map(identifierKey));
  addNew(
    keys,
    outline.seeAlso.map((name) => writtenKey(name, outline)),
  );
  return keys;
}
